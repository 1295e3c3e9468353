package explore

import "allot/solve/internal/exact"

// queue is a binary heap whose least key is at index 0. It stands in for
// container/heap, which would allocate for every item.
type queue[T any] []keyed[T]

type keyed[T any] struct {
	key   exact.Int
	value T
}

func (q *queue[T]) push(key exact.Int, value T) {
	*q = append(*q, keyed[T]{})
	h, k := *q, len(*q)-1
	for ; k > 0 && key.Less(h[(k-1)/2].key); k = (k - 1) / 2 {
		h[k] = h[(k-1)/2]
	}
	h[k] = keyed[T]{key, value}
}

func (q *queue[T]) pop() (exact.Int, T) {
	h := *q
	top, last := h[0], h[len(h)-1]
	*q = h[:len(h)-1]
	k := 0
	for child := 1; child < len(*q); child = 2*k + 1 {
		if child+1 < len(*q) && h[child+1].key.Less(h[child].key) {
			child++
		}
		if !h[child].key.Less(last.key) {
			break
		}
		h[k], k = h[child], child
	}
	h[k] = last
	return top.key, top.value
}
