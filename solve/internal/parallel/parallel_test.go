package parallel

import "testing"

func TestBandsCoverEachRowOnceAndInOrder(t *testing.T) {
	for _, shape := range [][2]int{{0, 5}, {1, 1}, {1000, 1000}, {100000, 3}, {3, 100000}} {
		next := 0
		for _, band := range Bands(shape[0], shape[1], func(first, end int) [2]int { return [2]int{first, end} }) {
			if band[0] != next || band[1] <= next {
				t.Fatalf("%v: band %v comes after row %d", shape, band, next)
			}
			next = band[1]
		}
		if next != shape[0] {
			t.Errorf("%v: the bands end at %d", shape, next)
		}
	}
}

func TestDoRunsEachTaskOnce(t *testing.T) {
	for _, cells := range []int{0, 20_000, 1_000_000} {
		var runs [3]int
		Do(cells, func() { runs[0]++ }, func() { runs[1]++ }, func() { runs[2]++ })
		if runs != [3]int{1, 1, 1} {
			t.Errorf("for %d cells, the tasks ran %v times", cells, runs)
		}
	}
}

func TestPanicReachesTheCaller(t *testing.T) {
	defer func() {
		if cause := recover(); cause != "broken" {
			t.Errorf("recovered %v", cause)
		}
	}()
	Bands(1000, 1000, func(int, int) int { panic("broken") })
}
