// Package job takes one workbook from its file to its result: it reads the
// bytes, solves the problems in them, reports the answers and puts the annotated
// workbook safely on disk. `allot solve` and the watcher run the same job.
//
// A job keeps no memory. What it needs to know of earlier jobs is in the stamps
// of their results, so running one twice is harmless.
package job

import (
	"cmp"
	"context"
	"errors"
	"io"
	"log/slog"
	"path/filepath"
	"runtime/debug"
	"time"

	"allot/internal/catalogue"
	"allot/internal/config"
	"allot/internal/pool"
	"allot/internal/safefile"
)

// Discovery is how allot came upon a file.
type Discovery int

// The ways to come upon a file.
const (
	Named   Discovery = iota // It is on the command line, and is solved even if it is a result.
	Listed                   // It is in a folder on the command line, where results are passed over.
	Watched                  // A watcher found it, and leaves a result that is up to date alone.
)

// Task is one file to solve.
type Task struct {
	Folder    string // the top of the tree that Settings.Out mirrors
	Path      string // relative to Folder
	Discovery Discovery
	Settings  config.Settings
	DryRun    bool

	// Known is the Content of an earlier outcome that still holds, or "".
	Known string
	// Patient leaves no problem file for a file that may still be being copied.
	Patient bool
	// NoProblemNote leaves a problem file if the workbook holds no problem.
	NoProblemNote bool
	// Ticket is admitted before the file is read. An error from that fails the file.
	Ticket pool.Ticket
}

// File is the path of the task's input.
func (t Task) File() string { return filepath.Join(t.Folder, t.Path) }

// Destination is the folder that the task's result goes to.
func (t Task) Destination() string {
	return filepath.Join(cmp.Or(t.Settings.Out, t.Folder), filepath.Dir(t.Path))
}

// Effect is what a job did.
type Effect int

// The effects. With the first two, the report is empty.
const (
	PassedOver Effect = iota + 1 // the file is allot's own output
	AsKnown                      // the file's content is Task.Known
	UpToDate                     // the result was there already
	Done                         // the file was solved, or it failed
)

// Outcome is how a job ended.
type Outcome struct {
	Effect  Effect
	Report  Report
	Content string // identifies what the planner saved
	Output  string // the path of the input's result or problem file, or ""

	// NoProblem is set if the file was read and holds nothing to solve.
	NoProblem bool
	// Blocker is a file that someone has open. The job should run again once it
	// is closed.
	Blocker string
	// Unfinished is the [SearchFingerprint] with which a search ran out of time or lacked
	// CBC, or "". The job should run again once they change.
	Unfinished string
	// Retry is set after a failure that may pass by itself.
	Retry bool
	// Unwritable says why the disk refused a write, or is "".
	Unwritable string
}

// attempts is how often a job starts over because a file changed under it.
const attempts = 3

// errReadmit means that the job has given up its place in the pool, to wait for another.
var errReadmit = errors.New("the job has to be admitted again")

// Run does the task. Its only error is ctx's; other failures are in the report.
func Run(ctx context.Context, t Task) (Outcome, error) {
	var need int64
	for attempt := 1; ; {
		j := job{Task: t, need: need, outcome: Outcome{Effect: Done, Report: newReport(t.File())}}
		err := j.runAndExplain(ctx)
		switch {
		case err == nil:
		case ctx.Err() != nil:
			return Outcome{}, ctx.Err()
		case errors.Is(err, errReadmit):
			need = j.need
			continue
		case errors.Is(err, safefile.ErrChanged) && t.Discovery != Watched && attempt < attempts:
			attempt++
			continue
		default:
			j.fail(err)
		}
		return j.outcome, nil
	}
}

type job struct {
	Task
	need    int64 // the bytes of memory that it needs, as far as is known
	outcome Outcome
	in      *input
	dest    *destination
}

// inputError is a fault of the input itself, which the planner is told of in a
// problem file. Any other error comes from the disk or from another program, and
// is worth another try.
type inputError struct {
	message   string
	transient bool // the file may be in the middle of being copied
}

func (r *inputError) Error() string { return r.message }

// runAndExplain runs the job, and explains an inputError or a panic in a problem file.
func (j *job) runAndExplain(ctx context.Context) (err error) {
	if j.in, err = locate(j.Task); err != nil {
		return err
	}
	defer j.in.dir.Close()
	j.dest = &destination{task: j.Task, in: j.in}
	defer j.dest.close()
	defer func() {
		if p := recover(); p != nil {
			slog.Error("panic", "file", j.File(), "value", p, "stack", string(debug.Stack()))
			err = &inputError{message: catalogue.OwnFaultOnFile.With(p)}
		}
		if r, ok := errors.AsType[*inputError](err); ok && ctx.Err() == nil && !j.DryRun && (!r.transient || !j.Patient) {
			j.leaveProblemFile(catalogue.ProblemFileFailed.With(j.in.name, r.message))
		}
	}()
	return j.run()
}

func (j *job) run() error {
	if err := j.in.readStamp(); err != nil {
		return err
	}
	if j.in.isOwnOutput(j.Discovery) {
		j.outcome.Effect = PassedOver
		return nil
	}
	if err := j.in.checkLimits(j.Settings.Limits); err != nil {
		return err
	}
	if j.isKnown() {
		return nil
	}
	if j.dest.inPlace() && !j.DryRun {
		if err := whileClosed(j.File()); err != nil {
			return err
		}
	}
	j.need = max(j.need, j.in.need(j.Settings.Limits))
	ctx, err := j.Ticket.Admit(j.need)
	if err != nil {
		return &inputError{message: err.Error()}
	}
	defer j.Ticket.Release()
	if err = j.solve(ctx); err != nil && errors.Is(context.Cause(ctx), pool.ErrSlow) {
		return errReadmit
	}
	return err
}

