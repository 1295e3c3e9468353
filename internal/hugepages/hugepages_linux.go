package hugepages

import (
	"runtime"
	"runtime/debug"

	"golang.org/x/sys/unix"
)

// span is how much of the heap is advised: enough for everyday workbooks, and a
// bound on what the kernel may keep resident for the sake of whole pages.
const span = 128 << 20

// Prefer asks for huge pages under the addresses that the heap will use next.
// Call it before the work. The block that it allocates is never touched, so
// it takes no memory, and the advice stays when the block is collected.
func Prefer() {
	// The collector is off meanwhile, or so large a block would start a second collection.
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	_ = unix.Madvise(make([]byte, span), unix.MADV_HUGEPAGE) // a kernel without them is merely slower
	runtime.GC()
}
