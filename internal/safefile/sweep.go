package safefile

import (
	"strings"
	"time"
)

var processStart = time.Now()

// Sweep clears up after killed processes in the folder at path and in its
// [Private] folder. It removes their drafts, and puts back what they had displaced.
// Should it take a file from a live process, that process gets [ErrChanged] and
// starts over.
func Sweep(path string) {
	if dir, err := OpenDir(path); err == nil {
		defer dir.Close()
		dir.sweep(false)
	}
}

func (d *Dir) sweep(private bool) {
	names, _ := d.Names() // the next sweep tries again, as it does after every error here
	for _, name := range names {
		text, isTemp := strings.CutPrefix(name, tempPrefix)
		if !isTemp && !private && name != Private {
			continue
		}
		switch info, err := d.Lstat(name); {
		case err != nil:
		case info.IsDir():
			if sub, err := d.Sub(name); err == nil {
				sub.sweep(true)
				sub.Close()
			}
		case !isTemp || !strings.HasSuffix(name, tempSuffix):
		default:
			if r, ok := replacementOf(d, strings.TrimSuffix(text, tempSuffix)); ok {
				r.resume(name)
			} else if info.ModTime().Before(processStart) {
				_ = d.Remove(name)
			}
		}
	}
}

// resume finishes with a file that an interrupted replacement left at temp.
func (r replacement) resume(temp string) {
	// The file first gets a name that no other process knows. A live one could otherwise
	// swap a planner's save into its place between the check and the deletion.
	own := r.tempName()
	switch {
	case r.dir.rename(temp, own) != nil:
	case r.holds(own, r.after) && (r.after != r.before || !r.dir.isFree(r.name)):
		// It is what we wrote, and is not the only copy of the planner's file.
		_ = r.dir.Remove(own)
	default:
		_ = r.abandon(own)
	}
}
