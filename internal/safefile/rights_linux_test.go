package safefile

import (
	"bytes"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"golang.org/x/sys/unix"

	"allot/internal/testbook"
)

// allows is the access check of acl(5), for one permission.
func allows(list acl, file ownership, user uint32, groups []uint32, perm uint16) bool {
	if user == file.user {
		return list.least(tagOwner)&perm != 0
	}
	mask, inGroup, granted := list.least(tagMask), false, false
	for _, e := range list {
		switch {
		case e.Tag == tagUser && e.ID == user:
			return e.Perm&mask&perm != 0
		case e.Tag == tagOwningGroup && slices.Contains(groups, file.group), e.Tag == tagGroup && slices.Contains(groups, e.ID):
			inGroup, granted = true, granted || e.Perm&mask&perm != 0
		}
	}
	return granted || !inGroup && list.least(tagOthers)&perm != 0
}

func TestNobodyGainsByANewOwnerOrByTheLossOfAList(t *testing.T) {
	const ids = 4
	random := rand.New(rand.NewPCG(1, 2))
	perm := func() uint16 { return uint16(random.IntN(permAll + 1)) }
	anyone := func() ownership { return ownership{random.Uint32N(ids), random.Uint32N(ids)} }
	for range 2000 {
		list := aclOfMode(fs.FileMode(random.IntN(0o1000)))
		if random.IntN(2) == 0 {
			list = append(list, aclEntry{tagUser, perm(), random.Uint32N(ids)}, aclEntry{tagGroup, perm(), random.Uint32N(ids)}, aclEntry{tagMask, perm(), noID})
		}
		was, now := anyone(), anyone()
		moved := list.transferred(was, now)
		for person := range uint32(ids << ids) {
			user, groups := person%ids, []uint32{}
			for group := range uint32(ids) {
				if person/ids>>group&1 != 0 {
					groups = append(groups, group)
				}
			}
			for _, p := range []uint16{1, 2, 4} {
				had, has := allows(list, was, user, groups, p), allows(moved, now, user, groups, p)
				gains := !had && (has || allows(aclOfMode(moved.mode()), now, user, groups, p))
				if user != now.user && (gains || had && !has && !slices.Contains(groups, now.group)) {
					t.Fatalf("%v of %v became %v of %v, which differs in %o for user %d in %v", list, was, moved, now, p, user, groups)
				}
			}
		}
	}
}

func attribute(path, name string) []byte {
	value, _ := readSized(func(buffer []byte) (int, error) { return unix.Getxattr(path, name, buffer) })
	return value
}

func copyOf(t *testing.T, dir *Dir, name string) (path string, mode fs.FileMode) {
	t.Helper()
	info, err := dir.Lstat(name)
	testbook.Check(t, err)
	testbook.Check(t, dir.Write(name+" copy", nil, RightsOf(filepath.Join(dir.Path(), name), info), Absent))
	info, err = dir.Lstat(name + " copy")
	testbook.Check(t, err)
	return filepath.Join(dir.Path(), name+" copy"), info.Mode()
}

func TestACopyHasTheListAndAttributesOfItsOriginalAndNotThoseOfTheFolder(t *testing.T) {
	dir := folder(t)
	put(t, dir, "listed", "")
	put(t, dir, "plain", "")
	testbook.Check(t, os.Chmod(filepath.Join(dir.Path(), "plain"), 0o640))
	closedToItsGroup := acl{{tagOwner, 6, noID}, {tagUser, 6, 1234}, {tagOwningGroup, 0, noID}, {tagMask, 6, noID}, {tagOthers, 0, noID}}
	attributes := map[string][]byte{posixACL: closedToItsGroup.encode(), "user.DOSATTRIB": []byte("0x20")}
	if os.Getuid() == 0 {
		attributes["security.NTACL"] = []byte("Samba's")
	}
	for name, value := range attributes {
		if err := unix.Setxattr(filepath.Join(dir.Path(), "listed"), name, value, 0); err != nil {
			t.Skipf("this file system does not keep %s: %v", name, err)
		}
	}
	openToAnother := acl{{tagOwner, 7, noID}, {tagUser, 7, 4321}, {tagOwningGroup, 7, noID}, {tagMask, 7, noID}, {tagOthers, 7, noID}}
	testbook.Check(t, unix.Setxattr(dir.Path(), defaultACL, openToAnother.encode(), 0))

	path, _ := copyOf(t, dir, "listed")
	for name, want := range attributes {
		if got := attribute(path, name); !bytes.Equal(got, want) {
			t.Errorf("%s is %q, want %q", name, got, want)
		}
	}
	if path, mode := copyOf(t, dir, "plain"); mode != 0o640 || attribute(path, posixACL) != nil {
		t.Errorf("a plain file's copy has the mode %v and the list %v", mode, parseACL(attribute(path, posixACL)))
	}
}

func TestACopyThatCannotHaveItsListIsPrivate(t *testing.T) {
	dir := folder(t)
	info, err := dir.Lstat(".")
	testbook.Check(t, err)
	rights := RightsOf(dir.Path(), info)
	rights.mode, rights.acl, rights.attributes = 0o666, aclOfMode(0o666), map[string][]byte{"refused.NTACL": {1}}
	testbook.Check(t, dir.Write("a", nil, rights, Absent))
	if info, err := dir.Lstat("a"); err != nil || info.Mode() != 0o600 {
		t.Errorf("got %v, %v", info.Mode(), err)
	}
}
