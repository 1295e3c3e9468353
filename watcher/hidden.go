package watcher

import (
	"slices"
	"strings"
)

// systemFolders are where systems and file servers keep deleted files, snapshots
// and their own records, in lower case. Not all of them are marked as hidden.
var systemFolders = []string{
	"$recycle.bin", "recycler", "system volume information", "dfsrprivate", // Windows
	"#recycle", "#snapshot", "@eadir", // Synology
	"@recycle", "@recently-snapshot", // QNAP
	"~snapshot", "~snapsht", // NetApp
	"network trash folder", "lost+found",
}

// shadowCopyPrefix begins the names of Samba's and Windows' previous versions.
const shadowCopyPrefix = "@gmt-"

func hasHiddenName(name string) bool {
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, ownerPrefix)
}

func isSystemFolder(name string) bool {
	name = strings.ToLower(name)
	return slices.Contains(systemFolders, name) || strings.HasPrefix(name, shadowCopyPrefix)
}
