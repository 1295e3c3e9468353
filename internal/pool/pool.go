// Package pool bounds the work in progress by count and by memory, and keeps a
// lane free so that neither large jobs nor slow ones hold up quick ones.
package pool

import (
	"context"
	"errors"
	"math"
	"sync"
	"time"

	"golang.org/x/sync/semaphore"
)

// Alone is the need of a job that must have the process to itself.
const Alone = math.MaxInt64

const (
	// largeNeed is the memory from which a job counts as large.
	largeNeed = 16 << 20
	// slowAfter is the time from which a small job counts as slow. Only trying
	// can tell, because a table that fits on a screen can take minutes.
	slowAfter = 500 * time.Millisecond
	// startedPerWorker is how many small jobs may be under way for each worker. It
	// is more than one so that workers stay busy while finished jobs wait for the disk.
	startedPerWorker = 4
)

// ErrSlow is the cause with which a job's context ends if it proves slow while
// the lane for slow jobs is full. It should release its ticket and be admitted
// again, which then waits for that lane.
var ErrSlow = errors.New("the job has to wait among the slow ones")

// Ticket is a job's claim on the pool.
type Ticket interface {
	// Admit waits until a job that needs so many bytes may compute, and returns
	// the context to compute under.
	Admit(need int64) (context.Context, error)
	// Grow raises the need of an admitted job without waiting. If there is no
	// room, the job should drop what it holds, and be admitted again.
	Grow(need int64) bool
	// Release says that the job has only the disk left to wait for. It may be called again.
	Release()
}

// Pool runs jobs.
type Pool struct {
	running sync.WaitGroup

	// started bounds the small jobs under way.
	started *semaphore.Weighted

	small, slow, large, memory lane
	shared                     lane // small and large together

	limit memoryLimit
}

// lane is a limited number of workers or bytes, for which jobs queue.
type lane struct {
	*semaphore.Weighted
	size int64
}

func newLane(size int64) lane { return lane{semaphore.NewWeighted(size), size} }

// New returns a pool of so many workers, whose large jobs together need at most
// memory bytes. A job that needs more than that runs with no other large one.
// While large jobs run, there is one more worker for the small ones, and slow
// jobs have as many workers again. The budget becomes the process's soft memory limit.
func New(workers int, memory int64) *Pool {
	n := int64(workers)
	p := &Pool{
		started: semaphore.NewWeighted(startedPerWorker * n),
		small:   newLane(n),
		slow:    newLane(n),
		large:   newLane(n),
		shared:  newLane(n + 1),
		memory:  newLane(memory),
		limit:   memoryLimit{budget: memory},
	}
	p.limit.addExcess(0)
	return p
}

// Go waits for room and starts job, which has its ticket admitted before its
// real work. The only error is ctx's, and job has then not been started.
func (p *Pool) Go(ctx context.Context, job func(Ticket)) error {
	if err := p.started.Acquire(ctx, 1); err != nil {
		return err
	}
	t := &ticket{pool: p, ctx: ctx, freeStartSlot: sync.OnceFunc(func() { p.started.Release(1) })}
	p.running.Go(func() {
		defer t.freeStartSlot()
		job(t)
	})
	return nil
}

// Wait returns when every started job has.
func (p *Pool) Wait() { p.running.Wait() }
