//go:build !purego

package dem

func fastest() kernel {
	if hasAVX2() {
		return kernel{pushAVX2, moveAVX2}
	}
	return portable
}

// hasAVX2 reports whether both the processor and the system support AVX2 and FMA.
func hasAVX2() bool

// These do the same arithmetic as push and move, in the same order.

//go:noescape
func pushAVX2(blocks []block, motions []motion, forces []force, c *constants)

//go:noescape
func moveAVX2(motions []motion, forces []force, masses []inertia, dt float32)
