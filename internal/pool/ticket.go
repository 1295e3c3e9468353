package pool

import (
	"context"
	"runtime"
	"sync"
	"time"
)

type ticket struct {
	pool *Pool
	ctx  context.Context
	// freeStartSlot lets another job start, or a queue of large or slow jobs would
	// shut the quick ones out.
	freeStartSlot func()

	mu     sync.Mutex // guards the rest, which the timer also uses
	need   int64
	excess int64 // of the need over the budget, as the memory limit was told
	isSlow bool
	held   []claim
	cancel context.CancelCauseFunc // nil unless the job is admitted
	timer  *time.Timer
}

// claim is a share of a lane, or all of it if the amount is more.
type claim struct {
	lane   lane
	amount int64
}

func (c claim) share() int64 { return min(c.amount, c.lane.size) }

func (t *ticket) isQuick() bool { return t.need < largeNeed && !t.isSlow }

// claims are always made in this order of lanes, so that no two jobs wait for each other.
func (t *ticket) claims() []claim {
	p := t.pool
	if t.isQuick() {
		return []claim{{p.small, 1}, {p.shared, 1}}
	}
	t.freeStartSlot()
	switch {
	case t.need == Alone:
		return []claim{{p.slow, Alone}, {p.shared, Alone}}
	case t.need < largeNeed:
		return []claim{{p.slow, 1}}
	}
	return []claim{{p.large, 1}, {p.memory, t.need}, {p.shared, 1}}
}

func (t *ticket) Admit(need int64) (context.Context, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.need = need
	for _, c := range t.claims() {
		if err := c.lane.Acquire(t.ctx, c.share()); err != nil {
			t.releaseClaims()
			return nil, err
		}
		t.held = append(t.held, c)
	}
	t.prepareHeap(need)
	var ctx context.Context
	ctx, t.cancel = context.WithCancelCause(t.ctx)
	t.timer = time.AfterFunc(slowAfter, t.moveToSlowLane)
	return ctx, nil
}

func (t *ticket) Grow(need int64) bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	if need <= max(t.need, largeNeed) {
		return true
	}
	if t.need = need; !t.changeLanes() {
		return false
	}
	t.prepareHeap(need)
	return true
}

// prepareHeap readies the heap for a job. One that takes most of the budget allocates a few
// large blocks at once, so the last job's garbage is collected first.
func (t *ticket) prepareHeap(need int64) {
	if t.setExcess(need); need > max(t.pool.memory.size/2, largeNeed) {
		runtime.GC()
	}
}

func (t *ticket) setExcess(need int64) {
	if excess := max(0, need-t.pool.memory.size); excess != t.excess {
		t.pool.limit.addExcess(excess - t.excess)
		t.excess = excess
	}
}

// moveToSlowLane frees a quick job's lane for the next.
func (t *ticket) moveToSlowLane() {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.cancel == nil || !t.isQuick() {
		return
	}
	if t.isSlow = true; !t.changeLanes() {
		t.cancel(ErrSlow)
	}
}

// changeLanes gives up the claims held for those now due, if these are to be had at once.
func (t *ticket) changeLanes() bool {
	former := t.held
	t.held = nil
	defer func() { release(former) }()
	for _, c := range t.claims() {
		// A claim on the same lane is kept, because a waiting job would take it if it were released.
		for i := range former {
			if former[i].lane == c.lane {
				t.held = append(t.held, former[i])
				c.amount, former[i].amount = c.share()-former[i].share(), 0
			}
		}
		if c.amount > 0 && !c.lane.TryAcquire(c.share()) {
			return false
		}
		t.held = append(t.held, c)
	}
	return true
}

func (t *ticket) Release() {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.cancel != nil {
		t.timer.Stop()
		t.cancel(nil)
		t.cancel = nil
	}
	t.setExcess(0)
	t.releaseClaims()
}

func (t *ticket) releaseClaims() {
	release(t.held)
	t.held = nil
}

func release(claims []claim) {
	for _, c := range claims {
		c.lane.Release(c.share())
	}
}
