package safefile

import (
	"os"
	"runtime"
	"strings"
)

// SamePath reports whether two clean paths are equal, or differ only in a case
// that the file system disregards. While neither exists, Windows and macOS are
// taken to disregard it, as they do by default.
func SamePath(a, b string) bool {
	if a == b || !strings.EqualFold(a, b) {
		return a == b
	}
	infoA, errA := os.Lstat(a)
	infoB, errB := os.Lstat(b)
	if errA != nil && errB != nil {
		return runtime.GOOS == "windows" || runtime.GOOS == "darwin"
	}
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

// Spelling returns name in the case that the file has in the folder. It is name
// itself where the file system tells cases apart, or if there is no such file.
func (d *Dir) Spelling(name string) string {
	other := strings.ToUpper(name)
	if other == name {
		other = strings.ToLower(name)
	}
	if !d.SameName(name, other) {
		return name
	}
	return d.listedSpelling(name)
}

// SameName reports whether a and b are spellings of the name of one existing file.
func (d *Dir) SameName(a, b string) bool {
	if !strings.EqualFold(a, b) {
		return false
	}
	infoA, errA := d.Lstat(a)
	infoB, errB := d.Lstat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}
