package grains

import (
	"fmt"
	"runtime"
	"testing"
	"time"

	"soilarch/physics"
	"soilarch/physics/grains/internal/dem"
)

// usual is the lab's default experiment.
var usual = Experiment{Phi: physics.Degrees(30), Cover: 3, Grains: 2400, Seed: 1, Pictures: true}

// BenchmarkRig runs from nothing to the full curve.
func BenchmarkRig(b *testing.B) {
	for rig, name := range []string{"trapdoor", "wall", "heap"} {
		b.Run(name, func(b *testing.B) {
			e := usual
			e.Rig = Rig(rig)
			for b.Loop() {
				until(e, pace{1, 1}, 1)
			}
			b.ReportMetric(b.Elapsed().Seconds()/float64(b.N), "s")
			b.ReportMetric(0, "ns/op")
		})
	}
}

func heapBytes() float64 {
	var m runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&m)
	return float64(m.HeapAlloc)
}

// BenchmarkSize lowers a door under a settled packing of each size. Its memory counts the pictures of a full curve too.
func BenchmarkSize(b *testing.B) {
	for _, times := range []int{1, 10, 100} {
		b.Run(fmt.Sprint(times*usual.Grains), func(b *testing.B) {
			e, before := usual, heapBytes()
			e.Grains *= times
			rig := newBench(e, strengthFor(e.Phi), pace{1, 1}, func(Record) bool { return true })
			rig.buildTrapdoor()
			rig.world.Drive(door, dem.Vec{Y: -0.03})
			steps, count, start := 200_000_000/e.Grains, float64(len(rig.record.Box.Radii)), time.Now()
			rig.advance(steps)
			b.ReportMetric(float64(time.Since(start).Nanoseconds())/float64(steps)/count, "ns/grain-step")
			pictures := len(moves()) * rig.picture(func(_, y float64) float64 { return rig.record.Box.Height - y }).bytes()
			b.ReportMetric((heapBytes()-before+float64(pictures))/count, "B/grain")
			b.ReportMetric(0, "ns/op")
			runtime.KeepAlive(rig)
		})
	}
}
