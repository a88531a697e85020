package unit

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"soilarch/model/text"
)

// ErrNotNumber reports text that does not begin with a number.
var ErrNotNumber = errors.New("not a number")

// SplitNumber reads the number that s begins with, as people type one: 32, 32,5, 1e3, 2/3
// or 1,234.5. It returns the rest too, which is usually a unit.
func SplitNumber(s string) (v float64, rest string, err error) {
	v, rest, err = splitDecimal(strings.ReplaceAll(strings.TrimSpace(s), "−", "-"))
	if after, isFraction := strings.CutPrefix(rest, "/"); isFraction && err == nil {
		var divisor float64
		divisor, rest, err = splitDecimal(strings.TrimSpace(after))
		v /= divisor
	}
	if err == nil && (math.IsNaN(v) || math.IsInf(v, 0)) {
		err = errors.New("not a finite number")
	}
	return v + 0, rest, err
}

func splitDecimal(s string) (v float64, rest string, err error) {
	end := skip(s, 0, "+-", 1)
	end = skip(s, end, "0123456789.,", len(s))
	mantissa := s[:end]
	if e := skip(s, end, "eE", 1); e > end {
		sign := skip(s, e, "+-", 1)
		if digits := skip(s, sign, "0123456789", len(s)); digits > sign {
			end = digits
		}
	}
	plain, err := withPoint(mantissa)
	if err != nil {
		return 0, "", err
	}
	if v, err = strconv.ParseFloat(plain+s[len(mantissa):end], 64); err != nil && !errors.Is(err, strconv.ErrRange) {
		return 0, "", ErrNotNumber
	}
	return v, strings.TrimSpace(s[end:]), nil
}

func skip(s string, from int, set string, most int) int {
	i := from
	for i < len(s) && i-from < most && strings.IndexByte(set, s[i]) >= 0 {
		i++
	}
	return i
}

// withPoint rewrites a number with a decimal point and without thousands separators.
func withPoint(s string) (string, error) {
	commas, points := strings.Count(s, ","), strings.Count(s, ".")
	switch {
	case commas == 0 && points <= 1:
		return s, nil
	case commas == 1 && points == 0:
		if Grouped(s, ",") {
			return "", fmt.Errorf("ambiguous: write %s or %s", strings.Replace(s, ",", "", 1), strings.Replace(s, ",", ".", 1))
		}
		return strings.Replace(s, ",", ".", 1), nil
	}
	for _, marks := range [...][2]string{{",", "."}, {".", ","}} {
		if whole, fraction, _ := strings.Cut(s, marks[1]); Grouped(whole, marks[0]) && !strings.ContainsAny(fraction, ".,") {
			return strings.ReplaceAll(whole, marks[0], "") + "." + fraction, nil
		}
	}
	return "", ErrNotNumber
}

// Grouped reports whether s could be a whole number with mark between its thousands.
func Grouped(s, mark string) bool {
	groups := strings.Split(strings.TrimLeft(s, "+-"), mark)
	for i, g := range groups {
		if skip(g, 0, "0123456789", 3) != len(g) || i > 0 && len(g) != 3 || i == 0 && (g == "" || g[0] == '0') {
			return false
		}
	}
	return len(groups) > 1
}

// ParseSI returns the SI value of a number with an optional unit. A bare number is in u's.
func ParseSI(s string, q Quantity, u System) (float64, error) {
	v, name, err := SplitNumber(s)
	if err != nil {
		return 0, err
	}
	size, ok := u.unitSize(name, q)
	switch {
	case !ok && q == Ratio:
		return 0, fmt.Errorf("\"%s\" is the wrong unit: this is a plain number", text.Excerpt(name))
	case !ok:
		return 0, fmt.Errorf("\"%s\" is the wrong unit: use %s", text.Excerpt(name), strings.Join(q.UnitNames(), ", "))
	case math.Abs(v) > 1e100:
		return 0, errors.New("far too large")
	}
	return v * size, nil
}

// Parse reads a number with an optional unit, such as "150 mm", and returns it in u's unit for q.
func (u System) Parse(s string, q Quantity) (float64, error) {
	if v, name, err := SplitNumber(s); err == nil && name == "" && math.Abs(v) <= 1e100 {
		return v, nil // a trip through SI could move its last digit
	}
	v, err := ParseSI(s, q, u)
	return u.FromSI(v, q), err
}
