package explorer

import (
	"slices"
	"testing"

	tea "charm.land/bubbletea/v2"

	"soilarch/model"
	"soilarch/ui/internal/screen"
)

// picture returns the cells to the right of the form, but for their text: what is drawn, and not what is said.
func (u *user) picture() (cells []screen.Cell) {
	r := u.Grid().Region()
	for i := range (r.W - formWidth(r.W)) * (r.H - 7) {
		c := r.At(formWidth(r.W)+i/(r.H-7), 2+i%(r.H-7))
		if c.Rune < 0x2190 {
			c.Rune, c.Fg = 0, 0
		}
		cells = append(cells, c)
	}
	return cells
}

func TestEveryFieldMovesAPictureAt80By24(t *testing.T) {
	// These change no stress until another field lets them: there is no water, no strain, or one layer.
	waits := map[string]string{"gamma_water": "water_table=1", "suction": "water_table=5", "young": "strain=0.001"}
	for _, topic := range model.Topics() {
		for _, p := range model.New(topic).Form() {
			u, s := start(t, 80, 24, Config{Look: screen.Look{Colours: screen.Full}}), model.New(topic)
			if p.Kind == model.List || !s.Uses(p) || s.Play() != nil {
				continue
			}
			for _, values := range []string{waits[p.Key], map[string]string{"gamma_water": "submerged=yes"}[p.Key]} {
				if next, err := s.Assign(values); err == nil {
					s = next
				}
			}
			u.show(s)
			u.focus = p
			before, said := u.keys("esc").picture(), u.text()
			moved := slices.ContainsFunc([]string{"home", "right right", "end"}, func(keys string) bool { return !slices.Equal(u.keys(keys).picture(), before) })
			if told := waits[p.Key] != "" && u.text() != said && u.sceneStandsIn(); !moved && !told {
				t.Errorf("%s: %s moves nothing", topic.Name, p.Key)
			}
		}
	}
}

func TestEveryFieldLightsAPartOfTheScene(t *testing.T) {
	for _, topic := range model.Topics() {
		u, s := start(t, 80, 24, Config{Look: screen.Look{Colours: screen.Full}}), model.New(topic)
		if s.HasList() {
			s, _ = s.AddItem()
		}
		if u.show(s); u.sceneSlot() == whatIf {
			continue
		}
		u.showFigure(int(u.sceneSlot()))
		for _, p := range s.Form() {
			u.focus = p
			lit := slices.ContainsFunc(u.keys("esc").picture(), func(c screen.Cell) bool { return c.Bg == screen.Lit || c.Bg == screen.Glow })
			if lit != s.Uses(p) {
				t.Errorf("%s: %s lights the scene: %v", topic.Name, p.Key, lit)
			}
		}
	}
}

func TestTheFirstScreenShowsTheChartTheDoorAndTheLessons(t *testing.T) {
	u := start(t, 80, 24, Config{}).sees("K_ave against φ", "door ►", "L lessons", "five-minute lesson")
	u.keys("down down down").sees("A door yields under soil", "B 2 m", "H 6 m", "!New here").keys("n").sees("σv against depth")
}

func TestFrom100By30TheSceneIsAlwaysInView(t *testing.T) {
	for _, size := range [][2]int{{100, 30}, {120, 30}, {120, 40}, {160, 48}, {100, 60}} {
		u := start(t, size[0], size[1], Config{})
		for _, topic := range model.Topics() {
			u.show(model.New(topic))
			for range topic.Figures() {
				if u.keys("n"); u.sceneSlot() != whatIf && u.scenario.Play() == nil { // the grains are the lab's scene
					title := []rune(topic.Figures()[u.sceneSlot()].Title)
					u.sees(string(title[:min(len(title), 20)]), "!larger window")
				}
			}
		}
	}
}

func TestTheMenuFindsEachFigureByName(t *testing.T) {
	for _, topic := range model.Topics() {
		for i, f := range topic.Figures() {
			u := start(t, 80, 24, Config{}).keys(":")
			u.Update(tea.PasteMsg{Content: topic.Name + " " + f.Name})
			if u.keys("enter"); u.scenario.Topic() != topic || u.scenario.FigureIndex() != i {
				t.Errorf("%s %s gave %s", topic.Name, f.Name, u.scenario.Command())
			}
		}
	}
	start(t, 80, 24, Config{}).keys("F").sees("k-ave", "mohr", "scene").keys("dep enter").sees("σv against depth")
}

func TestLessonsOpenOnTheSceneWhichKeepsTheAnswerBack(t *testing.T) {
	lessons, _ := builtin()
	for _, l := range lessons {
		if s := l.Steps[0].Scenario; !s.Topic().Figures()[s.FigureIndex()].Scene {
			t.Errorf("%s opens on %s", l.Name, s.Command())
		}
	}
	start(t, 80, 24, Config{Lesson: lessons[0]}).sees("!30.2 kPa").keys("c").sees("30.2 kPa")
}
