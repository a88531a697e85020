package export

import (
	"bytes"
	"image/color"
	"math"
	"regexp"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgsvg"

	"soilarch/model"
)

// A picture has the shape of a 16:9 slide, and is 1920 by 1080 as a PNG.
const (
	pictureWidth  = 10 * vg.Inch
	pictureHeight = pictureWidth * 9 / 16
	pictureDPI    = 192
	margin        = vg.Length(16)
	legendWidth   = vg.Length(165)
	textSize      = vg.Length(13)
)

func svg(f model.Figure) ([]byte, error) {
	c := vgsvg.New(pictureWidth, pictureHeight)
	drawPicture(draw.New(c), f)
	var b bytes.Buffer
	_, err := c.WriteTo(&b)
	// gonum names only its own font. The fallbacks have the same widths.
	return regexp.MustCompile(`font-family:[^;]*;`).ReplaceAll(b.Bytes(), []byte("font-family:Liberation Sans,Arial,Helvetica,sans-serif;")), err
}

func png(f model.Figure) ([]byte, error) {
	c := vgimg.NewWith(vgimg.UseWH(pictureWidth, pictureHeight), vgimg.UseDPI(pictureDPI))
	drawPicture(draw.New(c), f)
	var b bytes.Buffer
	_, err := vgimg.PngCanvas{Canvas: c}.WriteTo(&b)
	return b.Bytes(), err
}

func sans(size vg.Length) font.Font {
	return font.Font{Typeface: "Liberation", Variant: "Sans", Size: size}
}

func textStyle(size vg.Length, ink color.Color, x draw.XAlignment, y draw.YAlignment) draw.TextStyle {
	return draw.TextStyle{Color: ink, Font: sans(size), XAlign: x, YAlign: y, Handler: plot.DefaultTextHandler}
}

func drawPicture(c draw.Canvas, f model.Figure) {
	c.SetColor(color.White)
	c.Fill(c.Path())
	c = draw.Crop(c, margin, -margin, margin, -margin)
	corner := vg.Point{X: c.Min.X, Y: c.Max.Y}
	c.FillText(textStyle(20, color.Black, draw.XLeft, draw.YTop), corner, f.Title)
	c.FillText(textStyle(textSize, inks[model.Grey], draw.XLeft, draw.YTop), corner.Sub(vg.Point{Y: 26}), f.Caption)
	c = draw.Crop(c, 0, 0, 0, -52)
	if f.Form == model.Listing || f.Form == model.Message {
		drawRows(c, f.Rows)
		return
	}
	key := draw.Crop(c, c.Size().X-legendWidth+margin, 0, 0, 0)
	c = draw.Crop(c, 0, -legendWidth, 0, 0)
	p := plot.New()
	setAxis(&p.X, f.X)
	setAxis(&p.Y, f.Y)
	if f.Form == model.Drawing {
		for range 3 { // new ticks change the margins a little
			equalScales(p, f, p.DataCanvas(c).Size())
		}
	}
	p.Add(content{f})
	p.Draw(c)
	drawKey(key, f)
}

func drawRows(c draw.Canvas, rows [][]string) {
	for i, row := range rows {
		for j, cell := range row {
			at := vg.Point{X: c.Min.X + 150*vg.Length(j), Y: c.Max.Y - 30*vg.Length(i)}
			c.FillText(textStyle(17, color.Black, draw.XLeft, draw.YTop), at, cell)
		}
	}
}

func setAxis(to *plot.Axis, a model.Axis) {
	to.Min, to.Max, to.Padding = a.Min, a.Max, 0
	to.Label.Text, to.Label.TextStyle.Font, to.Label.Padding, to.Tick.Label.Font = a.Title(), sans(15), 6, sans(textSize)
	if a.Log {
		to.Scale = plot.LogScale{}
	} else if a.Down {
		to.Scale = plot.InvertedScale{Normalizer: plot.LinearScale{}}
	}
	to.Tick.Marker = plot.TickerFunc(func(lo, hi float64) []plot.Tick {
		var ticks []plot.Tick
		for i, name := range a.Names {
			ticks = append(ticks, plot.Tick{Value: float64(i), Label: name})
		}
		if shown := a.Showing(lo, hi); a.Names == nil {
			step := model.RoundStep((hi - lo) / 9)
			if a.Log {
				step = 0
			}
			for _, v := range shown.Ticks(step) {
				ticks = append(ticks, plot.Tick{Value: v, Label: strings.Replace(model.Short(v, 7), "-", "−", 1)})
			}
		}
		return ticks
	})
}

// equalScales widens whichever axis has room to spare, so that circles are round.
func equalScales(p *plot.Plot, f model.Figure, size vg.Point) {
	perPoint := 1.04 * math.Max((f.X.Max-f.X.Min)/size.X.Points(), (f.Y.Max-f.Y.Min)/size.Y.Points())
	width, height := perPoint*size.X.Points(), perPoint*size.Y.Points()
	p.X.Min, p.Y.Min = along(f.X, 0.5)-width/2, along(f.Y, 0.5)-height/2
	if f.X.Min == 0 {
		p.X.Min = 0
	}
	p.X.Max, p.Y.Max = p.X.Min+width, p.Y.Min+height
}

func drawKey(c draw.Canvas, f model.Figure) {
	legend := plot.NewLegend()
	legend.Top, legend.Left, legend.Padding, legend.ThumbnailWidth = true, true, 5, 28
	legend.TextStyle.Font = sans(textSize - 1)
	for _, s := range f.Legend() {
		name := s.Name
		if s.Keyed() {
			name = s.Tag + "  " + name
		}
		legend.Add(name, sample{s.Pen, f.Form})
	}
	legend.Draw(c)
	if f.Field != nil {
		drawColourBar(draw.Crop(c, 0, 0, 40, -legend.Rectangle(c).Size().Y-50), f.Field.Scale)
	}
}
