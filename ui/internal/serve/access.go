package serve

import (
	"crypto/sha256"
	"crypto/subtle"
	"errors"
	"fmt"
	"hash/maphash"
	"log/slog"
	"net"
	"slices"
	"strings"
	"time"

	"charm.land/ssh"
	"charm.land/wish/v2"

	"soilarch/model/text"
)

// Access says who may connect. With both keys and a password, either will do.
type Access struct {
	Keys     []ssh.PublicKey
	Password string
	Penalty  time.Duration // how long a wrong password holds up its address
	Open     bool          // whether anyone may, on an address other than loopback
}

// ParseKeys reads the text of an authorized_keys file.
func ParseKeys(source string) ([]ssh.PublicKey, error) {
	var keys []ssh.PublicKey
	for i, line := range strings.Split(source, "\n") {
		if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
			continue
		}
		key, _, options, _, err := ssh.ParseAuthorizedKey([]byte(line))
		if err != nil {
			return nil, fmt.Errorf("line %d is not a public key", i+1)
		} else if len(options) > 0 {
			return nil, fmt.Errorf("line %d has options before the key, which would not be enforced: remove them", i+1)
		}
		keys = append(keys, key)
	}
	if len(keys) == 0 {
		return nil, errors.New("it holds no key")
	}
	return keys, nil
}

func (a Access) options(loopback bool, log *slog.Logger) ([]ssh.Option, error) {
	var options []ssh.Option
	if len(a.Keys) > 0 {
		options = append(options, wish.WithPublicKeyAuth(func(_ ssh.Context, offered ssh.PublicKey) bool {
			return slices.ContainsFunc(a.Keys, func(k ssh.PublicKey) bool { return ssh.KeysEqual(k, offered) })
		}))
	}
	if a.Password != "" {
		options = append(options, wish.WithPasswordAuth(a.passwordHandler(log)))
	}
	switch {
	case a.Open && len(options) > 0:
		return nil, errors.New("--open lets anyone in, so it cannot go with keys or a password")
	case !a.Open && !loopback && len(options) == 0:
		return nil, errors.New("other machines could connect: give --authorized-keys FILE, --password-file FILE or SOILARCH_PASSWORD, or say --open")
	}
	return options, nil
}

// passwordHandler checks one password at a time for each address, and a wrong one holds up
// the next. Guessing in parallel is thus no quicker, yet a hall behind one address is never locked out.
func (a Access) passwordHandler(log *slog.Logger) ssh.PasswordHandler {
	var gates [256]chan struct{}
	for i := range gates {
		gates[i] = make(chan struct{}, 1)
	}
	seed, want := maphash.MakeSeed(), sha256.Sum256([]byte(a.Password))
	return func(ctx ssh.Context, password string) bool {
		host, _, _ := net.SplitHostPort(ctx.RemoteAddr().String())
		gate := gates[maphash.String(seed, host)%uint64(len(gates))]
		select {
		case gate <- struct{}{}:
			defer func() { <-gate }()
		case <-ctx.Done():
			return false
		}
		// Comparing digests hides the length too.
		if got := sha256.Sum256([]byte(password)); subtle.ConstantTimeCompare(got[:], want[:]) == 1 {
			return true
		}
		log.Warn("wrong password", "from", ctx.RemoteAddr().String(), "user", text.Excerpt(ctx.User()))
		time.Sleep(a.Penalty)
		return false
	}
}
