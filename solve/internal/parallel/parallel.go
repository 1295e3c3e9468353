// Package parallel shares a pass over a large matrix among the processors.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// bandCells is about how many cells are worth handing to another processor.
const bandCells = 1 << 15

// Do runs tasks that each take about as long as a pass over that many cells,
// possibly at the same time.
func Do(cells int, tasks ...func()) {
	Each(len(tasks), cells, func(k int) { tasks[k]() })
}

// Each is like [Do] for count tasks that differ only in their number.
func Each(count, cells int, task func(k int)) {
	Bands(count, cells, func(first, end int) (none struct{}) {
		for k := first; k < end; k++ {
			task(k)
		}
		return none
	})
}

// Bands cuts the rows of a matrix into bands, calls work on each, possibly at
// the same time, and returns the results in order. The bands depend on the shape
// alone. A panic in work comes out in the caller, who may recover from it.
func Bands[T any](rows, cols int, work func(first, end int) T) []T {
	height := 1 + bandCells/max(cols, 1)
	results := make([]T, (rows+height-1)/height)
	var (
		taken    atomic.Int64
		pending  sync.WaitGroup
		panicked atomic.Pointer[any]
	)
	doBand := func(band int) {
		defer pending.Done()
		defer func() {
			if cause := recover(); cause != nil {
				panicked.Store(&cause)
			}
		}()
		results[band] = work(band*height, min((band+1)*height, rows))
	}
	worker := func() {
		for band := int(taken.Add(1)) - 1; band < len(results); band = int(taken.Add(1)) - 1 {
			doBand(band)
		}
	}
	// Waiting for bands, not workers, means a busy machine costs no delay.
	pending.Add(len(results))
	for range min(runtime.GOMAXPROCS(0), len(results)) - 1 {
		go worker()
	}
	worker()
	pending.Wait()
	if cause := panicked.Load(); cause != nil {
		panic(*cause)
	}
	return results
}
