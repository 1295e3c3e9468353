package safefile

import (
	"errors"
	"os"
	"slices"

	"golang.org/x/sys/unix"
)

const (
	renameNoReplace = unix.RENAME_NOREPLACE
	renameExchange  = unix.RENAME_EXCHANGE
)

func systemRename(folder int, from, to string, flag uint32) error {
	return unix.Renameat2(folder, from, folder, to, uint(flag))
}

const zfsSuperMagic = 0x2fc12fc1

// localFileSystems refuse a read lease only because of a writer. NFS and CIFS
// also refuse one whenever the server has not delegated the file.
var localFileSystems = []uint32{
	unix.EXT4_SUPER_MAGIC, unix.XFS_SUPER_MAGIC, unix.BTRFS_SUPER_MAGIC, unix.F2FS_SUPER_MAGIC,
	unix.TMPFS_MAGIC, unix.OVERLAYFS_SUPER_MAGIC, zfsSuperMagic,
}

// hasWriter asks for a read lease, which the kernel refuses while any process
// has the file open for writing. Only the owner, or a process with CAP_LEASE,
// may ask; any other learns nothing.
func hasWriter(f *os.File) bool {
	_, err := unix.FcntlInt(f.Fd(), unix.F_SETLEASE, unix.F_RDLCK)
	if err == nil {
		_, _ = unix.FcntlInt(f.Fd(), unix.F_SETLEASE, unix.F_UNLCK) // closing the file would do so too
	}
	var system unix.Statfs_t
	return errors.Is(err, unix.EAGAIN) && unix.Fstatfs(int(f.Fd()), &system) == nil && slices.Contains(localFileSystems, uint32(system.Type))
}
