package model_test

import (
	"bytes"
	"os"
	"slices"
	"strings"
	"testing"

	tt "soilarch/model/internal/topictest"

	"pgregory.net/rapid"

	"soilarch/model"
)

// The file is as format 1 was saved. It must never be edited to suit a later release.
func TestAFormat1FileOpensWhole(t *testing.T) {
	saved := tt.Must(os.ReadFile("testdata/format1.toml"))
	s := tt.Must(model.ReadScenario(bytes.NewReader(saved)))
	// At 5 m: σv = 10 + 17·3 + 20·1 + 21·1 = 102, u = 20, σh = 2·82 + 20.
	if got := tt.Result(s.WithUnits(model.SI), "sigma_h"); !tt.Near(got, 184, 1e-12) {
		t.Errorf("σh = %v", got)
	}
	if again := s.TOML(); !bytes.Equal(again, bytes.ReplaceAll(saved, []byte("\r"), nil)) {
		t.Errorf("saved again as:\n%s", again)
	}
}

func TestSavingAndOpeningKeepsEveryResult(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anyScenario(t, true)
		back, err := model.ReadScenario(bytes.NewReader(s.TOML()))
		if err != nil {
			t.Fatalf("%v in\n%s", err, s.TOML())
		}
		for _, topic := range model.Topics() {
			before, _ := s.WithTopic(topic).Evaluate()
			after, _ := unrun(back).WithTopic(topic).Evaluate()
			if !slices.Equal(before.Results, after.Results) {
				t.Fatalf("%s: %v became %v through\n%s", topic.Name, before.Results, after.Results, s.TOML())
			}
		}
	})
}

func TestHandWrittenFilesAreUnderstood(t *testing.T) {
	for _, file := range []string{
		"format = 1\ntopic = 'wall'\nphi = 35\nz = 2",
		"\ufeffFormat = 1\r\nTopic = \"Wall\"\r\n[Inputs]\r\nPHI = \"35\xc2\xb0\"\r\nz = '200 cm'\r\n",
		"format = 1\ntopic = 'wall'\ninputs.phi = \"35\xb0\"\nwall = { z = 2.0 }",
	} {
		s, err := model.ReadScenario(strings.NewReader(file))
		if err != nil || s.Command() != "soilarch wall --phi 35 --z 2" {
			t.Errorf("%q: %v", file, err)
		}
	}
}

func TestFaultsInAFileNameTheirLine(t *testing.T) {
	for file, want := range map[string]string{
		"format = 1\n\n[inputs]\nhight = 3":                       `line 4: unknown key "hight": did you mean height?`,
		"format = 1\n[inptus]\nphi = 3":                           `line 2: unknown key "inptus": did you mean inputs?`,
		"format = 1\ntopic = 'mund'":                              "line 2: unknown topic",
		"format = 2\nnovelty = 1":                                 "line 1: format 2 is newer",
		"phi = 30":                                                "must begin with format = 1",
		"format = 1\ntopic = “wall”":                              "line 2: “ is a curly quote",
		"format = 1\nphi = −3":                                    "line 2: − (U+2212) cannot stand outside",
		"format = 1\n[inputs]\nunits = 'us'":                      "line 3: units is no parameter: in a scenario it belongs at the top",
		"format = 1\nnu = 0.2":                                    "line 2: nu belongs to elastic",
		"format = 1\nfi = 20":                                     "did you mean phi?",
		"format = 1\nphi = 70":                                    "line 2: phi = 70: must be 0 to 60°",
		"format = 1\nphi = nan":                                   "line 2: phi = nan: not a number",
		"format = 1\nphi = [1]":                                   "line 2: phi must be a single value",
		"format = 1\nwidth = 2 m":                                 "line 2:",
		"format = 1\nphi = 1\nPhi = 2":                            "line 3: phi is already given on line 2",
		"format = 1\nphi = 1\n[mound]\nphi = 2":                   "line 4: phi is shared",
		"format = 1\n[ground]\nlayer = 'gamma=0'":                 "line 3: layer 1: gamma = 0",
		"format = 1\n[[ground.layer]]\ngamma = 18\nthickness = 0": "line 4: layer 1: thickness = 0",
		"format = 1\n#" + strings.Repeat("x", 1<<20):              "limit of 1 MB",
	} {
		if _, err := model.ReadScenario(strings.NewReader(file)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.50q: got %v, want %q", file, err, want)
		}
	}
}

func FuzzScenario(f *testing.F) {
	f.Add(string(tt.Must(os.ReadFile("testdata/format1.toml"))))
	f.Add("format = 1\nground = { layer = [{ thickness = 1, gamma = 2, nu = 0 }], 'layer1.k0' = 3 }")
	f.Add("format = 1\ninputs = []\n[[a]]\n[a.b]\n\"\\u001b\" = 1")
	f.Fuzz(func(t *testing.T, file string) {
		s, err := model.ReadScenario(strings.NewReader(file))
		if err != nil {
			if strings.ContainsAny(err.Error(), "\x1b\n\r\a") {
				t.Fatalf("control character in %q", err)
			}
			return
		}
		tt.CheckFinite(t, unrun(s))
		if _, err := model.ReadScenario(bytes.NewReader(s.TOML())); err != nil {
			t.Fatalf("its own file does not open: %v\n%s", err, s.TOML())
		}
	})
}
