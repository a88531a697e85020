package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"soilarch/model"
	"soilarch/model/table"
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
	v, err = read(f)
	return v, InFile(name, err)
}

// WriteFile saves data under a name.
func (a *Console) WriteFile(name string, data []byte) error {
	if a.Remote {
		return errRemoteFile
	}
	return Failed(export.Save(name, data))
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

// ReadTable reads a table, and passes its notes on to the user.
func (a *Console) ReadTable(name string, s model.Scenario, role table.Role) (*table.Table, error) {
	t, err := ReadFile(a, name, func(r io.Reader) (*table.Table, error) { return table.Read(r, s, role) })
	if err != nil {
		return nil, err
	}
	for _, note := range t.Notes {
		a.Warn(name + ": " + note)
	}
	return t, nil
}

// IsFileName reports whether an argument is a file and not a topic or lesson.
func IsFileName(arg string) bool {
	return strings.EqualFold(filepath.Ext(arg), ".toml") || strings.ContainsAny(arg, `/\`)
}
