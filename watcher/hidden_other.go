//go:build !windows && !darwin

package watcher

import "io/fs"

func isHiddenOrOffline(fs.DirEntry) bool { return false }
