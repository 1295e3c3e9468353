package job

import (
	"context"
	"errors"
	"fmt"
	"time"

	"allot/internal/catalogue"
	"allot/internal/config"
	"allot/sheets"
	"allot/solve"
)

// A problem with yes-or-no rules, or a linear model, may need a search. That goes on
// until its own time limit, and then gives the best plan so far.

func needsSearch(p *sheets.Problem) bool {
	return p.Fault == "" && (p.Model.Rules != nil || p.Model.Linear != nil)
}

// searchShare is the part of a problem's share of the workbook's time that its search
// is given. The rest is for CBC to stop in, and for its plan to be verified.
const searchShare = 0.75

// searchAll solves the problems that need a search. Each has an equal share of the
// time until ctx's deadline, and leaves what it does not use to the later ones. Each
// is explored at once, because its time limit covers that too.
func (w *workbook) searchAll(ctx context.Context) {
	var searches []int
	for i, p := range w.book.Problems {
		if needsSearch(p) {
			searches = append(searches, i)
		}
	}
	deadline, _ := ctx.Deadline()
	for k, i := range searches {
		a, o := &w.answers[i], w.book.Problems[i].Options
		share := max(time.Duration(searchShare*float64(time.Until(deadline)))/time.Duration(len(searches)-k), time.Nanosecond)
		shortened := o.TimeLimit == 0 || share < o.TimeLimit
		if o.CBC = w.cbc; shortened {
			o.TimeLimit = share
		}
		w.solveOne(ctx, i, o)
		if a.Result != nil {
			began := time.Now()
			w.exploreOne(ctx, i, w.mostListed(listedPairs))
			w.timing.Explore += milliseconds(time.Since(began))
		}
		w.unfinished = w.unfinished || isUnfinished(*a)
		if shortened {
			w.warnOfTimeLimit(a)
		}
	}
}

// warnOfTimeLimit tells the planner if it was the workbook's time limit that stopped a
// search, since a longer search time would then change nothing.
func (w *workbook) warnOfTimeLimit(a *sheets.Answer) {
	text := catalogue.SearchShortened.With(w.limit)
	switch {
	case errors.Is(a.Err, solve.ErrOutOfTime):
		a.Err = fmt.Errorf("%w %s", a.Err, text)
	case a.Result != nil && a.Result.Bound != nil:
		a.Result.Warnings = append(a.Result.Warnings, text)
	}
}

// isUnfinished reports whether more time, or another CBC, might better a search's answer.
func isUnfinished(a sheets.Answer) bool {
	if a.Result != nil {
		return a.Result.Bound != nil || a.Outlook.CutShort || a.Outlook.Warnings != nil
	}
	_, infeasible := errors.AsType[*solve.InfeasibleError](a.Err)
	return !infeasible && !errors.Is(a.Err, solve.ErrUnbounded)
}

// SearchFingerprint changes whenever an unfinished search under s might get further.
func SearchFingerprint(s config.Settings) string {
	program, exists := s.CBC.Find()
	r := s.Reading
	return hashOf(fmt.Appendln(nil, program, exists, s.Limits.Time, r.Flags.SearchTime, r.Rule.SearchTime, r.Defaults.SearchTime))
}
