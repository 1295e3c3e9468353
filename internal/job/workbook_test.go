package job

import (
	"context"
	"io"
	"slices"
	"strings"
	"testing"
	"time"

	"allot/internal/catalogue"
	"allot/internal/config"
	"allot/internal/testbook"
	"allot/sheets"
)

// explored reports on a 5x5 table with many ties, explored afresh under ctx.
func explored(ctx context.Context, t *testing.T, asked, pairLimit int) *Problem {
	t.Helper()
	s := config.Default().For("a.xlsx", config.Output{})
	s.Reading.Flags = sheets.Settings{Alternatives: &asked, NextBest: &asked}
	data := testbook.Workbook(t, testbook.Table(5, 5, func(i, j int) any { return 1 + (i/4)*(j/4) }))
	w, err := openWorkbook(t.Context(), "a.xlsx", data, s, time.Now())
	testbook.Check(t, err)
	testbook.Check(t, w.solve(t.Context()))
	w.explore(ctx, pairLimit)
	report := newReport("a.xlsx")
	report.describe(w, s.Reading)
	return report.Problems[0]
}

func TestListsOfPlansAreBounded(t *testing.T) {
	for _, c := range []struct {
		asked, pairLimit, ties, worse int
		warns                         bool
	}{
		{10000, 50, 10, 10, true},
		{10000, 1, 5, 5, true},
		{10, 50, 10, 10, false},
		{10000, 5 * 95, 95, 24, false}, // all that there are
	} {
		p := explored(t.Context(), t, c.asked, c.pairLimit)
		if len(p.Alternatives) != c.ties || len(p.NextBest) != c.worse || strings.Contains(strings.Join(p.Warnings, " "), "at most") != c.warns {
			t.Errorf("%+v: got %d and %d plans, with the warnings %q", c, len(p.Alternatives), len(p.NextBest), p.Warnings)
		}
	}
}

func TestTheOptimumIsDeliveredWhenTimeRunsOutForOtherPlans(t *testing.T) {
	ctx, cancel := context.WithTimeout(t.Context(), 0)
	defer cancel()
	if p := explored(ctx, t, 5, listedPairs); p.Status != Optimal || p.Total.String() != "5" || !slices.Contains(p.Warnings, catalogue.OutlookCutShort) {
		t.Errorf("got %s and %v, with the warnings %q", p.Status, p.Total, p.Warnings)
	}
}

func TestWritingCountsTowardsTheTimeLimit(t *testing.T) {
	w, err := openWorkbook(t.Context(), "a.xlsx", testbook.WithTotal(t, 11), config.Default().For("a.xlsx", config.Output{}), time.Now())
	testbook.Check(t, err)
	testbook.Check(t, w.solve(t.Context()))
	w.deadline = time.Now()
	if err := w.annotate(t.Context(), io.Discard, ""); err == nil || !strings.Contains(err.Error(), "Writing the result went past the time limit") {
		t.Errorf("got %v", err)
	}
}

func TestASearchCountsTowardsTheMemoryLimit(t *testing.T) {
	need := func(lines ...[]any) int64 {
		costs := testbook.Table(20, 20, func(i, j int) any { return 1 + (7*i+j*j)%13 })
		costs.Rows = append(costs.Rows, lines...)
		w, err := openWorkbook(t.Context(), "a.xlsx", testbook.Workbook(t, costs), config.Default().For("a.xlsx", config.Output{}), time.Now())
		testbook.Check(t, err)
		return w.need()
	}
	if extra := need(nil, []any{"Keep apart"}, []any{"Job 1", "Job 2"}) - need(); extra != 20*20*perSearchedPair {
		t.Errorf("a rule adds %d bytes", extra)
	}
}
