package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"soilarch/model/text"
	"soilarch/ui/internal/export"
)

// Commands reach files only through ReadFile and WriteFile, which refuse a remote user
// even if a flag or an argument should slip past the allow-list.
var errRemoteFile = errors.New("files are not available over SSH")

// ReadFile reads the named file, or standard input for "-".
func ReadFile[T any](a *Console, name string, read func(io.Reader) (T, error)) (v T, err error) {
	if a.Remote {
		return v, errRemoteFile
	}
	f := os.Stdin
	if name != "-" {
		if f, err = os.Open(name); err != nil {
			return v, fmt.Errorf("cannot read %s: %w", text.Clean(name), export.Cause(err))
		}
		defer f.Close()
	}
	source := &text.Source{Reader: f, Encoding: a.encoding}
	if v, err = read(source); source.Guessed {
		a.Warn(name + ": this is not UTF-8, and is read as Windows-1252. If its text comes out garbled, name its code page, as in --encoding windows-1251.")
	}
	return v, InFile(name, err)
}

// WriteFile saves data under a name, or writes it to standard output for "-".
func (a *Console) WriteFile(name string, data []byte) (err error) {
	switch {
	case a.Remote:
		return errRemoteFile
	case name == "-" || isOpenAs(name, os.Stdout):
		_, err = a.Out.Write(data)
	case isOpenAs(name, os.Stderr):
		_, err = a.Err.Write(data)
	default:
		err = export.Save(name, data)
	}
	return Failed(err)
}

// isOpenAs reports whether a name, such as /dev/stdout, leads to a stream. Opening it anew would wipe what it is appended to.
func isOpenAs(name string, stream *os.File) bool {
	named, errNamed := os.Stat(name)
	open, errOpen := stream.Stat()
	return errNamed == nil && errOpen == nil && os.SameFile(named, open)
}

// EncodingFlag declares --encoding.
func (a *Console) EncodingFlag(c *cobra.Command) {
	c.Flags().Var(parsed{"NAME", func(name string) error {
		a.encoding = name
		_, _, err := text.Decode(strings.NewReader(""), 1, name)
		return err
	}}, "encoding", "the code page of files that are not UTF-8 or UTF-16, such as windows-1251")
}

// InFile puts the file's name before each line of an error.
func InFile(name string, err error) error {
	if err == nil {
		return nil
	}
	prefix := text.Clean(name) + ": "
	return errors.New(prefix + strings.ReplaceAll(export.Cause(err).Error(), "\n", "\n"+prefix))
}

// DisplayName returns what a legend calls a file.
func DisplayName(path string) string {
	if path == "-" {
		return "data"
	}
	return text.Excerpt(filepath.Base(path))
}

// IsFileName reports whether an argument is a file and not a topic or lesson.
func IsFileName(arg string) bool {
	return strings.EqualFold(filepath.Ext(arg), ".toml") || strings.ContainsAny(arg, `/\`)
}
