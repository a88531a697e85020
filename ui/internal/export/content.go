package export

import (
	"image"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"soilarch/model"
)

// inks follow Okabe and Ito's palette, with the two lightest darkened for white paper.
var inks = [...]color.Color{
	model.Plain: color.Black, model.Grey: color.Gray{0x70}, model.Blue: rgb(0x0072b2), model.Orange: rgb(0xd55e00),
	model.Green: rgb(0x009e73), model.Purple: rgb(0xaa4d8d), model.Gold: rgb(0xb07c00),
}

func rgb(v uint32) color.RGBA { return color.RGBA{uint8(v >> 16), uint8(v >> 8), uint8(v), 0xff} }

func lineStyle(p model.Pen, form model.Form) draw.LineStyle {
	s := draw.LineStyle{Color: inks[p.Hue], Width: 1.5}
	switch {
	case form == model.Bars:
		s.Width = 14
	case p.Stroke == model.Heavy:
		s.Width = 3
	default:
		s.Dashes = map[model.Stroke][]vg.Length{model.Dashed: {7, 4}, model.Dotted: {1.5, 3}, model.DashDot: {9, 3, 2, 3}}[p.Stroke]
	}
	return s
}

func drawMark(c draw.Canvas, p model.Pen, at vg.Point) {
	const r = 5
	ink := inks[p.Hue]
	stroke := draw.LineStyle{Color: ink, Width: 1.8}
	switch p.Mark {
	case model.Diamond:
		c.FillPolygon(ink, []vg.Point{at.Add(vg.Point{X: r + 1}), at.Add(vg.Point{Y: r + 1}), at.Sub(vg.Point{X: r + 1}), at.Sub(vg.Point{Y: r + 1})})
	case model.Cross:
		c.StrokeLine2(stroke, at.X-r, at.Y-r, at.X+r, at.Y+r)
		c.StrokeLine2(stroke, at.X-r, at.Y+r, at.X+r, at.Y-r)
	case model.Plus:
		c.StrokeLine2(stroke, at.X-r, at.Y, at.X+r, at.Y)
		c.StrokeLine2(stroke, at.X, at.Y-r, at.X, at.Y+r)
	default:
		shape := map[model.Mark]draw.GlyphDrawer{model.Dot: draw.CircleGlyph{}, model.Ring: draw.RingGlyph{}, model.Square: draw.BoxGlyph{}}[p.Mark]
		c.DrawGlyphNoClip(draw.GlyphStyle{Color: ink, Radius: r, Shape: shape}, at)
	}
}

// A sample is a series's thumbnail in the legend.
type sample struct {
	pen  model.Pen
	form model.Form
}

func (s sample) Thumbnail(c *draw.Canvas) {
	if s.pen.Mark != model.NoMark {
		drawMark(*c, s.pen, c.Center())
	} else {
		c.StrokeLine2(lineStyle(s.pen, s.form), c.Min.X, c.Center().Y, c.Max.X, c.Center().Y)
	}
}

// content is all that lies between a figure's axes.
type content struct{ model.Figure }

func (f content) Plot(c draw.Canvas, p *plot.Plot) {
	toX, toY := p.Transforms(&c)
	place := func(at model.Point) vg.Point { return vg.Point{X: toX(at.X), Y: toY(at.Y)} }
	if f.Field != nil {
		c.DrawImage(c.Rectangle, fieldImage(f.Figure))
	} else {
		drawGrid(c, p, toX, toY)
	}
	// A little slack keeps a line that runs along the frame from being clipped away.
	room := draw.Crop(c, -0.5, 0.5, -0.5, 0.5)
	var later []func()
	for _, s := range f.Series {
		lines := room.ClipLinesXY(f.pieces(s, place)...)
		if s.Mark == model.NoMark {
			c.StrokeLines(lineStyle(s.Pen, f.Form), lines...)
		}
		if s.Tag != "" && len(lines) > 0 {
			later = append(later, func() { drawTag(c, pointAlong(lines[0], s.TagAt), s.Tag, inks[s.Hue]) })
		}
		for _, point := range s.Points {
			if s.Mark != model.NoMark && !point.IsGap() && room.Contains(place(point)) {
				later = append(later, func() { drawMark(c, s.Pen, place(point)) })
			}
		}
	}
	for _, onTop := range later {
		onTop()
	}
	for _, l := range f.Labels {
		if !l.IsGap() && room.Contains(place(l.Point)) {
			drawTag(c, place(l.Point), l.Text, color.Black)
		}
	}
}

