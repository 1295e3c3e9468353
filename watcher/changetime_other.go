//go:build !linux && !darwin

package watcher

import "io/fs"

func changeTime(fs.FileInfo) int64 { return 0 }
