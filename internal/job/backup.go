package job

import (
	"path/filepath"
	"slices"
	"strings"
	"time"

	"allot/internal/safefile"
)

// backUp keeps the input's bytes as .allot/backups/NAME/TIME HASH.EXT beside it,
// and removes all but the latest so many. It returns that path.
func (in *input) backUp(keep int) (string, error) {
	folders := []string{safefile.Private, "backups", in.name}
	dir, err := in.dir.Descend(folders...)
	if err != nil {
		return "", err
	}
	defer dir.Close()
	_, ext := splitName(in.name)
	earlier, err := dir.Names()
	if err != nil {
		return "", err
	}
	earlier = slices.DeleteFunc(earlier, func(name string) bool {
		isBackup, _ := filepath.Match("[0-9]*Z *"+ext, name) // the extension is .xlsx or .xlsm
		return !isBackup
	})
	slices.Sort(earlier) // oldest first
	ending := " " + string(in.hash[:shortHash]) + ext
	if len(earlier) > 0 && strings.HasSuffix(earlier[len(earlier)-1], ending) {
		// An earlier attempt made this backup, and failed before it rewrote the file.
		return filepath.Join(append(folders, earlier[len(earlier)-1])...), nil
	}
	name := time.Now().UTC().Format("2006-01-02 15.04.05.000Z") + ending
	if err := dir.Write(name, in.data, in.rights, safefile.Absent); err != nil {
		return "", err
	}
	dir.SyncNames()
	for _, name := range earlier[:max(0, len(earlier)+1-keep)] {
		_ = dir.Remove(name) // One backup too many does no harm.
	}
	return filepath.Join(append(folders, name)...), nil
}
