package unit

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strings"
)

// A subdivision is the marks of a unit and of its parts, such as feet and inches.
type subdivision struct {
	marks []*regexp.Regexp
	size  float64 // of the first
	parts float64 // in each
}

var subdivisions = map[Quantity]subdivision{
	Length: {[]*regexp.Regexp{regexp.MustCompile(`^(?i:'|′|’|ft\.?|feet|foot)[ -]*`), regexp.MustCompile(`^(?i:"|″|”|''|inches|inch|in\.?)?`)}, foot, 12},
	Angle: {[]*regexp.Regexp{
		regexp.MustCompile(`^(?i:°|º|˚|degrees|deg) *`), regexp.MustCompile(`^(?i:'|′|’|minutes|min)? *`), regexp.MustCompile(`^(?i:"|″|”|''|seconds|sec)?`),
	}, 1, 60},
}

// compound reads what follows the first number of 6'6" or 32°30', and returns the size of the whole.
func compound(first float64, rest string, q Quantity) (sum float64, isCompound bool, err error) {
	d, divided := subdivisions[q]
	if !divided || !strings.ContainsAny(rest, "0123456789") {
		return 0, false, nil
	}
	sum, size := math.Abs(first)*d.size, d.size
	for i, mark := range d.marks {
		found := mark.FindString(rest)
		if rest = rest[len(found):]; i == 0 && (found == "" || !startsWithDigit(rest)) {
			return 0, false, nil
		} else if rest == "" {
			return sum, true, nil
		} else if i == len(d.marks)-1 {
			break
		}
		var part float64
		if part, rest, err = SplitNumber(rest); err != nil || part < 0 || part >= d.parts {
			return 0, true, cmp.Or(err, fmt.Errorf("the part after %s must be below %g", strings.Trim(found, " -"), d.parts))
		}
		size /= d.parts
		sum += part * size
	}
	return 0, true, ErrNotNumber
}
