package few

// move is what it costs to take one unit of a row from one column to another.
type move struct {
	cost int64
	row  int
}

// moveHeap has the cheapest move first. It is written out, with four children to
// a parent, because the method spends most of its time here and container/heap
// would allocate for every move.
type moveHeap []move

const fanOut = 4

// order makes a heap of moves that were appended in any order.
func (h moveHeap) order() {
	for at := (len(h)+fanOut-2)/fanOut - 1; at >= 0; at-- {
		h.sink(at, h[at])
	}
}

func (h *moveHeap) push(m move) {
	at := len(*h)
	*h = append(*h, m)
	for ; at > 0 && m.cost < (*h)[(at-1)/fanOut].cost; at = (at - 1) / fanOut {
		(*h)[at] = (*h)[(at-1)/fanOut]
	}
	(*h)[at] = m
}

func (h *moveHeap) pop() {
	last := len(*h) - 1
	(*h)[:max(last, 1)].sink(0, (*h)[last])
	*h = (*h)[:last]
}

// sink puts m at the given place or as far below it as it belongs.
func (h moveHeap) sink(at int, m move) {
	for first := fanOut*at + 1; first < len(h); first = fanOut*at + 1 {
		child, least := first, h[first].cost
		for k := first + 1; k < min(first+fanOut, len(h)); k++ {
			if cost := h[k].cost; cost < least {
				child, least = k, cost
			}
		}
		if m.cost <= least {
			break
		}
		h[at], at = h[child], child
	}
	h[at] = m
}
