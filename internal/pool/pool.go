// Package pool bounds the work in progress by count and by memory, and keeps a
// lane free so that large jobs never hold up small ones.
package pool

import (
	"context"
	"math"
	"sync"

	"golang.org/x/sync/semaphore"
)

// Alone is the need of a job that must have the process to itself.
const Alone = math.MaxInt64

// largeNeed is the memory from which a job counts as large.
const largeNeed = 16 << 20

// Admit waits until a job that needs so many bytes may compute. The job calls
// release when it has only the disk left to wait for. Release may be called again.
type Admit func(need int64) (release func(), err error)

// Pool runs jobs.
type Pool struct {
	running sync.WaitGroup

	// started bounds the small jobs under way. It exceeds the workers, who thus
	// stay busy while finished jobs wait for the disk.
	started *semaphore.Weighted

	small, large, memory lane
	all                  lane // small and large together
}

type lane struct {
	*semaphore.Weighted
	size int64
}

func newLane(size int64) lane { return lane{semaphore.NewWeighted(size), size} }

// New returns a pool of so many workers, whose large jobs together need at most
// memory bytes. A job that needs more than that runs with no other large one.
// While large jobs run, there is one more worker for the small ones.
func New(workers int, memory int64) *Pool {
	n := int64(workers)
	return &Pool{
		started: semaphore.NewWeighted(4 * n),
		small:   newLane(n),
		large:   newLane(n),
		all:     newLane(n + 1),
		memory:  newLane(memory),
	}
}

// Go waits for room and starts job, which calls admit before its real work. The
// only error is ctx's, and job has then not been started.
func (p *Pool) Go(ctx context.Context, job func(admit Admit)) error {
	if err := p.started.Acquire(ctx, 1); err != nil {
		return err
	}
	makeRoom := sync.OnceFunc(func() { p.started.Release(1) })
	p.running.Go(func() {
		defer makeRoom()
		job(func(need int64) (func(), error) {
			switch {
			case need == Alone:
				return acquire(ctx, claim{p.all, need})
			case need < largeNeed:
				return acquire(ctx, claim{p.small, 1}, claim{p.all, 1})
			}
			makeRoom() // or a queue of large jobs would shut the small ones out
			return acquire(ctx, claim{p.large, 1}, claim{p.memory, need}, claim{p.all, 1})
		})
	})
	return nil
}

// Wait returns when every started job has.
func (p *Pool) Wait() { p.running.Wait() }

// claim is a share of a lane, or all of it if the amount is more.
type claim struct {
	lane   lane
	amount int64
}

func (c claim) share() int64 { return min(c.amount, c.lane.size) }

func acquire(ctx context.Context, claims ...claim) (release func(), err error) {
	held := 0
	release = sync.OnceFunc(func() {
		for _, c := range claims[:held] {
			c.lane.Release(c.share())
		}
	})
	for _, c := range claims {
		if err := c.lane.Acquire(ctx, c.share()); err != nil {
			release()
			return nil, err
		}
		held++
	}
	return release, nil
}
