package explore

import (
	"context"
	"encoding/binary"
)

// Counting best plans is as hard as computing the permanent of a matrix, so it stops
// at these limits. They count steps, not time, to give the same answer on every machine.
const (
	countingSteps = 150_000 // for all blocks together; enough for 12 lines that all tie

	// A block with more open nodes and more independent cycles than these is
	// hardly ever finished, so it gets only a few steps.
	wideBlock, manyCycles = 16, 64
	hardBlockSteps        = 4_000

	// Each block has this many steps of its own for each of its stages, so that a
	// simple block is counted however many steps the earlier ones took.
	ownStepsPerStage = 4
)

// Count returns how many best plans there are, and true, or a number that
// there are at least, and false. It never exceeds 10¹⁵.
func (t *Ties) Count(ctx context.Context) (count int64, isExact bool) {
	count, isExact = 1, true
	steps := countingSteps
	for _, block := range t.blocks {
		if ctx.Err() != nil {
			return count, false
		}
		var plans int64
		var finished bool
		if t.dense != nil && t.dense.isIn(block) {
			plans = int64(t.dense.cycles + 1)
		} else {
			plans, finished = countBlock(block, &steps)
		}
		if count > (maxCount-1)/plans {
			return maxCount, false
		}
		count, isExact = count*plans, isExact && finished
	}
	return count, isExact
}

// countBlock takes the steps that it uses off those that all blocks share.
func countBlock(block *network, shared *int) (plans int64, finished bool) {
	cycles := len(block.arcs) - block.nodes() + 1
	plans = int64(cycles + 1) // one for each independent cycle, and the known one
	order := newSweep(block)
	if order == nil {
		return plans, false
	}
	drawn := *shared
	if order.width > wideBlock && cycles > manyCycles {
		drawn = min(drawn, hardBlockSteps)
	}
	c := counter{sweep: order, excess: make([]int64, block.nodes()), known: map[string]int64{}, steps: drawn + ownStepsPerStage*len(order.stages)}
	plans = max(plans, c.count(0))
	*shared -= drawn - min(max(c.steps, 0), drawn)
	return plans, c.steps >= 0
}

// counter tries each amount on each chain of a sweep. How the rest can be
// completed depends only on the excess at the open nodes, and is remembered.
type counter struct {
	*sweep
	excess []int64 // what has entered each node, less what has left it
	known  map[string]int64
	key    []byte
	steps  int // left; negative once a count has been cut short
}

// count returns the number of ways to settle the stages from k on, or maxCount
// if there are more. Out of steps, it returns those that it has seen.
func (c *counter) count(k int) int64 {
	c.steps--
	s := &c.stages[k]
	tail, head := &c.excess[s.ends[0]], &c.excess[s.ends[1]]
	low := max(s.shift.low, *tail+s.rest[0].low, -*head-s.rest[1].high)
	high := min(s.shift.high, *tail+s.rest[0].high, -*head-s.rest[1].low)
	if low > high || k >= len(c.stages)-2 { // the last two chains join the same nodes, so one settles the other
		return min(max(high-low+1, 0), maxCount)
	}

	c.key = binary.AppendUvarint(c.key[:0], uint64(k))
	for _, v := range s.open {
		c.key = binary.AppendVarint(c.key, c.excess[v])
	}
	if ways, ok := c.known[string(c.key)]; ok {
		return ways
	}
	key := string(c.key)

	// Starting nearest the known plan finds plans early and keeps excesses small.
	var ways int64
	start := min(max(low, 0), high)
	for tried := int64(0); tried <= high-low && ways < maxCount && c.steps >= 0; tried++ {
		shift := start + tried
		if shift > high {
			shift = high - tried
		}
		*tail, *head = *tail-shift, *head+shift
		ways += c.count(k + 1)
		*tail, *head = *tail+shift, *head-shift
	}
	ways = min(ways, maxCount)
	c.known[key] = ways
	return ways
}
