package plot

import (
	"image"
	"math"
	"slices"

	"soilarch/model"
	"soilarch/ui/internal/screen"
)

// drawScene fills r with as much of a scene's frame as fits at one scale.
func drawScene(r screen.Region, f model.Figure) *area {
	perRow := min(float64(r.H)/(f.Y.Max-f.Y.Min), float64(r.W)/(f.X.Max-f.X.Min)/cellAspect)
	// One level lies between two rows, to have a clean edge: the surface of the ground, or the floor under grains.
	level := 0.0
	if f.Grains != nil && len(f.Shapes) > 0 {
		level = f.Shapes[0].Points[0].Y
	}
	surface := math.Round(float64(r.H)/2+(level-(f.Y.Min+f.Y.Max)/2)*perRow) - 0.5 - level*perRow
	a := newArea(r, centred(f.X, r.W, perRow*cellAspect), scale{origin: -surface / perRow, per: perRow})
	if r.H < smallScene {
		f.Shapes, f.Series = slices.DeleteFunc(slices.Clone(f.Shapes), minor), nil
	}
	a.drawData(f)
	a.annotate(f)
	return a
}

// minor reports whether a small scene is clearer without a shape.
func minor(s model.Shape) bool {
	level := s.Kind == model.DimensionShape && s.Points[0].Y == s.Points[1].Y
	return !s.Lit && (level || s.Kind == model.ArrowShape && s.Pen.Stroke != model.Heavy && s.Brief == "")
}

// drawInset puts the scene in a corner, as large as the curves leave room for.
func (a *area) drawInset(corner model.Corner, scene func() model.Figure) {
	const least, most = 6, 14
	for h := min(a.H/2, most); h >= least && corner != model.NoCorner; h-- {
		w := min(3*h+3, a.W*55/100)
		at := [...]cell{
			model.TopLeft: image.Pt(1, 0), model.TopRight: image.Pt(a.W-w, 0), model.BottomLeft: image.Pt(1, a.H-h), model.BottomMiddle: image.Pt((a.W-w)/2, a.H-h),
			model.BottomRight: image.Pt(a.W-w, a.H-h),
		}[corner]
		if box := image.Rect(0, 0, w, h).Add(at); a.board.Empty(box) {
			a.board.Block(box)
			drawScene(a.Sub(at.X, at.Y, w, h), scene())
			return
		}
	}
}
