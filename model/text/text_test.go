package text_test

import (
	"testing"

	"soilarch/model/text"
)

func TestCleanLeavesNothingForATerminalToObey(t *testing.T) {
	if got := text.Clean("φ\x1b[2J\u009b\u202e\tok\n\xff"); got != "φ\ufffd[2J\ufffd\ufffd ok \ufffd" {
		t.Errorf("got %q", got)
	}
}

func TestNearestSuggestsOnlyWhatIsNear(t *testing.T) {
	for typed, want := range map[string]string{"trapdor": "trapdoor", "MUOND": "mound", "trap": "trapdoor", "banana": "", "x": "", "": ""} {
		if got, _ := text.Nearest(typed, []string{"trapdoor", "mound", "wall", "k"}); got != want {
			t.Errorf("%q: got %q, want %q", typed, got, want)
		}
	}
}
