package pool

import (
	"os"
	"runtime/debug"
	"sync"
)

// leastMemoryLimit keeps a small budget from making the collector run without pause.
const leastMemoryLimit = 256 << 20

// memoryLimit holds Go's collector to the pool's budget. Left to itself, it
// would let each large job pile its memory on the garbage of the last.
type memoryLimit struct {
	mu     sync.Mutex
	budget int64
	excess int64 // what a job that needs more than the whole budget needs beyond it
}

func (m *memoryLimit) addExcess(change int64) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.excess += change; os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(max(m.budget+m.excess, leastMemoryLimit))
	}
}
