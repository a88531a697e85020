package table

import (
	"fmt"
	"strings"

	"soilarch/model"
	"soilarch/model/text"
)

// decimalMarks records which marks a table's unambiguous numbers use.
type decimalMarks struct{ point, comma bool }

// number returns the digits and marks that a cell begins with.
func number(cell string) string {
	if end := strings.IndexFunc(cell, func(r rune) bool { return !strings.ContainsRune("0123456789.,+-", r) }); end >= 0 {
		return cell[:end]
	}
	return cell
}

// ambiguousMark returns the mark of a number like 1,500 or 1.500, and "" for any other.
func ambiguousMark(n string) string {
	if i := strings.IndexAny(n, ".,"); i >= 0 && len(n)-i == 4 && model.Grouped(n, n[i:i+1]) {
		return n[i : i+1]
	}
	return ""
}

func (m *decimalMarks) see(cell string) {
	n := number(cell)
	if i := strings.LastIndexAny(n, ".,"); i >= 0 && !model.Grouped(n, n[i:i+1]) {
		m.point, m.comma = m.point || n[i] == '.', m.comma || n[i] == ','
	}
}

// withPoint rewrites a decimal comma. For a number like 1,500 it goes by the rest of the
// table, then by the delimiter's convention, and refuses where neither says what the mark is.
func (m decimalMarks) withPoint(cell string, delimiter byte) (string, error) {
	n := number(cell)
	switch mark := ambiguousMark(n); {
	case mark == "," && !m.point && (m.comma || delimiter == ';'):
	case mark == "." && !m.comma && (m.point || delimiter != ';'):
	case mark == "," && m.point && !m.comma, mark == "." && m.comma && !m.point:
		return strings.Replace(cell, mark, "", 1), nil // the table's decimal mark is the other one
	case mark != "":
		return "", fmt.Errorf("%s is ambiguous: write %s or %s0", text.Excerpt(n), strings.Replace(n, mark, "", 1), n)
	}
	if strings.Count(n, ",") == 1 && !strings.Contains(n, ".") {
		return strings.Replace(cell, ",", ".", 1), nil
	}
	return cell, nil
}
