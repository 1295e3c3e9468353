package sheets_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"strings"
	"testing"
	"time"
)

// manySheets returns a workbook with a problem on each sheet. Their names are
// cut to the same start in the names of their results.
func manySheets(tb testing.TB, n int) []byte {
	tb.Helper()
	tabs := make([]tab, n)
	for k := range tabs {
		tabs[k] = tab{fmt.Sprint(strings.Repeat("x", 26), k), crews}
	}
	return build(tb, tabs...)
}

func manyTables(tb testing.TB, n int) []byte {
	tb.Helper()
	var rows [][]any
	for k := range n {
		name := func(word string) string { return fmt.Sprint(word, " ", k) }
		rows = append(rows, []any{"Cost", name("North"), name("South")}, []any{name("Van"), 1, 4 + k}, []any{name("Car"), 4, 10}, nil, nil)
	}
	return build(tb, tab{"S", rows})
}

// BenchmarkWritingTenTimesAsMuch reports how many times as long it takes to write
// 1,000 results as 100, each at its quickest. The goal is at most 13.
func BenchmarkWritingTenTimesAsMuch(b *testing.B) {
	for name, input := range map[string]func(testing.TB, int) []byte{
		"sheets": manySheets,
		"tables": manyTables,
		"solved-before": func(tb testing.TB, n int) []byte {
			tb.Helper()
			var out bytes.Buffer
			book := answer(tb, "book.xlsx", manySheets(tb, n))
			must(0, book.Annotate(tb.Context(), &out, book.answers, ""))
			return out.Bytes()
		},
	} {
		b.Run(name, func(b *testing.B) {
			books := []solved{answer(b, "book.xlsx", input(b, 100)), answer(b, "book.xlsx", input(b, 1000))}
			if got := len(books[1].Problems); got != 1000 {
				b.Fatalf("found %d problems", got)
			}
			quickest := []float64{math.Inf(1), math.Inf(1)}
			for b.Loop() {
				for k, book := range books {
					began := time.Now()
					must(0, book.Annotate(b.Context(), io.Discard, book.answers, ""))
					quickest[k] = min(quickest[k], time.Since(began).Seconds())
				}
			}
			b.ReportMetric(quickest[1], "s/1000")
			b.ReportMetric(quickest[1]/quickest[0], "times")
		})
	}
}

// cancelledAfter is a context that is cancelled once it has been asked so often.
type cancelledAfter struct {
	context.Context
	asks *int
}

func (c cancelledAfter) Err() error {
	if *c.asks--; *c.asks < 0 {
		return context.Canceled
	}
	return nil
}

func TestAnnotateStopsWhereverItIsCancelled(t *testing.T) {
	const problems = 20
	book := answer(t, "book.xlsx", manySheets(t, problems))
	asks := math.MaxInt
	must(0, book.Annotate(cancelledAfter{t.Context(), &asks}, io.Discard, book.answers, ""))
	all := math.MaxInt - asks
	if all < 10*problems {
		t.Fatalf("the context was asked only %d times", all)
	}
	for after := 0; after < all; after += 1 + all/40 {
		asks = after
		if err := book.Annotate(cancelledAfter{t.Context(), &asks}, io.Discard, book.answers, ""); !errors.Is(err, context.Canceled) || asks < -3 {
			t.Errorf("cancelled after %d asks of %d: got %v, %d asks later", after, all, err, -asks)
		}
	}
}
