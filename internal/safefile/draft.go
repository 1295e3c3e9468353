package safefile

import (
	"bufio"
	"crypto/rand"
	"crypto/sha256"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Temporary files are hidden, and have an extension that OneDrive does not synchronise.
const (
	tempPrefix = ".allot-"
	tempSuffix = ".tmp"
)

const (
	randomLetters   = 12 // 60 bits, so that two processes never choose the same name
	writeBufferSize = 32 << 10
)

func randomText() string { return rand.Text()[:randomLetters] }

// tempName returns an unused name of the kind that [Sweep] clears away.
func tempName() string { return tempPrefix + randomText() + tempSuffix }

// Draft is a written file that has no name yet.
type Draft struct {
	dir    *Dir
	name   string   // "" once it is published
	file   *os.File // nil once it is synced
	digest Digest
}

// NewDraft has write fill a new file in d. The file has these rights, or the
// usual ones if they are nil. The caller must call Discard.
func (d *Dir) NewDraft(rights *Rights, write func(io.Writer) error) (*Draft, error) {
	draft := &Draft{dir: d, name: tempName()}
	var err error
	if draft.file, err = d.create(draft.name, rights); err != nil {
		return nil, err
	}
	filled := false
	defer func() { // deferred, because write may panic
		if !filled {
			draft.Discard()
		}
	}()
	content := sha256.New()
	buffer := bufio.NewWriterSize(io.MultiWriter(draft.file, content), writeBufferSize)
	if err := write(buffer); err != nil {
		return nil, err
	}
	if err := buffer.Flush(); err != nil {
		return nil, err
	}
	draft.digest, filled = digestOf(content), true
	return draft, nil
}

// Discard removes the draft, unless it was published.
func (d *Draft) Discard() {
	if d.file != nil {
		d.file.Close()
	}
	if d.name != "" {
		_ = d.dir.Remove(d.name) // failing that, Sweep will
	}
}

// Sync puts the draft on the disk. Publish does so too; calling it first
// shortens the time between the caller's last checks and the renaming.
func (d *Draft) Sync() error {
	if d.file == nil {
		return nil
	}
	err := d.file.Sync()
	if errors.Is(err, errors.ErrUnsupported) {
		err = nil
	}
	err = errors.Join(err, d.file.Close())
	d.file = nil
	setHidden(filepath.Join(d.dir.Path(), d.name), false)
	return err
}

// Publish gives the draft its name, in place of a file with the content old,
// which may be [Absent]. If anything else is there, it stays there, and the
// error is [ErrChanged] or [ErrInUse].
func (d *Draft) Publish(name string, old Digest) error { return d.PublishAndKeep(name, old, "") }

// PublishAndKeep is like Publish, but the replaced file then takes the place of
// the file at keepAs, a path below the folder. Should a program write to the
// replaced file even later, through a handle that could not be seen, its save
// is found there.
func (d *Draft) PublishAndKeep(name string, old Digest, keepAs string) error {
	err := d.Sync()
	switch {
	case err != nil:
	case old != Absent:
		err = replacement{d.dir, name, old, d.digest, keepAs}.replace(d.name)
	default:
		err = d.dir.renameIfFree(d.name, name)
	}
	if err == nil {
		d.name = ""
	}
	return asChange(err)
}

// asChange recognises the errors of a name that was taken or given up meanwhile.
func asChange(err error) error {
	if errors.Is(err, fs.ErrExist) || errors.Is(err, fs.ErrNotExist) {
		return ErrChanged
	}
	return err
}

func (d *Dir) draftOf(data []byte, rights *Rights) (*Draft, error) {
	return d.NewDraft(rights, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// Write drafts data and publishes it.
func (d *Dir) Write(name string, data []byte, rights *Rights, old Digest) error {
	draft, err := d.draftOf(data, rights)
	if err != nil {
		return err
	}
	defer draft.Discard()
	return draft.Publish(name, old)
}

// Overwrite replaces a file that only allot writes, whatever it holds. A reader
// always finds the old file or the new.
func (d *Dir) Overwrite(name string, data []byte) error {
	draft, err := d.draftOf(data, nil)
	if err != nil {
		return err
	}
	defer draft.Discard()
	if err = draft.Sync(); err == nil {
		err = d.rename(draft.name, name)
	}
	return err
}
