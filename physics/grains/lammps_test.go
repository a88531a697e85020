package grains

import (
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"soilarch/physics/grains/internal/dem"
)

// Both programs get one settled packing and lower its door at one speed. There is no drag and no rolling friction,
// for which LAMMPS has other laws. The load is the mean over the second half of the steps.
const (
	doorSpeed  = 0.03
	comparison = 14_000 // steps, which lower the door by about 5 % of its width
	reading    = 10     // steps between two readings of the load
)

const lammpsScript = `dimension 2
units lj
atom_style sphere
boundary f f p
newton off
comm_modify vel yes
read_data packing
set type * density/disc 1
group free type 1
group bound type 2 3
group door type 3
neighbor 0.25 bin
neigh_modify delay 0 every 1 check yes exclude group bound bound
pair_style granular
pair_coeff * * hooke %[1]g %[2]g damping velocity tangential linear_history %[3]g 0 %[4]g limit_damping
fix walls free wall/gran granular hooke %[1]g %[2]g damping velocity tangential linear_nohistory 0 0 limit_damping xplane %[5]g %[6]g
fix weight free gravity 1 vector 0 -1 0
fix steps free nve/sphere disc
fix lower door move linear 0 %[7]g 0
fix plane all enforce2d
compute force door reduce sum fy
fix mean all ave/time %[8]d %[9]d %[10]d c_force
timestep %[11]g
run %[10]d
print "door force $(f_mean)"
`

func writePacking(b *bench) string {
	box := b.record.Box
	var text strings.Builder
	fmt.Fprintf(&text, "packing\n\n%d atoms\n3 atom types\n%g %g xlo xhi\n%g %g ylo yhi\n-0.5 0.5 zlo zhi\n\nAtoms\n\n",
		b.world.Len(), box.Left-1, box.Right+1, -box.Door, box.Height+5)
	for i := range b.world.Len() {
		d := b.world.Disc(i)
		fmt.Fprintf(&text, "%d %d %v 1 %v %v 0\n", i+1, d.Body+1, 2*d.Radius, d.X, d.Y)
	}
	return text.String()
}

func lammps(b *testing.B, rig *bench) (seconds, force float64) {
	l, box, dir := rig.world.Law(), rig.record.Box, b.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "packing"), []byte(writePacking(rig)), 0o600); err != nil {
		b.Fatal(err)
	}
	c := exec.Command("lmp", "-log", "none")
	c.Dir, c.Env = dir, append(os.Environ(), "OMP_NUM_THREADS=1")
	c.Stdin = strings.NewReader(fmt.Sprintf(lammpsScript, l.Stiffness, l.Damping, dem.ShearShare*l.Stiffness, l.Sliding,
		box.Left, box.Right, -doorSpeed, reading, comparison/2/reading, comparison, l.Step))
	out, err := c.CombinedOutput()
	number := func(after string) float64 {
		_, found, _ := strings.Cut(string(regexp.MustCompile(after+`-?[0-9.e+]+`).Find(out)), after)
		v, notNumber := strconv.ParseFloat(found, 64)
		if err != nil || notNumber != nil {
			b.Fatalf("%v:\n%s", err, out)
		}
		return v
	}
	return number("Loop time of "), -number("door force ")
}

// BenchmarkLAMMPS compares the speed on one core, and fails unless the two door loads agree.
func BenchmarkLAMMPS(b *testing.B) {
	if _, err := exec.LookPath("lmp"); err != nil {
		b.Skip("LAMMPS is not installed (Debian: lammps)")
	}
	rig := newBench(usual, 0.5, pace{1, 1}, func(Record) bool { return true })
	rig.friction.Rolling = 0
	rig.buildTrapdoor()
	law := rig.world.Law()
	law.Drag = 0
	rig.world.SetLaw(law)
	theirSeconds, theirForce := lammps(b, rig)

	rig.world.Drive(door, dem.Vec{Y: -doorSpeed})
	start, force := time.Now(), 0.0
	rig.world.Run(comparison / 2)
	for range comparison / 2 / reading {
		rig.world.Run(reading)
		for d, f := range rig.world.Reactions() {
			if d.Body == door {
				force -= f.Y / (comparison / 2 / reading)
			}
		}
	}
	seconds, box := time.Since(start).Seconds(), rig.record.Box
	weight, _ := rig.weigh()
	work, overburden := comparison*float64(len(box.Radii))/1e6, weight*box.Door/(box.Right-box.Left)
	for name, v := range map[string]float64{
		"ns/op": 0, "M-steps/s": work / seconds, "lammps-M-steps/s": work / theirSeconds, "ratio": theirSeconds / seconds,
		"load": force / overburden, "lammps-load": theirForce / overburden,
	} {
		b.ReportMetric(v, name)
	}
	if math.Abs(force/theirForce-1) > 0.1 {
		b.Errorf("the door carries %v, and %v in LAMMPS", force/overburden, theirForce/overburden)
	}
}
