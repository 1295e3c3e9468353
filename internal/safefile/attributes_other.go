//go:build unix && !linux

package safefile

import (
	"errors"
	"os"
)

// Other systems keep their access lists out of the reach of extended attributes.

func readAttributes(string) (attributes map[string][]byte, complete bool) { return nil, true }

func setAttribute(*os.File, string, []byte) error { return errors.ErrUnsupported }

func removeAttribute(*os.File, string) {}
