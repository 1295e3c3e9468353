package safefile

import (
	"slices"
	"testing"

	"golang.org/x/sys/unix"
)

// onEachFileSystem runs the test as it is, and with the renames that shares refuse.
func onEachFileSystem(t *testing.T, test func(*testing.T)) {
	t.Helper()
	defer func() { renameAt = systemRename }()
	for name, refused := range map[string][]uint32{
		"local": nil, "like CIFS": {renameExchange}, "like NFS": {renameExchange, renameNoReplace},
	} {
		renameAt = func(folder int, from, to string, flag uint32) error {
			if slices.Contains(refused, flag) {
				return unix.EINVAL
			}
			return systemRename(folder, from, to, flag)
		}
		t.Run(name, test)
	}
}

func seesWriters(dir *Dir) bool {
	var system unix.Statfs_t
	return unix.Statfs(dir.Path(), &system) == nil && slices.Contains(localFileSystems, uint32(system.Type))
}
