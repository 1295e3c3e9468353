package job

import (
	"errors"
	"io/fs"

	"allot/internal/safefile"
	"allot/sheets"
)

// The rules for where a result goes, which never cost anybody's work:
//
//   - A result replaces only a result of the same input that
//     nobody has ever saved. Past any other file it takes the next numbered name.
//   - A result that a planner has saved is an input from then on, and is
//     rewritten itself, like any workbook solved in place, after a backup.
//   - While the file to be replaced is open, the result goes to a stand-in,
//     which is removed once the file itself has been brought up to date.

// target is where a result goes.
type target struct {
	occupant
	note    stampNote // for the new stamp
	current bool      // the occupant already is this result
	isInput bool      // the occupant is the input
	blocker string    // the open file that this target stands in for, or ""

	// stale are the names at which earlier results of the input may remain.
	stale []string
}

// occupant is whatever has a name at present.
type occupant struct {
	name string
	info fs.FileInfo // nil if the name is free
	mark mark
}

func inspect(dir *safefile.Dir, name string) (o occupant, err error) {
	o.name = name
	if o.info, err = dir.Lstat(name); errors.Is(err, fs.ErrNotExist) {
		return o, nil
	}
	if err != nil || !isFile(o.info) {
		return o, err
	}
	f, err := dir.Open(name)
	if errors.Is(err, fs.ErrPermission) {
		return o, nil // somebody else's
	}
	if err != nil {
		return o, err
	}
	defer f.Close()
	o.mark = markOf(sheets.ReadStamp(f, o.info.Size()))
	return o, nil
}

// content returns the digest of the file that inspect found. It looks at the
// stamp once more afterwards, so that the digest is never that of a later save.
func (o occupant) content(dir *safefile.Dir) (safefile.Digest, error) {
	if o.info == nil {
		return safefile.Absent, nil
	}
	f, err := dir.Open(o.name)
	if errors.Is(err, fs.ErrNotExist) {
		return safefile.Absent, safefile.ErrChanged
	}
	if err != nil {
		return safefile.Absent, err
	}
	defer f.Close()
	digest, err := safefile.ReadDigest(f)
	if now, _ := f.Stat(); err == nil && (now == nil || now.Size() != o.info.Size() || markOf(sheets.ReadStamp(f, now.Size())) != o.mark) {
		err = safefile.ErrChanged
	}
	return digest, err
}

// remove removes the file, unless it has been saved since inspect found it.
func (o occupant) remove(dir *safefile.Dir) error {
	content, err := o.content(dir)
	if err != nil {
		return err
	}
	return dir.RemoveIf(o.name, content)
}

// chooseTarget finds the target for a result under the settings with this hash.
func (d *destination) chooseTarget(settings string) (target, error) {
	t, err := d.usualTarget(settings)
	if err != nil || t.current {
		return t, err
	}
	open := whileClosed(d.path(t.name))
	if open == nil || d.inPlace() {
		return t, open
	}
	o, err := inspect(d.dir, standIn(t.name))
	if err != nil {
		return t, err
	}
	substitute, ok := d.tryTarget(o, settings)
	if !ok || !substitute.current && whileClosed(d.path(o.name)) != nil {
		return t, open
	}
	substitute.blocker = d.path(t.name)
	return substitute, nil
}

func (d *destination) usualTarget(settings string) (target, error) {
	if d.rewrites() {
		return d.inputAsTarget(settings), nil
	}
	first := d.firstName()
	var chosen *target
	var stale []string
	for n := 1; ; n++ {
		o, err := inspect(d.dir, numbered(first, n))
		if err != nil {
			return target{}, err
		}
		if chosen != nil && o.info == nil {
			chosen.stale = stale
			return *chosen, nil
		}
		stale = append(stale, standIn(o.name))
		if chosen != nil {
			stale = append(stale, o.name)
		} else if t, ok := d.tryTarget(o, settings); ok {
			chosen = &t
		}
	}
}

// firstName is the first choice of name for a result that does not replace its input.
func (d *destination) firstName() string {
	if d.in.isResult() && !d.isBeside() {
		return d.in.name
	}
	return ResultName(d.in.name)
}

func (d *destination) newStampNote(name, settings string) stampNote {
	return stampNote{source: d.source(name), input: string(d.in.hash), settings: settings}
}

// tryTarget reports whether the result may have o's name. A result that a planner
// has taken over still counts as that of the save it was made from.
func (d *destination) tryTarget(o occupant, settings string) (target, bool) {
	n, made := d.newStampNote(o.name, settings), o.mark.note
	made.edits = ""
	t := target{occupant: o, note: n, current: d.task.Discovery == Watched && made == n}
	return t, t.current || o.info == nil || d.isReplaceable(o)
}

func (d *destination) inputAsTarget(settings string) target {
	n, m := d.newStampNote(d.in.name, settings), d.in.mark
	if m.kind == resultMark {
		n.source, n.input, n.edits = m.note.source, m.note.input, m.note.edits
	}
	if d.in.holdsNewWork() || !d.in.isResult() && n.edits == "" {
		n.edits = d.content()
	}
	t := target{
		occupant: occupant{d.in.name, d.in.info, m},
		note:     n,
		current:  d.task.Discovery == Watched && !m.edited && m.note == n,
		isInput:  true,
	}
	if d.in.isResult() {
		t.stale = []string{standIn(t.name)}
	}
	return t
}

// publish gives the draft its name, unless the input has been saved again.
func (d *destination) publish(draft *safefile.Draft, t target) (err error) {
	if err := draft.Sync(); err != nil {
		return err
	}
	old, backup := d.in.hash, ""
	if !t.isInput {
		old, err = t.content(d.dir)
	} else if d.in.holdsNewWork() {
		backup, err = d.in.backUp(d.task.Settings.Backups)
	}
	if err == nil && t.isInput {
		err = d.in.reread()
	}
	if err != nil {
		return err
	}
	// The file may have been opened since chooseTarget looked.
	if d.in.changed() || whileClosed(d.path(t.name)) != nil {
		return safefile.ErrChanged
	}
	return draft.PublishAndKeep(t.name, old, backup)
}

// resultNames are the names at which results of the input may stand.
func (d *destination) resultNames() (names []string) {
	for n := 1; ; n++ {
		name := numbered(d.firstName(), n)
		if _, err := d.dir.Lstat(name); err != nil && n > 1 {
			return names
		}
		names = append(names, name, standIn(name))
	}
}

// removeStale removes the input's untouched results among the stale names. If one has to
// stay for now, because it is open, removeStale returns its path.
func (d *destination) removeStale(stale []string) (open string) {
	for _, name := range stale {
		switch o, err := inspect(d.dir, name); {
		case err != nil || !d.isReplaceable(o):
		case whileClosed(d.path(name)) != nil:
			open = d.path(name)
		default:
			_ = o.remove(d.dir) // the next job tries again
		}
	}
	return open
}
