package text_test

import (
	"testing"

	"soilarch/model/text"
)

func TestCleanLeavesNothingForATerminalToObey(t *testing.T) {
	if got := text.Clean("φ\x1b[2J\u009b\u202e\tok\n\xff\uffff"); got != "φ\ufffd[2J\ufffd\ufffd ok \ufffd\ufffd" {
		t.Errorf("got %q", got)
	}
}

func TestNearestSuggestsOnlyWhatIsNear(t *testing.T) {
	for typed, want := range map[string]string{"trapdor": "trapdoor", "MUOND": "mound", "trap": "trapdoor", "banana": "", "beta": "", "mu": "", "k0": "", "weight": "", "sigma_w": "", "gamma-sat": "", "hight": "height", "x": "", "": ""} {
		if got, _ := text.Nearest(typed, []string{"trapdoor", "mound", "wall", "k", "delta", "nu", "height", "sigma_v", "gamma-water"}); got != want {
			t.Errorf("%q: got %q, want %q", typed, got, want)
		}
	}
}
