package pool

import (
	"context"
	"slices"
	"sync"
	"testing"
	"testing/synctest"
)

// admitted starts a job for each need in turn, none of which ends, and returns
// the needs of those that get to work.
func admitted(t *testing.T, workers int, memory int64, needs ...int64) (working []int64) {
	t.Helper()
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithCancel(t.Context())
		p := New(workers, memory)
		var mu sync.Mutex
		for _, need := range needs {
			err := p.Go(ctx, func(admit Admit) {
				if _, err := admit(need); err == nil {
					mu.Lock()
					working = append(working, need)
					mu.Unlock()
					<-ctx.Done()
				}
			})
			if err != nil {
				t.Fatal(err)
			}
			synctest.Wait()
		}
		cancel()
		p.Wait()
	})
	return working
}

func TestAdmission(t *testing.T) {
	const small, large, memory = 1, largeNeed, 5 * largeNeed
	for name, c := range map[string]struct {
		workers     int
		needs, want []int64
	}{
		"by count":                     {2, []int64{small, small, small}, []int64{small, small}},
		"one worker":                   {1, []int64{small, small}, []int64{small}},
		"by memory":                    {8, []int64{3 * large, 3 * large, small}, []int64{3 * large, small}},
		"more than there is":           {8, []int64{9 * large, large}, []int64{9 * large}},
		"a queue of large ones":        {2, append(slices.Repeat([]int64{large}, 50), small, small), []int64{large, large, small}},
		"a large one with one worker":  {1, []int64{large, small}, []int64{large, small}},
		"alone keeps the others out":   {4, []int64{Alone, small, large}, []int64{Alone}},
		"alone waits for those before": {4, []int64{small, Alone}, []int64{small}},
	} {
		if got := admitted(t, c.workers, memory, c.needs...); !slices.Equal(got, c.want) {
			t.Errorf("%s: admitted %v, want %v", name, got, c.want)
		}
	}
}
