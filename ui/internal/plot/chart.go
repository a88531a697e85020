package plot

import (
	"math"
	"strings"

	"github.com/guptarohit/asciigraph"

	"soilarch/model"
)

// codeBase starts the private-use characters that asciigraph is given to draw with. Each
// names a series and a part of its line, so one pass tells whose every cell is.
const codeBase = 0xe000

// drawChart has asciigraph route the lines. It is handed whole row numbers that are already
// clipped, because it panics on infinities, never clips, and sizes itself to its data.
func (a area) drawChart(all []model.Series) {
	var data [][]float64
	var sets []asciigraph.CharSet
	var pens []model.Pen
	for _, s := range all {
		if s.Stroke != model.NoStroke && len(s.Points) > 0 {
			code := func(part int) string { return string(rune(codeBase + partCount*len(pens) + part)) }
			sets = append(sets, asciigraph.CharSet{
				Horizontal: code(across), VerticalLine: code(upright), StartCap: code(across), EndCap: code(across),
				ArcDownRight: code(downRight), ArcDownLeft: code(downLeft), ArcUpRight: code(upRight), ArcUpLeft: code(upLeft),
			})
			data, pens = append(data, a.heights(s.Points)), append(pens, s.Pen)
		}
	}
	if len(data) == 0 {
		return
	}
	top := a.H - 1
	chart := asciigraph.PlotMany(data, asciigraph.Height(top), asciigraph.LowerBound(0), asciigraph.UpperBound(float64(top)),
		asciigraph.Offset(1), asciigraph.SeriesChars(sets...), asciigraph.YAxisValueFormatter(func(float64) string { return "" }))
	y := 0
	for row := range strings.SplitSeq(chart, "\n") {
		x := -1 // its axis takes the first column
		for _, c := range row {
			if code := int(c - codeBase); code >= 0 {
				pen := pens[code/partCount]
				if g := glyphs(a.Look, pen.Stroke)[code%partCount]; g != 0 {
					a.Put(x, y, g, paintOf(pen))
				}
			}
			x++
		}
		y++
	}
}

// heights returns a line's row, counted from the bottom, at the left edge of each column and
// the right edge of the last. It is NaN where the line is absent or outside the area.
func (a area) heights(points []model.Point) []float64 {
	heights := make([]float64, a.W+1)
	for i := range heights {
		heights[i] = math.NaN()
	}
	height := func(p xy) float64 { return math.Round(float64(a.H-1) - p.y) }
	for i := 1; i < len(points); i++ {
		p, q := a.place(points[i-1]), a.place(points[i])
		if !(q.x > p.x) {
			continue
		}
		from, to := math.Ceil(p.x+0.5), math.Floor(q.x+0.5)
		if i == 1 {
			from = math.Round(p.x)
		}
		if i == len(points)-1 {
			to = math.Round(q.x) + 1
		}
		for edge := max(from, 0); edge <= min(to, float64(a.W)); edge++ {
			heights[int(edge)] = height(xy{y: p.y + (q.y-p.y)*min(max((edge-0.5-p.x)/(q.x-p.x), 0), 1)})
		}
	}
	// A peak or a dip narrower than a column would fall between two samples.
	for i := 1; i+1 < len(points); i++ {
		if p := a.place(points[i]); (points[i].Y-points[i-1].Y)*(points[i].Y-points[i+1].Y) > 0 && p.x >= 0 && p.x < float64(a.W-1) {
			heights[int(math.Round(p.x))], heights[int(math.Round(p.x))+1] = height(p), height(p)
		}
	}
	for i, h := range heights {
		if h < 0 || h > float64(a.H-1) {
			heights[i] = math.NaN()
		}
	}
	return heights
}
