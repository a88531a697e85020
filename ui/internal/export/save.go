package export

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"syscall"

	"soilarch/model/text"
)

// Save replaces a file in one step where its folder allows that, so that a failure leaves the old one whole.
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

// descriptor matches the name of a file that is already open.
var descriptor = regexp.MustCompile(`^/(dev|proc/[^/]+(/task/\d+)?)/fd/\d+$`)

func save(name string, data []byte) error {
	name, err := follow(name)
	if err != nil {
		return err
	}
	old, err := os.Stat(name)
	switch {
	case err != nil:
		return replace(name, data, nil)
	case !old.Mode().IsRegular() || descriptor.MatchString(name):
		return write(name, os.O_APPEND, data) // a device, a pipe or a log must not be replaced
	case old.Mode().Perm()&0o200 == 0:
		return fs.ErrPermission
	}
	if err := write(name, 0, nil); err != nil { // replacing would get round the file's own permissions
		return err
	}
	if err = replace(name, data, old); !errors.Is(err, fs.ErrPermission) && !errors.Is(err, syscall.EROFS) && !errors.Is(err, syscall.EBUSY) {
		return err
	}
	// The folder is read-only, or the file is mounted. It is cut to length last, so that it is never empty.
	if err := write(name, 0, data); err != nil {
		return err
	}
	return os.Truncate(name, int64(len(data)))
}

// follow returns where a name's symbolic links end, also if no file is there yet.
func follow(name string) (string, error) {
	for range 40 {
		folder, base := filepath.Split(name)
		folder, err := filepath.EvalSymlinks(cmp.Or(folder, "."))
		if err != nil {
			return "", err
		}
		name = filepath.Join(folder, base)
		target, notLink := os.Readlink(name)
		if isLink := notLink == nil; !isLink || descriptor.MatchString(name) {
			return name, nil
		} else if name = target; !filepath.IsAbs(target) {
			name = folder + string(filepath.Separator) + target
		}
	}
	return "", syscall.ELOOP
}

func write(name string, flags int, data []byte) error {
	f, err := os.OpenFile(name, os.O_WRONLY|flags, 0)
	if err != nil {
		return err
	}
	_, err = f.Write(data)
	return cmp.Or(err, f.Close())
}

func replace(name string, data []byte, old fs.FileInfo) error {
	temporary := filepath.Join(filepath.Dir(name), ".soilarch-"+rand.Text())
	f, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if old != nil {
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
