package ui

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

// Commands reach files only through readFile and writeFile, which refuse a remote user
// even if a flag or an argument should slip past the allow-list.
var errRemoteFile = errors.New("files are not available over SSH")

// readFile reads the named file, or standard input for "-".
func readFile[T any](a *app, name string, read func(io.Reader) (T, error)) (v T, err error) {
	if a.remote {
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
	return v, inFile(name, err)
}

func (a *app) writeFile(name string, data []byte) error {
	if a.remote {
		return errRemoteFile
	}
	return failed(export.Save(name, data))
}

// inFile puts the file's name before each line of an error.
func inFile(name string, err error) error {
	if err == nil {
		return nil
	}
	prefix := text.Clean(name) + ": "
	return errors.New(prefix + strings.ReplaceAll(export.Cause(err).Error(), "\n", "\n"+prefix))
}

func displayName(path string) string {
	if path == "-" {
		return "data"
	}
	return text.Excerpt(filepath.Base(path))
}

func (a *app) readTable(name string, s model.Scenario, role table.Role) (*table.Table, error) {
	t, err := readFile(a, name, func(r io.Reader) (*table.Table, error) { return table.Read(r, s, role) })
	if err != nil {
		return nil, err
	}
	for _, note := range t.Notes {
		a.warn(name + ": " + note)
	}
	return t, nil
}
