// Package plot draws a figure on terminal cells: asciigraph for charts, braille for curves
// and drawings, and half blocks for heat maps.
package plot

import (
	"math"

	"soilarch/model"
	"soilarch/ui/internal/screen"
)

// MinWidth and MinHeight are the least size that [Render] makes a useful figure in.
const (
	MinWidth  = 32
	MinHeight = 12
)

var (
	muted = screen.Paint{Fg: screen.Muted}
	ruled = screen.Paint{Fg: screen.Rule}
)

// A Frame is the area of a drawn figure that holds its data.
type Frame struct {
	screen.Rect
	x, y scale
}

// At returns the place in the figure that a cell of the screen shows.
func (f Frame) At(x, y int) (model.Point, bool) {
	return model.Point{X: f.x.value(float64(x - f.X)), Y: f.y.value(float64(y - f.Y))}, f.Contains(x, y)
}

// Render returns a figure under its title, as text of at most w by h cells.
func Render(f model.Figure, w, h int, look screen.Look) string {
	g := screen.NewGrid(w, h, look)
	r := g.Region()
	r.Text(0, 0, f.Title, screen.Paint{Bold: true})
	Draw(r.Sub(0, 1, w, h-1), f)
	return g.String()
}

// Draw fills r with a figure, but for its title.
func Draw(r screen.Region, f model.Figure) Frame {
	switch f.Form {
	case model.Message:
		r.Inset(2, 0).Centre(f.Caption, screen.Paint{})
		return Frame{}
	case model.Listing:
		drawListing(r, f)
		return Frame{}
	default:
	}
	pen := penFor(r.Look, f.Form)
	top := drawHeading(r, f)
	key := layOutLegend(r, f, pen)
	body := r.Sub(0, top, r.W, r.H-top-key.rows)
	if body.H < 5 || body.W < 20 {
		r.Fill(' ', screen.Paint{})
		r.Centre("This figure needs a larger window.", muted)
		return Frame{}
	}
	key.draw(r.Sub(0, r.H-key.rows, r.W, key.rows))
	a := drawAxes(body, f)
	switch {
	case f.Form == model.HeatMap:
		a.drawField(f.Field)
		a.drawCellLines(f.Series)
	case f.Form == model.Bars:
		a.drawBars(f.Series)
	case pen == chartPen:
		a.drawChart(f.Series)
	case pen == braillePen:
		a.drawBraille(f.Series)
	default:
		a.drawCellLines(f.Series)
	}
	a.annotate(f)
	return Frame{a.Rect, a.x, a.y}
}

// drawHeading writes the caption and the y axis's title, and returns the rows that they take.
func drawHeading(r screen.Region, f model.Figure) int {
	y := 0
	if r.Width(f.Y.Title())+2+r.Width(f.Caption) <= r.W {
		r.TextRight(0, f.Caption, screen.Paint{})
	} else if f.Caption != "" {
		y = r.Sub(0, 0, r.W, 3).Paragraph(0, f.Caption, screen.Paint{})
	}
	r.Text(0, y, f.Y.Title(), muted)
	return y + 1
}

// An area is where the data go. Its scales give cell coordinates, which are whole at the centres of cells.
type area struct {
	screen.Region
	x, y scale
}

type xy struct{ x, y float64 }

type cell struct{ x, y int }

func (a area) place(p model.Point) xy { return xy{a.x.cell(p.X), a.y.cell(p.Y)} }

// cell returns the cell that p is in, and false if that is outside the area.
func (a area) cell(p xy) (cell, bool) {
	x, y := math.Round(p.x), math.Round(p.y)
	if !(x >= 0 && x < float64(a.W) && y >= 0 && y < float64(a.H)) {
		return cell{}, false
	}
	return cell{int(x), int(y)}, true
}

func paintOf(p model.Pen) screen.Paint {
	inks := [...]screen.Ink{
		model.Plain: screen.Normal, model.Grey: screen.Muted, model.Blue: screen.Blue, model.Orange: screen.Orange,
		model.Green: screen.Green, model.Purple: screen.Purple, model.Gold: screen.Gold,
	}
	return screen.Paint{Fg: inks[p.Hue], Bold: p.Stroke == model.Heavy || p.Mark != model.NoMark}
}

func drawListing(r screen.Region, f model.Figure) {
	y := r.Paragraph(0, f.Caption, screen.Paint{}) + 1
	widths := make([]int, len(f.Rows[0]))
	for _, row := range f.Rows {
		for i, text := range row {
			widths[i] = max(widths[i], r.Width(text))
		}
	}
	pitch := 1
	if r.H-y >= 2*len(f.Rows) {
		pitch = 2
	}
	for i, row := range f.Rows {
		x := 0
		for j, text := range row {
			paint := screen.Paint{Bold: j == 1}
			if i == 0 {
				paint = muted
			}
			r.Text(x, y+i*pitch, text, paint)
			x += widths[j] + 2
		}
	}
}
