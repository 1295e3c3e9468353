package hugepages

import (
	"os"
	"regexp"
	"runtime"
	"testing"
)

func TestAdviceOutlivesTheBlock(t *testing.T) {
	if _, err := os.Stat("/sys/kernel/mm/transparent_hugepage"); err != nil {
		t.Skip("this kernel has no transparent huge pages")
	}
	Prefer()
	var stats runtime.MemStats
	if runtime.ReadMemStats(&stats); stats.NextGC > span/2 {
		t.Errorf("the block still counts: the next collection is at %d bytes", stats.NextGC)
	}
	mappings, err := os.ReadFile("/proc/self/smaps")
	if err != nil {
		t.Skip(err)
	}
	if !regexp.MustCompile(`(?m)^VmFlags:.* hg\b`).Match(mappings) {
		t.Error("no memory is marked for huge pages")
	}
}
