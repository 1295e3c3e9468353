package safefile

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"path/filepath"
	"strings"
	"time"

	"allot/internal/catalogue"
)

// replacement takes a name from a file that someone may be saving at that very
// moment. No system can replace a file only if it is unchanged, so the order is
// turned round: the file is displaced to a temporary name, where no new save can
// reach it, and is looked at there.
//
// The invariant is that a file is deleted only after it has been seen, under a
// temporary name, to be open to no writer and to hold either the content that was
// expected (before) or the content that we wrote (after).
type replacement struct {
	dir           *Dir
	name          string
	before, after Digest // after is Absent if the file is only to be removed
	keepAs        string // as in [Draft.PublishAndKeep], or ""
}

// RemoveIf removes a file if it has the content old. If it has any other, it
// stays, and the error is [ErrChanged] or [ErrInUse].
func (d *Dir) RemoveIf(name string, old Digest) error {
	r := replacement{dir: d, name: name, before: old}
	displaced := r.tempName()
	err := r.checkIdle()
	if err == nil {
		err = d.rename(name, displaced)
	}
	if err == nil {
		err = r.verify(displaced)
	}
	return asChange(err)
}

func (r replacement) replace(draft string) error {
	if err := r.checkIdle(); err != nil {
		return err
	}
	// An exchange leaves the displaced file under the name of the incoming one.
	incoming := r.tempName()
	if err := r.dir.rename(draft, incoming); err != nil {
		return err
	}
	displaced, err := r.swap(incoming)
	if err == nil {
		return r.verify(displaced)
	}
	_ = r.dir.Remove(incoming) // failing that, Sweep will
	if displaced != "" {
		err = cmp.Or(r.abandon(displaced), err)
	}
	return err
}

// checkIdle spares a file that is plainly in use from being moved at all.
func (r replacement) checkIdle() error {
	f, err := r.dir.openIdle(r.name)
	if err == nil {
		f.Close()
	}
	return err
}

// swap gives incoming the name, and returns where the file that had it is now.
// Without an atomic exchange the name is free for an instant. If a save takes it
// then, swap fails with a file displaced and incoming where it was.
func (r replacement) swap(incoming string) (displaced string, err error) {
	switch err := r.dir.exchange(incoming, r.name); {
	case err == nil:
		return incoming, nil
	case !errors.Is(err, errors.ErrUnsupported):
		return "", err
	}
	displaced = r.tempName()
	if err := r.dir.rename(r.name, displaced); err != nil {
		return "", err
	}
	return displaced, r.dir.renameIfFree(incoming, r.name)
}

// holds reports whether a file has the content, and is open to no writer who could
// change it. It compares a prefix, because [Sweep] has only the part of each digest
// that fits in a temporary name.
func (r replacement) holds(name string, content Digest) bool {
	f, err := r.dir.openIdle(name)
	if err != nil {
		return false
	}
	defer f.Close()
	found, err := ReadDigest(f)
	return err == nil && content != Absent && strings.HasPrefix(string(found), string(content))
}

// verify deletes the displaced file, or moves it to keepAs, if it is the expected one.
// Otherwise it is somebody's save, and is put back.
func (r replacement) verify(displaced string) error {
	if !r.holds(displaced, r.before) {
		return cmp.Or(r.putBack(displaced), ErrChanged)
	}
	if r.keepAs == "" || r.dir.rename(displaced, r.keepAs) != nil {
		_ = r.dir.Remove(displaced) // failing that, Sweep will
	}
	return nil
}

// abandon deals with the displaced file of a replacement that was not completed.
func (r replacement) abandon(displaced string) error {
	if err := r.dir.renameIfFree(displaced, r.name); !errors.Is(err, fs.ErrExist) {
		return r.logIfStranded(displaced, err)
	}
	return r.verify(displaced)
}

// putBack returns a save to its name, in place of the file that we wrote. If a later
// save has the name, this one gets a name of its own.
func (r replacement) putBack(save string) error {
	if err := r.dir.renameIfFree(save, r.name); !errors.Is(err, fs.ErrExist) {
		return r.logIfStranded(save, err)
	}
	if !r.holds(r.name, r.after) {
		return r.keepUnderNewName(save)
	}
	ours, err := r.swap(save)
	if err != nil {
		err = r.keepUnderNewName(save)
	}
	switch {
	case ours == "":
	case r.holds(ours, r.after):
		_ = r.dir.Remove(ours) // failing that, Sweep will
	default: // Somebody saved over our file just before the swap.
		err = errors.Join(err, r.keepUnderNewName(ours))
	}
	return err
}

// keepUnderNewName gives a name of its own to one of two saves that both came during the replacement.
func (r replacement) keepUnderNewName(save string) error {
	ext := filepath.Ext(r.name)
	stem := strings.TrimSuffix(shortened(r.name), ext)
	name := catalogue.SavedMeanwhileName.With(stem, time.Now().Format("2006-01-02 15.04.05.000000")) + ext
	err := r.dir.renameIfFree(save, name)
	if err == nil {
		slog.Warn("two saves came at once, and both are kept", "file", filepath.Join(r.dir.Path(), r.name), "other", name)
	}
	return r.logIfStranded(save, err)
}

// logIfStranded logs where a file is left if it could not be given a name.
func (r replacement) logIfStranded(temp string, err error) error {
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		slog.Error("a file is left under a temporary name until the next start", "file", r.name, "at", filepath.Join(r.dir.Path(), temp), "error", err)
	}
	return err
}

const (
	// tempDigits is how much of each digest a temporary name has room for.
	tempDigits = 12
	// longestTempBase leaves room for the rest of a temporary name in 255 bytes.
	longestTempBase = 200
)

// tempName returns an unused name that says all that [Sweep] must know to finish
// the replacement after a crash.
func (r replacement) tempName() string {
	return fmt.Sprintf("%s%s-%.*s-%.*s-%s%s", tempPrefix, randomText(), tempDigits, r.before, tempDigits, r.after, shortened(r.name), tempSuffix)
}

// replacementOf reads the part of a temporary name between its prefix and suffix.
func replacementOf(dir *Dir, text string) (replacement, bool) {
	fields := strings.SplitN(text, "-", 4)
	if len(fields) < 4 {
		return replacement{}, false
	}
	return replacement{dir: dir, before: Digest(fields[1]), after: Digest(fields[2]), name: fields[3]}, true
}

// shortened cuts the middle out of a very long name, and so keeps its extension.
func shortened(name string) string {
	if len(name) <= longestTempBase {
		return name
	}
	return strings.ToValidUTF8(name[:longestTempBase/2]+name[len(name)-longestTempBase/2:], "")
}
