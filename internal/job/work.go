package job

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"allot/internal/config"
	"allot/sheets"
	"allot/solve"
)

// work is a workbook and its answers. Nothing in this file touches the disk.
type work struct {
	book     *sheets.Workbook
	answers  []sheets.Answer
	limit    time.Duration
	cutShort bool // by the time limit
	timing   Timing
}

// solveWorkbook reads and solves data, whose reading began at the given time.
// Every problem is solved before any is explored, so that when time runs out it
// is other plans that are missing, not best ones.
func solveWorkbook(outer context.Context, name string, data []byte, s config.Settings, began time.Time) (*work, error) {
	w := &work{limit: s.Limits.Time}
	ctx, cancel := context.WithTimeout(outer, w.limit)
	defer cancel()
	lap := func() float64 {
		took := time.Since(began)
		began = time.Now()
		return milliseconds(took)
	}

	var err error
	if w.book, err = sheets.Open(ctx, name, data, s.Reading); err != nil {
		if ctx.Err() != nil {
			return nil, w.outOfTime("Reading the file")
		}
		fault, ok := errors.AsType[*sheets.FileError](err)
		return nil, &refusal{err.Error(), ok && fault.Incomplete}
	}
	w.timing.Read = lap()

	w.answers = make([]sheets.Answer, len(w.book.Problems))
	for i, p := range w.book.Problems {
		if a := &w.answers[i]; p.Fault == "" {
			if a.Result, a.Err = solve.Solve(ctx, p.Model, p.Options); errors.Is(a.Err, context.DeadlineExceeded) {
				a.Err, w.cutShort = w.outOfTime("Solving this problem"), true
			}
		}
	}
	w.timing.Solve = lap()

	w.explore(ctx, listedPairs)
	w.timing.Explore = lap()
	return w, outer.Err()
}

const (
	// listedPairs bounds the memory of a workbook's alternatives, and that of its
	// next-best plans, for every plan is held and drawn in full.
	listedPairs = 500_000
	// alwaysListed is how many plans of each kind are listed however large they are.
	alwaysListed = 5
)

// explore looks around each best plan. Each kind of list has room for so many
// pairs in the whole workbook.
func (w *work) explore(ctx context.Context, room int) {
	pairs := 0
	for _, a := range w.answers {
		if a.Result != nil {
			pairs += len(a.Result.Best.Shipments)
		}
	}
	most := max(alwaysListed, room/max(pairs, 1))
	for i, p := range w.book.Problems {
		a, wanted := &w.answers[i], p.Wanted
		if a.Result == nil {
			continue
		}
		wanted.Alternatives, wanted.NextBest = min(wanted.Alternatives, most), min(wanted.NextBest, most)
		o := a.Result.Explore(ctx, wanted)
		a.Outlook, w.cutShort = o, w.cutShort || o.CutShort
		moreTie := len(o.Alternatives) == most && (o.Optima > int64(most)+1 || !o.OptimaExact)
		moreWorse := len(o.NextBest) == most && !o.NoMoreWorse
		if moreTie && p.Wanted.Alternatives > most || moreWorse && p.Wanted.NextBest > most {
			a.Result.Warnings = append(a.Result.Warnings,
				fmt.Sprintf("The plans in this workbook are large, so at most %d equally good plans and %[1]d next-best plans are listed.", most))
		}
	}
}

func (w *work) outOfTime(doing string) error {
	return &refusal{message: fmt.Sprintf("%s went past the time limit of %v for a workbook. Split the workbook, or have limits.time raised in config.yaml.", doing, w.limit)}
}

// annotate writes the workbook with its result sheets. The time limit does not
// apply: answers that were found are delivered.
func (w *work) annotate(ctx context.Context, out io.Writer, note string) error {
	err := w.book.Annotate(ctx, out, w.answers, note)
	if fault, ok := errors.AsType[*sheets.FileError](err); ok {
		return &refusal{message: fault.Message}
	}
	return err
}

func milliseconds(d time.Duration) float64 { return float64(d.Microseconds()) / 1000 }
