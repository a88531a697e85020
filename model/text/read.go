package text

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// Read returns the text of a file of at most limitMB megabytes, with "\n" ending its lines.
// It reads UTF-8 and UTF-16, with or without a byte-order mark, and else Windows-1252.
func Read(r io.Reader, limitMB int) (string, error) {
	limit := limitMB << 20
	data, err := io.ReadAll(io.LimitReader(r, int64(limit)+1))
	if err != nil {
		return "", err
	}
	if len(data) > limit {
		return "", fmt.Errorf("larger than the limit of %d MB", limitMB)
	}
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")) {
		return "", errors.New("a workbook or archive, not text: save it as CSV")
	}
	if e := detect(data); e != nil {
		if data, err = e.NewDecoder().Bytes(data); err != nil {
			return "", err
		}
	}
	s := strings.TrimRight(strings.TrimLeft(string(data), "\ufeff"), "\x1a")
	if strings.ContainsRune(s, 0) {
		return "", errors.New("not text in UTF-8, UTF-16 or Windows-1252")
	}
	return strings.ReplaceAll(strings.ReplaceAll(s, "\r\n", "\n"), "\r", "\n"), nil
}

// detect returns nil for UTF-8.
func detect(data []byte) encoding.Encoding {
	// Digits and line ends have a zero high byte in UTF-16, and its place gives the byte order.
	var zeros [2]int
	for i, b := range data[:min(len(data), 512)] {
		if b == 0 {
			zeros[i%2]++
		}
	}
	many := min(len(data), 512) / 8
	switch {
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}), zeros[0] > many && zeros[0] > zeros[1]:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}), zeros[1] > many:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case !utf8.Valid(data):
		return charmap.Windows1252
	}
	return nil
}