// pieces splits a line at its gaps, and a series of bars into pairs.
func (f content) pieces(s model.Series, place func(model.Point) vg.Point) [][]vg.Point {
	pieces := [][]vg.Point{nil}
	for i, p := range s.Points {
		absent := p.IsGap() || f.Y.Log && p.Y <= 0
		if absent || f.Form == model.Bars && i%2 == 0 {
			pieces = append(pieces, nil)
		}
		if !absent {
			pieces[len(pieces)-1] = append(pieces[len(pieces)-1], place(p))
		}
	}
	return slices.DeleteFunc(pieces, func(piece []vg.Point) bool { return len(piece) < 2 })
}

func drawGrid(c draw.Canvas, p *plot.Plot, toX, toY func(float64) vg.Length) {
	faint := draw.LineStyle{Color: color.Gray{0xe6}, Width: 0.6}
	for _, t := range p.X.Tick.Marker.Ticks(p.X.Min, p.X.Max) {
		c.StrokeLine2(faint, toX(t.Value), c.Min.Y, toX(t.Value), c.Max.Y)
	}
	for _, t := range p.Y.Tick.Marker.Ticks(p.Y.Min, p.Y.Max) {
		c.StrokeLine2(faint, c.Min.X, toY(t.Value), c.Max.X, toY(t.Value))
	}
}

// pointAlong returns the point at a fraction of a line's length.
func pointAlong(line []vg.Point, fraction float64) vg.Point {
	length := func(i int) float64 {
		d := line[i].Sub(line[i-1])
		return math.Hypot(d.X.Points(), d.Y.Points())
	}
	left := 0.0
	for i := 1; i < len(line); i++ {
		left += fraction * length(i)
	}
	for i := 1; i < len(line); i++ {
		if left < length(i) {
			return line[i-1].Add(line[i].Sub(line[i-1]).Scale(vg.Length(left / length(i))))
		}
		left -= length(i)
	}
	return line[len(line)-1]
}

func drawTag(c draw.Canvas, at vg.Point, tag string, ink color.Color) {
	// The font has these triangles, and not those that suit a terminal.
	if other, ok := map[string]string{"▽": "▼", "◀": "◄"}[tag]; ok {
		tag = other
	}
	style := textStyle(textSize, ink, draw.XCenter, draw.YCenter)
	half := vg.Point{X: style.Width(tag)/2 + 1.5, Y: textSize / 2}
	at.X = min(max(at.X, c.Min.X+half.X+1), c.Max.X-half.X)
	c.SetColor(color.White)
	c.Fill(vg.Rectangle{Min: at.Sub(half), Max: at.Add(half)}.Path())
	c.FillText(style, at.Add(vg.Point{Y: 1}), tag)
}

// heatColour runs through anchors of viridis, whose lightness rises steadily.
func heatColour(fraction float64) color.Color {
	anchors := [...]uint32{0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725}
	at := min(max(fraction, 0), 0.9999) * float64(len(anchors)-1)
	a, b, t := rgb(anchors[int(at)]), rgb(anchors[int(at)+1]), at-math.Floor(at)
	mix := func(a, b uint8) uint8 { return uint8(float64(a) + (float64(b)-float64(a))*t) }
	return color.RGBA{mix(a.R, b.R), mix(a.G, b.G), mix(a.B, b.B), 0xff}
}

func fieldImage(f model.Figure) image.Image {
	const w, h = 1000, 560
	img := image.NewRGBA(image.Rect(0, 0, w, h))
	for i := range w * h {
		x, y := i%w, i/w
		down := (float64(y) + 0.5) / h
		if !f.Y.Down {
			down = 1 - down
		}
		if v, inside := f.Field.At(along(f.X, (float64(x)+0.5)/w), along(f.Y, down)); inside {
			img.Set(x, y, heatColour((v-f.Field.Scale.Min)/(f.Field.Scale.Max-f.Field.Scale.Min)))
		}
	}
	return img
}

func drawColourBar(c draw.Canvas, a model.Axis) {
	const shades, width = 256, 22
	img := image.NewRGBA(image.Rect(0, 0, 1, shades))
	for y := range shades {
		img.Set(0, y, heatColour(1-float64(y)/shades))
	}
	c.DrawImage(vg.Rectangle{Min: c.Min, Max: vg.Point{X: c.Min.X + width, Y: c.Max.Y}}, img)
	c.FillText(textStyle(textSize, color.Black, draw.XLeft, draw.YBottom), vg.Point{X: c.Min.X, Y: c.Max.Y + 12}, a.Title())
	for _, v := range a.Ticks(model.RoundStep((a.Max - a.Min) / 7)) {
		at := vg.Point{X: c.Min.X + width + 6, Y: c.Y((v - a.Min) / (a.Max - a.Min))}
		c.FillText(textStyle(textSize, color.Black, draw.XLeft, draw.YCenter), at, model.Short(v, 4))
	}
}
