// Package export writes figures, tables and calculation sheets to files.
package export

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"soilarch/model"
	"soilarch/model/text"
	"soilarch/ui/internal/plot"
	"soilarch/ui/internal/screen"
)

// ErrExtension reports a file name that says no known format.
var ErrExtension = errors.New("the name must end in .svg, .png, .csv or .txt, or in .gif for an experiment")

// Options say how a figure is written.
type Options struct {
	Inputs        []model.Input // which a slide states
	Width, Height int           // of a .txt file
	Style         screen.Style
}

// Figure returns a figure in the format that the file's extension names.
func Figure(f model.Figure, name string, t Options) ([]byte, error) {
	switch strings.ToLower(filepath.Ext(name)) {
	case ".svg":
		return svg(f, t.Inputs)
	case ".png":
		return png(f, t.Inputs)
	case ".csv":
		return figureCSV(f), nil
	case ".txt":
		return []byte(plot.Render(f, t.Width, t.Height, screen.Look{Style: t.Style}) + "\n"), nil
	}
	return nil, fmt.Errorf("%s: %w", text.Excerpt(name), ErrExtension)
}

// Save replaces a file in one step, so that a failure leaves the old one whole.
// It keeps an existing file's permissions, and writes through a symbolic link.
func Save(name string, data []byte) error {
	if err := save(name, data); err != nil {
		return fmt.Errorf("cannot write %s: %w", text.Clean(name), Cause(err))
	}
	return nil
}

// Cause strips the operation and path from a file error, for a message that names the file itself.
func Cause(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	} else if e, ok := errors.AsType[*os.LinkError](err); ok {
		return e.Err
	}
	return err
}

func save(name string, data []byte) error {
	old, statErr := os.Stat(name)
	if statErr == nil && !old.Mode().IsRegular() {
		return os.WriteFile(name, data, 0o666) // a device or a pipe must not be replaced
	} else if statErr == nil && old.Mode().Perm()&0o200 == 0 {
		return fs.ErrPermission
	}
	if target, err := filepath.EvalSymlinks(name); err == nil {
		name = target
	}
	temporary := filepath.Join(filepath.Dir(name), ".soilarch-"+rand.Text())
	f, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if statErr == nil {
		_ = f.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	_, writeErr := f.Write(data)
	syncErr, closeErr := f.Sync(), f.Close()
	if err = cmp.Or(writeErr, syncErr, closeErr); err == nil {
		err = os.Rename(temporary, name)
	}
	if err != nil {
		_ = os.Remove(temporary)
	}
	return err
}
