//go:build !unix

package safefile

import (
	"io/fs"
	"os"
)

// share has nothing to do on Windows, where a new file inherits its folder's
// access list.
func share(*os.File, fs.FileInfo, fs.FileMode) {}
