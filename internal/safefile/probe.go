package safefile

import (
	"bytes"
	"errors"
	"io/fs"
	"path/filepath"
)

// probeSize is more than any file system keeps in a folder's own entry, so that a
// full disk is noticed.
const probeSize = 16 << 10

// Probe does in the folder at path all that writing a result does: it publishes
// a file, replaces it with one of the same rights, and removes that.
func Probe(path string) (err error) {
	defer func() {
		if fault, ok := errors.AsType[*fs.PathError](err); ok {
			err = fault.Err // the temporary name would tell nobody anything
		}
	}()
	dir, err := OpenDir(path)
	if err != nil {
		return err
	}
	defer dir.Close()
	name, first, second := tempName(), bytes.Repeat([]byte{1}, probeSize), bytes.Repeat([]byte{2}, probeSize)
	if err := dir.Write(name, first, nil, Absent); err != nil {
		return err
	}
	info, err := dir.Lstat(name)
	if err == nil {
		err = dir.Write(name, second, RightsOf(filepath.Join(path, name), info), DigestOf(first))
	}
	if err != nil {
		_ = dir.Remove(name) // the first error is the one to tell
		return err
	}
	return dir.RemoveIf(name, DigestOf(second))
}