// solve is the part of the job that takes memory and time.
func (j *job) solve(ctx context.Context) error {
	began := time.Now()
	if err := j.in.read(); err != nil || j.isKnown() {
		return err
	}
	settings, tables := j.Settings, int64(0)
	settings.Reading.Sparse, settings.Reading.Reserve = true, func(rows, columns int) error {
		tables += memoryFor(rows*columns, 0, rows+columns)
		return j.grow(tables)
	}
	w, err := openWorkbook(ctx, j.in.name, j.in.data, settings, began)
	if err != nil {
		return err
	}
	if err := j.grow(w.need()); err != nil {
		return err
	}
	if err := w.solve(ctx); err != nil {
		return err
	}
	if j.in.mark.kind == summaryMark && j.Discovery != Named && len(w.book.Problems) == 0 {
		j.outcome.Effect = PassedOver // It is a summary that someone has saved.
		return nil
	}
	if w.unfinished {
		j.outcome.Unfinished = w.searchFingerprint
	}
	j.outcome.Report.describe(w, j.Settings.Reading)
	if j.outcome.NoProblem = len(w.book.Problems) == 0; j.DryRun {
		return nil
	}
	if j.outcome.NoProblem {
		return j.leaveUnsolved()
	}
	began = time.Now()
	defer func() { j.outcome.Report.Timing.Write = milliseconds(time.Since(began)) }()
	return j.writeResult(ctx, w)
}

// grow raises the job's claim on memory, or returns errReadmit if it has to wait for that.
func (j *job) grow(need int64) error {
	if j.need = max(j.need, need); !j.Ticket.Grow(j.need) {
		return errReadmit
	}
	return nil
}

// isKnown reports whether the content, as far as it has been read, is Task.Known.
// A workbook that is solved in place and then restored from its backup has known
// content, but it has lost its result sheets and so does not count as known.
func (j *job) isKnown() bool {
	j.outcome.Content = j.dest.content()
	if j.Known != "" && j.outcome.Content == j.Known && (!j.in.holdsNewWork() || !j.dest.rewrites()) {
		j.outcome.Effect = AsKnown
	}
	return j.outcome.Effect == AsKnown
}

// writeResult writes the result.
func (j *job) writeResult(ctx context.Context, w *workbook) error {
	if err := j.dest.open(); err != nil {
		return err
	}
	target, err := j.dest.chooseTarget(settingsHash(j.Settings, w.cutShort, j.outcome.Unfinished))
	if err != nil {
		return err
	}
	if target.current {
		j.outcome.Effect = UpToDate
	} else {
		draft, err := j.dest.dir.NewDraft(j.in.rights, func(out io.Writer) error {
			return w.annotate(ctx, out, target.note.String())
		})
		if err != nil {
			return err
		}
		defer draft.Discard()
		j.Ticket.Release()
		if err := j.dest.publish(draft, target); err != nil {
			return err
		}
	}
	j.dest.removeProblemFiles("")
	j.outcome.Output, j.outcome.Blocker = j.dest.path(target.name), cmp.Or(j.dest.removeStale(target.stale), target.blocker)
	j.outcome.Report.Output = j.outcome.Output
	return nil
}

// leaveUnsolved ends the job of a workbook that holds no problem. The untouched
// results of its earlier saves go, since they would pass for answers to this one.
func (j *job) leaveUnsolved() error {
	j.Ticket.Release()
	if j.in.changed() {
		return safefile.ErrChanged
	}
	text := noProblemText(j.in.name, j.outcome.Report.Skipped)
	if j.dest.openIfPresent() {
		j.outcome.Blocker = j.dest.removeStale(j.dest.resultNames())
		j.dest.removeProblemFiles(text)
	}
	if j.NoProblemNote {
		j.leaveProblemFile(text)
	}
	return nil
}

func (j *job) fail(err error) {
	message := err.Error()
	fault, isInputFault := errors.AsType[*inputError](err)
	open, isOpen := errors.AsType[*openError](err)
	switch {
	case isInputFault:
		j.outcome.Retry = j.outcome.Retry || fault.transient
	case isOpen:
		j.outcome.Blocker = open.path
	case errors.Is(err, safefile.ErrChanged):
		message, j.outcome.Retry = catalogue.SavedWhileSolving, true
	case errors.Is(err, safefile.ErrInUse):
		message, j.outcome.Retry = catalogue.FileInUse, true
	default:
		message, j.outcome.Retry = catalogue.ResultUnwritable.With(cause(err)), true
		j.outcome.Unwritable = WriteFault(err)
	}
	j.outcome.Report.Status, j.outcome.Report.Message = Failed, message
}

// WriteFault describes an error of the disk, and is "" for one that planners caused.
func WriteFault(err error) string {
	if errors.Is(err, safefile.ErrChanged) || errors.Is(err, safefile.ErrInUse) || errors.Is(err, errNamesTaken) {
		return ""
	}
	return cause(err).Error()
}

// cause returns the innermost error. The outer ones name system calls and
// temporary files, which mean nothing to a planner.
func cause(err error) error {
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return err
}
