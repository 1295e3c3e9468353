package job

import (
	"context"
	"errors"
	"io"
	"slices"
	"time"

	"allot/internal/catalogue"
	"allot/internal/config"
	"allot/sheets"
	"allot/solve"
)

// workbook is a file that has been read, with its answers. Nothing in this file touches the disk.
type workbook struct {
	book     *sheets.Workbook
	answers  []sheets.Answer
	limit    time.Duration
	deadline time.Time
	cutShort bool // by the time limit
	timing   Timing

	cbc               string // the program, or ""
	searchFingerprint string // the [SearchFingerprint] of the settings and the CBC in use
	unfinished        bool   // some search might get further with more time or another CBC
}

// openWorkbook finds the problems in data, whose reading began at the given
// time. The time limit runs from then.
func openWorkbook(ctx context.Context, name string, data []byte, s config.Settings, began time.Time) (w *workbook, err error) {
	w = &workbook{limit: s.Limits.Time, deadline: began.Add(s.Limits.Time)}
	ctx, cancel := context.WithDeadline(ctx, w.deadline)
	defer cancel()
	if w.book, err = sheets.Open(ctx, name, data, s.Reading); err != nil {
		if errors.Is(err, errReadmit) {
			return nil, err
		}
		if ctx.Err() != nil {
			return nil, w.outOfTime(catalogue.ReadingPastLimit)
		}
		fault, ok := errors.AsType[*sheets.FileError](err)
		return nil, &inputError{err.Error(), ok && fault.Incomplete}
	}
	if slices.ContainsFunc(w.book.Problems, needsSearch) {
		// In this order, a CBC that is installed in between only has the job done again.
		w.searchFingerprint = SearchFingerprint(s)
		w.cbc, _ = s.CBC.Find()
	}
	w.timing.Read = milliseconds(time.Since(began))
	return w, nil
}

// Bytes of memory from reading a problem to writing its result, measured and rounded up.
const (
	perCell  = 24
	perRoute = 300
	perName  = 3 << 10

	// perSearchedPair comes on top where yes-or-no rules may call for a search.
	perSearchedPair = 1 << 10
)

func memoryFor(cells, routes, names int) int64 {
	return int64(cells)*perCell + int64(routes)*perRoute + int64(names)*perName
}

// need estimates the memory that the problems take. The size of the file is no
// guide to that: a short list of pairs can stand for a vast table.
func (w *workbook) need() (bytes int64) {
	for _, p := range w.book.Problems {
		if p.Fault != "" {
			continue
		}
		m := p.Model
		cells := len(m.Costs) * len(m.ColumnNames)
		bytes += memoryFor(cells, len(m.Routes), len(m.RowNames)+len(m.ColumnNames)+len(m.Places))
		if m.Rules != nil {
			bytes += int64(cells+len(m.Routes)) * perSearchedPair
		}
		if m.Linear != nil {
			bytes += memoryFor(0, 0, len(m.Linear.Variables)+len(m.Linear.Constraints))
			for _, c := range m.Linear.Constraints {
				bytes += memoryFor(0, len(c.Terms), 0)
			}
		}
	}
	return bytes
}

// The share of the remaining time that each stage may take. The rest is kept
// for writing the answers that were found.
const (
	solvingShare   = 0.9
	exploringShare = 0.5
)

func (w *workbook) within(ctx context.Context, share float64) (context.Context, context.CancelFunc) {
	return context.WithTimeout(ctx, time.Duration(share*float64(time.Until(w.deadline))))
}

// solve solves every problem before it explores any, so that when time runs out
// it is other plans that are missing, not best ones. Searches come after the other
// problems, as they may take all the time that they are given. The only error is ctx's.
func (w *workbook) solve(ctx context.Context) error {
	began := time.Now()
	solving, cancel := w.within(ctx, solvingShare)
	defer cancel()
	w.answers = make([]sheets.Answer, len(w.book.Problems))
	for i, p := range w.book.Problems {
		if p.Fault == "" && !needsSearch(p) {
			w.solveOne(solving, i, p.Options)
		}
	}
	w.searchAll(solving)
	w.timing.Solve, began = milliseconds(time.Since(began))-w.timing.Explore, time.Now()

	exploring, cancel := w.within(ctx, exploringShare)
	defer cancel()
	w.explore(exploring, listedPairs)
	w.timing.Explore += milliseconds(time.Since(began))
	return ctx.Err()
}

func (w *workbook) solveOne(ctx context.Context, i int, o solve.Options) {
	a := &w.answers[i]
	if a.Result, a.Err = solve.Solve(ctx, w.book.Problems[i].Model, o); errors.Is(a.Err, context.DeadlineExceeded) {
		a.Err, w.cutShort = w.outOfTime(catalogue.SolvingPastLimit), true
	}
}

const (
	// listedPairs bounds the memory of a workbook's alternatives, and that of its
	// next-best plans, for every plan is held and drawn in full.
	listedPairs = 500_000
	// alwaysListed is how many plans of each kind are listed however large they are.
	alwaysListed = 5
)

// explore finds the ties, next-best plans and what-if prices of the problems that took no search.
func (w *workbook) explore(ctx context.Context, pairLimit int) {
	most := w.mostListed(pairLimit)
	for i, p := range w.book.Problems {
		if w.answers[i].Result != nil && !needsSearch(p) {
			w.exploreOne(ctx, i, most)
		}
	}
}

// mostListed is how long a list of plans may be, if each kind of list has room for
// so many pairs in the whole workbook.
func (w *workbook) mostListed(pairLimit int) int {
	pairs := 0
	for _, a := range w.answers {
		if a.Result != nil {
			pairs += len(a.Result.Best.Shipments) + len(a.Result.Best.Values)
		}
	}
	return max(alwaysListed, pairLimit/max(pairs, 1))
}

func (w *workbook) exploreOne(ctx context.Context, i, most int) {
	a, asked := &w.answers[i], w.book.Problems[i].Wanted
	wanted := asked
	wanted.Alternatives, wanted.NextBest = min(wanted.Alternatives, most), min(wanted.NextBest, most)
	o := a.Result.Explore(ctx, wanted)
	if o.Refuted != nil {
		*a = sheets.Answer{Err: o.Refuted}
		return
	}
	a.Outlook, w.cutShort = o, w.cutShort || o.CutShort
	a.Result.Warnings = append(a.Result.Warnings, o.Warnings...)
	moreTie := len(o.Alternatives) == most && (o.Optima > int64(most)+1 || !o.OptimaExact)
	moreWorse := len(o.NextBest) == most && !o.NoMoreWorse
	if moreTie && asked.Alternatives > most || moreWorse && asked.NextBest > most {
		a.Result.Warnings = append(a.Result.Warnings, catalogue.FewerPlansListed.With(most))
	}
}

func (w *workbook) outOfTime(wording catalogue.Phrase) error {
	return &inputError{message: wording.With(w.limit)}
}

// annotate writes the workbook with its result sheets, in what time is left.
func (w *workbook) annotate(ctx context.Context, out io.Writer, stampNote string) error {
	ctx, cancel := context.WithDeadline(ctx, w.deadline)
	defer cancel()
	err := w.book.Annotate(ctx, out, w.answers, stampNote)
	if err != nil && errors.Is(ctx.Err(), context.DeadlineExceeded) {
		return w.outOfTime(catalogue.WritingPastLimit)
	}
	if fault, ok := errors.AsType[*sheets.FileError](err); ok {
		return &inputError{message: fault.Message}
	}
	return err
}

func milliseconds(d time.Duration) float64 { return float64(d.Microseconds()) / 1000 }
