package dem

import "math"

// The vector kernel depends on the layout of the types in this file.

// A motion is a disc's state. Its place is counted from where it was when the neighbours were listed.
type motion struct {
	vx, vy, rim, spin float32 // rim is the spin times the radius
	ux, uy, _, _      float32
}

// A force sums what a disc's contacts do to it. Its torque is moment − radius × shear.
type force struct{ x, y, shear, moment float32 }

// An inertia turns a force into a change of motion over one step.
type inertia struct {
	x, y, rimByShear, spinByMoment       float32
	keep, fall, rimByMoment, spinByShear float32
}

const (
	lanes     = 8
	forceSize = 16 // bytes
)

// A block is eight pairs of neighbours.
type block struct {
	i, j        [lanes]uint32  // each an index times forceSize
	dx, dy      [lanes]float32 // from i to j, when they were listed
	reach       [lanes]float32 // the distance at which they touch
	shear, roll [lanes]float32 // the force and the moment on j that the springs hold
}

// constants are a law as the kernel takes it.
type constants struct {
	stiffness, damping  float32
	shearStep, rollStep float32 // each spring's stiffness times dt
	sliding, rolling    float32
	seeX, seeY          float32 // 1, or 0 along a plane
}

func (w *World) constants(f Friction) constants {
	l := w.law
	return constants{
		float32(l.Stiffness), float32(l.Damping), float32(ShearShare * l.Stiffness * l.Step), float32(rollingShare * l.Stiffness * l.Step),
		float32(f.Sliding), float32(f.Rolling / 2), 1, 1,
	}
}

func (w *World) planeConstants(p *Plane) constants {
	c := w.constants(p.Friction)
	if p.Level {
		c.seeX = 0
	} else {
		c.seeY = 0
	}
	return c
}

// A kernel is the two loops in which nearly all the time goes.
type kernel struct {
	push func(blocks []block, motions []motion, forces []force, c *constants)
	move func(motions []motion, forces []force, masses []inertia, dt float32)
}

var portable = kernel{push, move}

// touch returns the direction from i to j of pair k, and the force between them along it.
func (b *block) touch(k int, p, q *motion, c *constants) (nx, ny, normal float32) {
	dx, dy := (b.dx[k]+(q.ux-p.ux))*c.seeX, (b.dy[k]+(q.uy-p.uy))*c.seeY
	distance := float32(math.Sqrt(float64(dx*dx + dy*dy + tiny)))
	overlap := b.reach[k] - distance
	if overlap <= 0 {
		return 0, 0, 0
	}
	per := 1 / distance
	nx, ny = dx*per, dy*per
	if normal = c.stiffness*overlap - c.damping*((q.vx-p.vx)*nx+(q.vy-p.vy)*ny); normal < 0 {
		normal = 0
	}
	return nx, ny, normal
}

// tiny keeps two discs at one place from dividing by zero.
const tiny = 1e-12

func within(v, limit float32) float32 {
	if v > limit {
		return limit
	} else if v < -limit {
		return -limit
	}
	return v
}

// push adds the forces of the contacts, and winds their springs.
func push(blocks []block, motions []motion, forces []force, c *constants) {
	for n := range blocks {
		b := &blocks[n]
		for k := range lanes {
			i, j := b.i[k]/forceSize, b.j[k]/forceSize
			p, q := &motions[i], &motions[j]
			nx, ny, normal := b.touch(k, p, q, c)
			if normal == 0 {
				b.shear[k], b.roll[k] = 0, 0
				continue
			}
			slip := (q.vy-p.vy)*nx - (q.vx-p.vx)*ny - (q.rim + p.rim)
			shear := within(b.shear[k]-c.shearStep*slip, c.sliding*normal)
			roll := within(b.roll[k]-c.rollStep*(q.spin-p.spin), c.rolling*normal)
			b.shear[k], b.roll[k] = shear, roll
			fx, fy := normal*nx-shear*ny, normal*ny+shear*nx
			f, g := &forces[i], &forces[j]
			f.x, f.y, f.shear, f.moment = f.x-fx, f.y-fy, f.shear+shear, f.moment-roll
			g.x, g.y, g.shear, g.moment = g.x+fx, g.y+fy, g.shear+shear, g.moment+roll
		}
	}
}

// move takes each disc through one step, and clears its force.
func move(motions []motion, forces []force, masses []inertia, dt float32) {
	for i := range motions {
		m, f, by := &motions[i], forces[i], &masses[i]
		m.vx = m.vx*by.keep + f.x*by.x
		m.vy = m.vy*by.keep + (f.y*by.y + by.fall)
		m.rim = m.rim*by.keep + (f.shear*by.rimByShear + f.moment*by.rimByMoment)
		m.spin = m.spin*by.keep + (f.moment*by.spinByMoment + f.shear*by.spinByShear)
		m.ux, m.uy, forces[i] = m.ux+m.vx*dt, m.uy+m.vy*dt, force{}
	}
}
