//go:build unix && !linux && !darwin

package safefile

import (
	"errors"
	"os"
)

const (
	renameNoReplace = iota
	renameExchange
)

func systemRename(int, string, string, uint32) error { return errors.ErrUnsupported }

func hasWriter(*os.File) bool { return false }
