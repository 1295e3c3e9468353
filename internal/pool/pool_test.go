package pool

import (
	"context"
	"runtime/debug"
	"slices"
	"sync"
	"testing"
	"testing/synctest"
	"time"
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
			err := p.Go(ctx, func(ticket Ticket) {
				if _, err := ticket.Admit(need); err == nil {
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

// work does what a job does: it computes for so long, and starts over when told to.
func work(ticket Ticket, need, fullNeed int64, d time.Duration, meter func(change int64)) {
	for done := false; !done; ticket.Release() {
		ctx, err := ticket.Admit(need)
		if need = fullNeed; err != nil {
			return
		}
		if ticket.Grow(need) {
			meter(need)
			select {
			case <-time.After(d):
				done = true
			case <-ctx.Done():
			}
			meter(-need)
		}
	}
}

// peak returns a meter, and where it keeps the most that was in use at once.
func peak() (meter func(int64), most *int64) {
	var mu sync.Mutex
	var now int64
	most = new(int64)
	return func(change int64) {
		mu.Lock()
		defer mu.Unlock()
		now += change
		*most = max(*most, now)
	}, most
}

func TestSlowSmallJobsHoldUpNoOtherForLong(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const workers, slowJobs = 2, 20
		p, began := New(workers, largeNeed), time.Now()
		meter, most := peak()
		for range slowJobs {
			_ = p.Go(t.Context(), func(ticket Ticket) { work(ticket, 1, 1, time.Hour, meter) })
		}
		for _, need := range []int64{1, largeNeed} {
			_ = p.Go(t.Context(), func(ticket Ticket) {
				work(ticket, need, need, time.Millisecond, func(int64) {})
				if waited := time.Since(began); waited > (slowJobs/workers+1)*slowAfter {
					t.Errorf("a quick job of %d bytes waited for %v", need, waited)
				}
			})
		}
		p.Wait()
		if took := time.Since(began); took < slowJobs/workers*time.Hour || *most > 3*workers {
			t.Errorf("the slow jobs took %v, and %d ran at once", took, *most)
		}
	})
}

func TestJobsThatProveLargeShareTheMemory(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const memory = 5 * largeNeed
		p := New(8, memory)
		meter, most := peak()
		for i := range 20 {
			_ = p.Go(t.Context(), func(ticket Ticket) { work(ticket, 1+int64(i%2)*largeNeed, 2*largeNeed, time.Minute, meter) })
		}
		if p.Wait(); *most != 4*largeNeed || !p.memory.TryAcquire(memory) || !p.shared.TryAcquire(p.shared.size) {
			t.Errorf("%d bytes were in use at once, or some were never given back", *most)
		}
	})
}

func TestTheMemoryLimitMakesRoomForAJobAboveTheBudget(t *testing.T) {
	t.Setenv("GOMEMLIMIT", "")
	const budget = 2 * leastMemoryLimit
	p := New(1, budget)
	var limits []int64
	_ = p.Go(t.Context(), func(ticket Ticket) {
		_, _ = ticket.Admit(largeNeed)
		for _, step := range []func(){func() {}, func() { ticket.Grow(3 * budget) }, ticket.Release} {
			step()
			limits = append(limits, debug.SetMemoryLimit(-1))
		}
	})
	if p.Wait(); !slices.Equal(limits, []int64{budget, 3 * budget, budget}) {
		t.Errorf("the limits were %v", limits)
	}
}
