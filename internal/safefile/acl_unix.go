//go:build unix

package safefile

import (
	"cmp"
	"encoding/binary"
	"io/fs"
	"slices"
)

// acl is a POSIX access control list, as in acl(5). A plain mode is the list
// of just the owner, the owning group and the others.
type acl []aclEntry

// aclEntry is laid out as in Linux's extended attribute.
type aclEntry struct {
	Tag  aclTag
	Perm uint16 // read, write and execute, as in a digit of a mode
	ID   uint32 // of a named user or group
}

type aclTag uint16

// The tags, in the order that a list must keep.
const (
	tagOwner aclTag = 1 << iota
	tagUser
	tagOwningGroup
	tagGroup
	tagMask
	tagOthers
)

const (
	aclVersion    = 2
	aclHeaderSize = 4 // the version
	aclEntrySize  = 8
	noID          = ^uint32(0)

	permAll     = 0o7
	permExecute = 0o1
)

func aclOfMode(mode fs.FileMode) acl {
	perm := uint16(mode.Perm())
	return acl{{tagOwner, perm >> 6, noID}, {tagOwningGroup, perm >> 3 & permAll, noID}, {tagOthers, perm & permAll, noID}}
}

// parseACL returns nil if data is not a list.
func parseACL(data []byte) acl {
	if len(data) < aclHeaderSize || binary.LittleEndian.Uint32(data) != aclVersion {
		return nil
	}
	list := make(acl, (len(data)-aclHeaderSize)/aclEntrySize)
	if _, err := binary.Decode(data[aclHeaderSize:], binary.LittleEndian, list); err != nil {
		return nil
	}
	return list
}

func (a acl) encode() []byte {
	data, _ := binary.Append(binary.LittleEndian.AppendUint32(nil, aclVersion), binary.LittleEndian, a) // entries have a fixed size
	return data
}

// least returns the permissions that every entry with one of the tags has.
func (a acl) least(tags aclTag) uint16 {
	perm := uint16(permAll)
	for _, e := range a {
		if e.Tag&tags != 0 {
			perm &= e.Perm
		}
	}
	return perm
}

// masked are the tags of the entries that the mask limits.
const masked = tagUser | tagOwningGroup | tagGroup

// effective returns the list with its mask applied and left out.
func (a acl) effective() (list acl) {
	mask := a.least(tagMask)
	for _, e := range a {
		if e.Tag&masked != 0 {
			e.Perm &= mask
		}
		if e.Tag != tagMask {
			list = append(list, e)
		}
	}
	return list
}

// ownership is a file's user and group.
type ownership struct{ user, group uint32 }

// transferred adapts the list of a file whose ownership was one thing to a copy whose
// ownership is now another. Nobody but the new owner gains any right, and the former
// owner and group keep theirs through entries that name them.
func (a acl) transferred(was, now ownership) acl {
	if was == now {
		return a
	}
	list := a.effective()
	name := func(tag aclTag, id uint32, perm uint16) {
		list = slices.DeleteFunc(list, func(e aclEntry) bool { return e.Tag == tag && e.ID == id })
		list = append(list, aclEntry{tag, perm, id})
	}
	if was.user != now.user {
		name(tagUser, was.user, list.least(tagOwner))
	}
	if was.group != now.group {
		// A member of the new group may have been in any of the groups, or in none.
		anybody := list.least(tagOwningGroup | tagGroup | tagOthers)
		members := list.least(tagOwningGroup)
		for _, e := range list {
			if e.Tag == tagGroup && e.ID == was.group {
				members |= e.Perm
			}
		}
		name(tagGroup, was.group, members)
		name(tagOwningGroup, noID, anybody)
	}
	mask := aclEntry{Tag: tagMask, ID: noID}
	for _, e := range list {
		if e.Tag&masked != 0 {
			mask.Perm |= e.Perm
		}
	}
	if mask.Perm == 0 {
		mask.Perm = list.least(tagOthers) // under an empty mask Linux disregards the named entries
	}
	list = append(list, mask)
	slices.SortFunc(list, func(x, y aclEntry) int { return cmp.Or(cmp.Compare(x.Tag, y.Tag), cmp.Compare(x.ID, y.ID)) })
	return list
}

// mode returns the widest mode that gives nobody more than the list does. A
// named user may or may not be in the owning group, so that user's entry limits
// both the group and the others.
func (a acl) mode() fs.FileMode {
	list := a.effective()
	return fs.FileMode(list.least(tagOwner)<<6 | list.least(tagOwningGroup|tagUser)<<3 | list.least(tagOthers|tagUser|tagGroup))
}

// with returns a copy of the list in which change has been made to each entry.
func (a acl) with(change func(*aclEntry)) acl {
	list := slices.Clone(a)
	for i := range list {
		change(&list[i])
	}
	return list
}
