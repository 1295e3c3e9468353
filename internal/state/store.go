package state

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/gofrs/flock"

	"allot/internal/safefile"
)

const (
	private   = safefile.Private
	stateFile = "state.json"
	lockFile  = "lock"
)

// ErrLocked means that another watcher has the folder.
var ErrLocked = errors.New("another allot is already watching it; stop that one first, or see what it is doing with `allot status`")

// Store is a watcher's hold on a folder. It lives in the folder's .allot or, if
// the folder cannot be written to, in the user's cache.
type Store struct {
	folder string
	home   *safefile.Dir
	lock   *flock.Flock
	locked fs.FileInfo
}

// Open locks the folder. The lock is the system's, and so ends with the process.
func Open(folder string) (*Store, error) {
	if _, err := os.Stat(folder); err != nil {
		return nil, err
	}
	if isLocked(cacheHome(folder)) {
		return nil, ErrLocked
	}
	s, err := openHome(folder, ownHome(folder))
	if err != nil && !errors.Is(err, ErrLocked) && os.MkdirAll(cacheDir(), 0o700) == nil {
		return openHome(folder, cacheHome(folder))
	}
	return s, err
}

func openHome(folder, home string) (*Store, error) {
	top, err := safefile.OpenDir(filepath.Dir(home))
	if err != nil {
		return nil, err
	}
	defer top.Close()
	s := &Store{folder: folder}
	if s.home, err = top.Descend(filepath.Base(home)); err != nil {
		return nil, err
	}
	if err := s.acquire(filepath.Join(home, lockFile)); err != nil {
		s.Close()
		return nil, err
	}
	// The file is made whole or not at all, because an empty one means a full disk.
	_ = s.home.Overwrite(healthFile, bytes.Repeat([]byte{' '}, healthSize))
	return s, nil
}

// A watcher keeps trying for the lock for a while, because `allot status` holds it
// for an instant to see whether it is free.
const (
	lockWait  = time.Second
	lockRetry = 20 * time.Millisecond
)

func (s *Store) acquire(path string) error {
	// Made through the Dir, so that a link in its place creates nothing outside.
	f, err := s.home.OpenFile(lockFile, os.O_RDONLY|os.O_CREATE)
	if err != nil {
		return err
	}
	s.locked, err = f.Stat()
	f.Close()
	if err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(context.Background(), lockWait)
	defer cancel()
	s.lock = flock.New(path)
	if _, err = s.lock.TryLockContext(ctx, lockRetry); errors.Is(err, context.DeadlineExceeded) {
		return ErrLocked
	}
	return err
}

// Held reports whether the lock is still the folder's. It is not once the folder
// has been deleted, replaced or mounted anew, and a lock in the cache gives way
// to one in the folder.
func (s *Store) Held() bool {
	own := ownHome(s.folder)
	return s.livesIn(own) || s.livesIn(cacheHome(s.folder)) && !isLocked(own)
}

func (s *Store) livesIn(home string) bool {
	info, err := os.Stat(filepath.Join(home, lockFile))
	return err == nil && os.SameFile(info, s.locked)
}

func isLocked(home string) bool {
	probe := flock.New(filepath.Join(home, lockFile), flock.SetFlag(os.O_RDONLY))
	defer probe.Close()
	free, err := probe.TryRLock()
	return err == nil && !free
}

// Close gives up the folder.
func (s *Store) Close() {
	if s.lock != nil {
		s.lock.Close()
	}
	s.home.Close()
}

// Load returns the saved state, or nil if there is none.
func (s *Store) Load() (*Folder, error) {
	data, _ := s.home.ReadFile(stateFile) // A new folder has none.
	return parse(s.folder, data)
}

// Save replaces the saved state.
func (s *Store) Save(lastRun time.Time, scope string, files map[string]*Entry) error {
	data, err := json.Marshal(Folder{version, s.folder, time.Now().UTC(), lastRun, scope, files})
	if err != nil {
		return err
	}
	return s.home.Overwrite(stateFile, data)
}

// Read returns a folder's latest saved state, or nil if it was never watched,
// and the health of the watcher that has it now, or nil if none has.
func Read(folder string) (latest *Folder, watcher *Health, err error) {
	for _, home := range []string{ownHome(folder), cacheHome(folder)} {
		data, err := os.ReadFile(filepath.Join(home, stateFile))
		if errors.Is(err, fs.ErrPermission) {
			return nil, nil, fmt.Errorf("cannot read the state of %s: %w", folder, err)
		}
		f, err := parse(folder, data)
		if err != nil {
			return nil, nil, err
		}
		if f != nil && (latest == nil || f.Updated.After(latest.Updated)) {
			latest = f
		}
		if watcher == nil && isLocked(home) {
			watcher = new(readHealth(home))
		}
	}
	return latest, watcher, nil
}

func ownHome(folder string) string   { return filepath.Join(folder, private) }
func cacheHome(folder string) string { return filepath.Join(cacheDir(), key(folder)) }

func cacheDir() string {
	dir, err := os.UserCacheDir()
	if err != nil { // a service may have no home
		return filepath.Join(os.TempDir(), fmt.Sprint("allot-", os.Getuid()))
	}
	return filepath.Join(dir, "allot")
}

// key turns a path into part of a file name.
func key(path string) string {
	const digits = 16
	return string(safefile.DigestOf([]byte(path))[:digits])
}

// The list of recent folders has a path on each line, below a line with its
// version. The first release wrote the paths alone.
const (
	recentFile   = "watched.txt"
	recentHeader = "allot/2\n"
)

// Remember notes the folders that this user is watching, for Recent. A failure
// only means that `allot status` has to be given the folder.
func Remember(folders []string) {
	if os.MkdirAll(cacheDir(), 0o700) == nil {
		_ = os.WriteFile(filepath.Join(cacheDir(), recentFile), []byte(recentHeader+strings.Join(folders, "\n")), 0o600)
	}
}

// Recent returns the folders that this user watched last, if any are known.
func Recent() []string {
	data, _ := os.ReadFile(filepath.Join(cacheDir(), recentFile))
	return strings.FieldsFunc(strings.TrimPrefix(string(data), recentHeader), func(r rune) bool { return r == '\n' })
}
