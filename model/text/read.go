package text

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
)

// Read returns the text of a file of at most limitMB megabytes, with "\n" ending its lines.
// It reads UTF-8 and UTF-16, with or without a byte-order mark, and else Windows-1252 or the encoding of a [*Source].
func Read(r io.Reader, limitMB int) (s string, err error) {
	source, ok := r.(*Source)
	if !ok {
		source = &Source{Reader: r}
	}
	s, source.Guessed, err = Decode(source.Reader, limitMB, source.Encoding)
	return s, err
}

// A Source carries the name of a file's encoding to whichever reader calls [Read] on it.
type Source struct {
	io.Reader
	Encoding string // as for [Decode]
	Guessed  bool   // what that reported
}

// Decode is like [Read]. A file that is neither UTF-8 nor UTF-16 is read in the named encoding, such as "windows-1251".
// With no name it reports whether its guess of Windows-1252 decided any letter.
func Decode(r io.Reader, limitMB int, name string) (s string, guessed bool, err error) {
	named, err := htmlindex.Get(cmp.Or(name, "windows-1252"))
	if err != nil {
		return "", false, fmt.Errorf("unknown encoding \"%s\": try one like windows-1250, windows-1251, shift_jis or gbk", Excerpt(name))
	}
	limit := limitMB << 20
	data, err := io.ReadAll(io.LimitReader(r, int64(limit)+1))
	if err != nil {
		return "", false, err
	}
	if len(data) > limit {
		return "", false, fmt.Errorf("larger than the limit of %d MB", limitMB)
	}
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")) {
		return "", false, errors.New("a workbook or archive, not text: save it as CSV")
	}
	if e := detect(data, named); e != nil {
		// °, ², ³ and µ are at the same places in most code pages.
		guessed = e == named && name == "" && slices.ContainsFunc(data, func(b byte) bool { return b >= 0x80 && !slices.Contains([]byte{0xa0, 0xb0, 0xb2, 0xb3, 0xb5}, b) })
		if data, err = e.NewDecoder().Bytes(data); err != nil {
			return "", false, err
		}
	}
	s = strings.TrimRight(strings.TrimLeft(string(data), "\ufeff"), "\x1a")
	if strings.ContainsRune(s, 0) {
		return "", false, errors.New("not text in UTF-8, UTF-16 or Windows-1252")
	}
	return strings.ReplaceAll(strings.ReplaceAll(s, "\r\n", "\n"), "\r", "\n"), guessed, nil
}

// detect returns nil for UTF-8.
func detect(data []byte, otherwise encoding.Encoding) encoding.Encoding {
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
		return otherwise
	}
	return nil
}
