package serve

import (
	"cmp"
	"crypto/ed25519"
	"encoding/pem"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	gossh "golang.org/x/crypto/ssh"
)

// hostKey returns the text of a key file, and makes the file if it is missing. The key library is not left to do that,
// because it changes the mode of the folder.
func hostKey(name string) ([]byte, error) {
	if key, err := os.ReadFile(name); !errors.Is(err, fs.ErrNotExist) {
		return key, err
	}
	_, private, err := ed25519.GenerateKey(nil)
	if err != nil {
		return nil, err
	}
	block, errBlock := gossh.MarshalPrivateKey(private, "")
	public, errPublic := gossh.NewPublicKey(private.Public())
	if err := cmp.Or(errBlock, errPublic, os.MkdirAll(filepath.Dir(name), 0o700)); err != nil {
		return nil, err
	}
	key := pem.EncodeToMemory(block)
	if err := os.WriteFile(name, key, 0o600); err != nil {
		return nil, err
	}
	return key, os.WriteFile(name+".pub", gossh.MarshalAuthorizedKey(public), 0o644)
}
