//go:build unix

package safefile

import (
	"io/fs"
	"log/slog"
	"os"
	"strings"
	"sync"
	"syscall"
)

// Rights are who may use a file: its owner, group, mode and access lists, and
// the attributes in which Samba keeps what Windows knows of it.
type Rights struct {
	ownership
	mode       fs.FileMode
	acl        acl
	attributes map[string][]byte // apart from the POSIX access list
	unknown    bool              // there may be a list that could not be read
}

// The extended attributes that hold access lists.
const (
	posixACL   = "system.posix_acl_access"
	defaultACL = "system.posix_acl_default"
	nfsACL     = "system.nfs4_acl"
)

// limitsAccess reports whether a file without the attribute may be open to more people.
func limitsAccess(attribute string) bool {
	return attribute == posixACL || attribute == nfsACL || strings.HasSuffix(attribute, ".NTACL")
}

// isCarriedOver leaves out the attributes that grant privileges or vouch for content.
func isCarriedOver(attribute string) bool {
	return limitsAccess(attribute) || attribute == defaultACL || strings.HasPrefix(attribute, "user.")
}

// RightsOf returns the rights of the file or folder at path, which info describes.
func RightsOf(path string, info fs.FileInfo) *Rights {
	r := &Rights{mode: info.Mode()}
	if stat, ok := info.Sys().(*syscall.Stat_t); ok {
		r.ownership = ownership{stat.Uid, stat.Gid}
	}
	var complete bool
	r.attributes, complete = readAttributes(path)
	data, hasList := r.attributes[posixACL]
	delete(r.attributes, posixACL)
	r.acl = parseACL(data)
	r.unknown = !complete || hasList && r.acl == nil
	if r.acl == nil {
		r.acl = aclOfMode(r.mode)
	}
	return r
}

// applyToFile may be given a folder's rights, for a file about the whole folder.
func (r *Rights) applyToFile(f *os.File) {
	list, attributes := r.acl, r.attributes
	if r.mode.IsDir() {
		attributes = nil // the file inherits what the folder has to hand down
	}
	// Samba keeps Windows' rights in every bit of a list, so that stays as it is.
	if r.mode.IsDir() || len(list) == len(aclOfMode(0)) {
		list = list.with(func(e *aclEntry) { e.Perm &^= permExecute })
	}
	r.apply(f, list, attributes, 0)
}

func (r *Rights) applyToFolder(f *os.File) {
	list := r.acl.with(func(e *aclEntry) {
		if e.Tag == tagOwner {
			e.Perm = permAll
		}
	})
	lists := map[string][]byte{}
	for name, value := range r.attributes {
		if limitsAccess(name) || name == defaultACL {
			lists[name] = value
		}
	}
	r.apply(f, list, lists, r.mode&(fs.ModeSetgid|fs.ModeSticky))
}

// apply goes as far as this user and this file system allow, and narrows what
// it cannot carry over: only root gives files away or sets Samba's list, and
// some file systems keep no lists, or no modes at all.
func (r *Rights) apply(f *os.File, list acl, attributes map[string][]byte, special fs.FileMode) {
	if f.Chown(int(r.user), int(r.group)) != nil {
		_ = f.Chown(-1, int(r.group))
	}
	lost := r.unknown
	for name, value := range attributes {
		lost = setAttribute(f, name, value) != nil && limitsAccess(name) || lost
	}
	if lost {
		warnOfNarrowing()
		list = aclOfMode(list.mode() & 0o700)
	} else if attributes[nfsACL] != nil {
		return // a mode would overwrite it
	}
	if info, err := f.Stat(); err == nil {
		if stat, ok := info.Sys().(*syscall.Stat_t); ok {
			list = list.transferred(r.ownership, ownership{stat.Uid, stat.Gid})
		}
	}
	// A list inherited from the folder goes first, or the mode would bring it to life.
	removeAttribute(f, posixACL)
	_ = f.Chmod(list.mode() | special)
	if len(list) > len(aclOfMode(0)) {
		_ = setAttribute(f, posixACL, list.encode()) // failing that, the mode is narrower
	}
}

var warnOfNarrowing = sync.OnceFunc(func() {
	slog.Warn("an access list cannot be copied, so files made from that workbook are open to its owner alone; on a Samba host, run allot as root")
})
