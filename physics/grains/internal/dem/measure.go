package dem

import "iter"

// A Contact is a force between two discs, or between a plane and a disc.
type Contact struct {
	I, J   int     // I is negative for a plane
	Normal float64 // the part of Force that presses them together
	Force  Vec     // on J
}

// Contacts yields the contacts between discs.
func (w *World) Contacts() iter.Seq[Contact] {
	return w.contacts(w.pairs.blocks, w.constants(w.law.Friction))
}

// ContactsOn yields those of a plane.
func (w *World) ContactsOn(p *Plane) iter.Seq[Contact] {
	return w.contacts(p.blocks, w.planeConstants(p))
}

func (w *World) contacts(blocks []block, c constants) iter.Seq[Contact] {
	return func(yield func(Contact) bool) {
		for n := range len(blocks) * lanes {
			b, k := &blocks[n/lanes], n%lanes
			i, j := int(b.i[k]/forceSize), int(b.j[k]/forceSize)
			nx, ny, normal := b.touch(k, &w.motions[i], &w.motions[j], &c)
			force := Vec{float64(normal*nx - b.shear[k]*ny), float64(normal*ny + b.shear[k]*nx)}
			if normal > 0 && !yield(Contact{i - len(w.Planes), j - len(w.Planes), float64(normal), force}) {
				return
			}
		}
	}
}

// Reactions yields each disc of a body with the force on it in the last step.
func (w *World) Reactions() iter.Seq2[Disc, Vec] {
	return func(yield func(Disc, Vec) bool) {
		for k, i := range w.bound {
			if !yield(w.Disc(i), w.felt[k]) {
				return
			}
		}
	}
}

// Bytes returns the memory that the world holds.
func (w *World) Bytes() int {
	const disc, block, partner, member = 40 + 32 + 16 + 32, 224, 8, 16
	bytes := cap(w.discs)*disc + 4*cap(w.pairs.grid.first) + member*cap(w.pairs.grid.sorted)
	for l := &w.pairs; l != nil; l = l.spare {
		bytes += block*cap(l.blocks) + partner*cap(l.partners) + 4*cap(l.first)
	}
	return bytes
}
