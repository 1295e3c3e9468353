package job

import (
	"io/fs"
	"strings"
	"time"

	"allot/internal/safefile"
)

// backUp keeps the input's bytes as .allot/backups/NAME/TIME HASH.EXT beside it,
// and removes all but the latest so many.
func (in *input) backUp(keep int) error {
	dir, err := safefile.Descend(in.dir, safefile.Private, "backups", in.name)
	if err != nil {
		return err
	}
	defer dir.Close()
	_, ext := splitName(in.name)
	ending := " " + in.hash[:8] + ext
	earlier, err := fs.Glob(dir.FS(), "[0-9]*Z *"+ext) // sorted, so oldest first
	if err != nil {
		return err
	}
	if len(earlier) > 0 && strings.HasSuffix(earlier[len(earlier)-1], ending) {
		return nil // made by an attempt that got no further
	}
	name := time.Now().UTC().Format("2006-01-02 15.04.05.000Z") + ending
	if err := safefile.Write(dir, name, in.data, in.info, nil); err != nil {
		return err
	}
	safefile.SyncNames(dir)
	for _, name := range earlier[:max(0, len(earlier)+1-keep)] {
		_ = dir.Remove(name) // one too many does no harm
	}
	return nil
}
