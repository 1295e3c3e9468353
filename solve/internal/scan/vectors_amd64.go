package scan

import (
	"unsafe"

	"golang.org/x/sys/cpu"
)

// The instructions to use. Tests turn them off.
var (
	useAVX2   = cpu.X86.HasAVX2
	useAVX512 = cpu.X86.HasAVX512F && useAVX2
)

// whole returns the greatest multiple of lanes, a power of two, up to n. Most
// kernels take only a positive multiple of their lanes.
func whole(n, lanes int) int { return n &^ (lanes - 1) }

func start[W Word](words []W) unsafe.Pointer { return unsafe.Pointer(unsafe.SliceData(words)) }

func leastVectors[W Word](costs []W, prices []int64) (done int, least int64) {
	n := whole(len(costs), 8)
	switch {
	case n == 0:
	case useAVX512 && isNarrow[W]():
		return n, least32AVX512(start(costs), start(prices), n)
	case useAVX512:
		return n, least64AVX512(start(costs), start(prices), n)
	case useAVX2 && isNarrow[W]():
		return n, least32AVX2(start(costs), start(prices), n)
	}
	return 0, Absent[int64]()
}

func relaxVectors[W Word](keys, costs, prices []W, offset W) (least W, done bool) {
	n := len(costs)
	switch {
	case n < 16: // these kernels take any number from there up
	case useAVX512 && isNarrow[W]():
		return W(relax32AVX512(start(keys), start(costs), start(prices), n, int64(offset))), true
	case useAVX512:
		return W(relax64AVX512(start(keys), start(costs), start(prices), n, int64(offset))), true
	case useAVX2 && isNarrow[W]():
		return W(relax32AVX2(start(keys), start(costs), start(prices), n, int64(offset))), true
	}
	return 0, false
}

// indexVectors returns the first place of key, or a place before which it is not.
func indexVectors[W Word](keys []W, key W) int {
	n := whole(len(keys), 32)
	switch {
	case n == 0:
	case useAVX512 && isNarrow[W]():
		return index32AVX512(start(keys), n, int64(key))
	case useAVX512:
		return index64AVX512(start(keys), n, int64(key))
	case useAVX2 && isNarrow[W]():
		return index32AVX2(start(keys), n, int64(key))
	}
	return 0
}

//go:noescape
func least32AVX2(costs, prices unsafe.Pointer, n int) int64

//go:noescape
func least32AVX512(costs, prices unsafe.Pointer, n int) int64

//go:noescape
func least64AVX512(costs, prices unsafe.Pointer, n int) int64

//go:noescape
func relax32AVX2(keys, costs, prices unsafe.Pointer, n int, offset int64) int64

//go:noescape
func relax32AVX512(keys, costs, prices unsafe.Pointer, n int, offset int64) int64

//go:noescape
func relax64AVX512(keys, costs, prices unsafe.Pointer, n int, offset int64) int64

//go:noescape
func index32AVX2(keys unsafe.Pointer, n int, key int64) int

//go:noescape
func index32AVX512(keys unsafe.Pointer, n int, key int64) int

//go:noescape
func index64AVX512(keys unsafe.Pointer, n int, key int64) int
