// Package heap is the priority queue of every solver. It stands in for
// container/heap, which allocates for each item and calls a method for each
// comparison.
//
// The order in which equal keys come out decides which of equally good plans is
// found, so changing a caller from [Heap] to [Exact], or back, changes its plans.
package heap

import (
	"math"
	"slices"

	"allot/solve/internal/exact"
)

// Item is a value with its key.
type Item[T any] struct {
	Key   int64
	Value T
}

// Heap has the item with the least key at Items[0]. The zero value is an empty
// heap with four children to a parent, which is quickest for many items.
type Heap[T any] struct {
	Items []Item[T]

	binary bool
	less   func(a, b *T) bool // if set, it orders items whose keys are equal
}

// fanOutBits returns the base-2 logarithm of the number of children to a parent.
func (h *Heap[T]) fanOutBits() uint {
	if h.binary {
		return 1
	}
	return 2
}

// Init makes a heap of Items that were appended in any order.
func (h *Heap[T]) Init() {
	for at := (len(h.Items) - 2) >> h.fanOutBits(); at >= 0; at-- {
		h.sink(at, at)
	}
}

// Push adds an item.
func (h *Heap[T]) Push(key int64, value T) {
	if len(h.Items) == cap(h.Items) {
		// A long slice grows by only a quarter in append, which in all takes five times its memory.
		h.Items = slices.Grow(h.Items, len(h.Items))
	}
	h.Items = append(h.Items, Item[T]{key, value})
	items, bits := h.Items, h.fanOutBits()
	for at := len(items) - 1; at > 0; {
		parent := (at - 1) >> bits
		if above := &items[parent]; above.Key < key || above.Key == key && (h.less == nil || !h.less(&items[at].Value, &above.Value)) {
			break
		}
		items[at], items[parent], at = items[parent], items[at], parent
	}
}

// Pop removes and returns the least item.
func (h *Heap[T]) Pop() (int64, T) {
	top, last := h.Items[0], len(h.Items)-1
	h.Items = h.Items[:last]
	h.sink(0, last)
	return top.Key, top.Value
}

// sink moves the item at index from, which may be just past the end, to index
// at or as far below it as it belongs.
func (h *Heap[T]) sink(at, from int) {
	items, bits := h.Items[:max(len(h.Items), from+1)], h.fanOutBits()
	items[at] = items[from]
	key := items[at].Key
	for first := at<<bits + 1; first < len(h.Items); first = at<<bits + 1 {
		end := min(first+1<<bits, len(h.Items))
		child, least := first, items[first].Key
		for k := first + 1; k < end; k++ {
			if other := items[k].Key; other < least {
				child, least = k, other
			}
		}
		if h.less != nil {
			child = h.leastAmongEqual(child, end)
		}
		if key < least || key == least && (h.less == nil || !h.less(&items[child].Value, &items[at].Value)) {
			break
		}
		items[at], items[child], at = items[child], items[at], child
	}
}

// leastAmongEqual returns the least of the items from first up to end that
// have the key of the first.
func (h *Heap[T]) leastAmongEqual(first, end int) int {
	least := first
	for k := first + 1; k < end; k++ {
		if h.Items[k].Key == h.Items[first].Key && h.less(&h.Items[k].Value, &h.Items[least].Value) {
			least = k
		}
	}
	return least
}

// Exact is a binary heap whose keys have any size. The zero value is empty.
type Exact[T any] struct{ words Heap[keyed[T]] }

type keyed[T any] struct {
	key   exact.Int
	value T
}

// Len returns the number of items.
func (h *Exact[T]) Len() int { return len(h.words.Items) }

// Clear removes every item.
func (h *Exact[T]) Clear() { h.words.Items = h.words.Items[:0] }

// At returns one of the items. The least is at index 0.
func (h *Exact[T]) At(index int) (exact.Int, T) {
	item := &h.words.Items[index].Value
	return item.key, item.value
}

// Push adds an item.
func (h *Exact[T]) Push(key exact.Int, value T) {
	word, fits := key.Int64()
	if !fits {
		// Such keys share the two extreme words, and are then compared in full.
		word = math.MaxInt64
		if key.Sign() < 0 {
			word = math.MinInt64
		}
		if h.words.less == nil {
			h.words.less = func(a, b *keyed[T]) bool { return a.key.Less(b.key) }
		}
	}
	h.words.binary = true
	h.words.Push(word, keyed[T]{key, value})
}

// Pop removes and returns the least item.
func (h *Exact[T]) Pop() (exact.Int, T) {
	_, item := h.words.Pop()
	return item.key, item.value
}
