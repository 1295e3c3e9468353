// Package safefile writes files so that a crash, a full disk or somebody else's
// save at the same moment can neither tear one nor lose one, and so that nobody
// can read a copy who could not read the original.
//
// A file is drafted under a temporary name beside its place, synced, and only
// then given its name. Whatever had the name is kept until its content has been
// verified, and is put back if it is not what the caller expected. Everything
// goes through a [Dir], so no link leads out of the folder.
package safefile

import "errors"

var (
	// ErrChanged means that someone else touched a file first. Nothing was
	// overwritten, and it is right to look again and start over.
	ErrChanged = errors.New("the file changed meanwhile")

	// ErrInUse means that another program has a file open and may yet write to it.
	ErrInUse = errors.New("another program has the file open")
)
