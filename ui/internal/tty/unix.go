//go:build !windows

package tty

import (
	"io"
	"os"
)

// Keyboard returns a terminal as a file whose input has passed through [WholeMarkers].
func Keyboard(f *os.File) io.Reader { return keyboard{f, WholeMarkers(f)} }

type keyboard struct {
	*os.File
	keys io.Reader
}

func (k keyboard) Read(p []byte) (int, error) { return k.keys.Read(p) }

// AllowEscapes has a terminal act on escape codes until restore is called, and reports whether it can.
func AllowEscapes(*os.File) (restore func(), ok bool) { return func() {}, true }
