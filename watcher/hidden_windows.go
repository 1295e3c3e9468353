package watcher

import (
	"io/fs"
	"syscall"

	"golang.org/x/sys/windows"
)

// isHiddenOrOffline goes by the attributes that the listing gave.
func isHiddenOrOffline(e fs.DirEntry) bool {
	info, err := e.Info()
	if err != nil {
		return false
	}
	data, ok := info.Sys().(*syscall.Win32FileAttributeData)
	return ok && passesOver(data.FileAttributes)
}

// offline marks a file that reading would download, as OneDrive's online-only files.
const offline = windows.FILE_ATTRIBUTE_OFFLINE | windows.FILE_ATTRIBUTE_RECALL_ON_OPEN | windows.FILE_ATTRIBUTE_RECALL_ON_DATA_ACCESS

// passesOver lets an online-only folder pass, since some of its files may be here.
func passesOver(attributes uint32) bool {
	return attributes&windows.FILE_ATTRIBUTE_HIDDEN != 0 || attributes&offline != 0 && attributes&windows.FILE_ATTRIBUTE_DIRECTORY == 0
}
