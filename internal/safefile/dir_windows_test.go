package safefile

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/sys/windows"

	"allot/internal/testbook"
)

func rightsOf(t *testing.T, dir *Dir, name string) *Rights {
	t.Helper()
	info, err := dir.Lstat(name)
	testbook.Check(t, err)
	return RightsOf(dir.join(name), info)
}

func TestACopyIsNoMoreOpenThanItsOriginal(t *testing.T) {
	dir := folder(t)
	const everyone = ";WD)"
	for name, entries := range map[string]string{"private": "", "public": "(A;ID;FR;;;WD)"} {
		testbook.Check(t, dir.Write(name, nil, &Rights{entries: entries, limited: true}, Absent))
		testbook.Check(t, dir.Write(name+" copy", nil, rightsOf(t, dir, name), Absent))
		if got := rightsOf(t, dir, name+" copy").entries; got == "" || strings.Contains(got, everyone) != (name == "public") {
			t.Errorf("the copy of the %s file has the list %s", name, got)
		}
	}
}

func TestEntriesLoseOnlyTheMarkOfInheritance(t *testing.T) {
	if got := inheritedFlag.ReplaceAllString("(D;ID;FW;;;BG)(A;OICIID;FA;;;SY)(A;CI;FR;;;WD)", "$1"); got != "(D;;FW;;;BG)(A;OICI;FA;;;SY)(A;CI;FR;;;WD)" {
		t.Error(got)
	}
}

func TestAllotsOwnFolderIsHiddenAndAResultIsNot(t *testing.T) {
	dir := folder(t)
	private, err := dir.Descend(Private)
	testbook.Check(t, err)
	private.Close()
	testbook.Check(t, dir.Write("a", nil, nil, Absent))
	for name, want := range map[string]bool{Private: true, "a": false} {
		if attributes, err := windows.GetFileAttributes(widePath(dir.join(name))); err != nil || attributes&windows.FILE_ATTRIBUTE_HIDDEN != 0 != want {
			t.Errorf("%s has the attributes %x, %v", name, attributes, err)
		}
	}
}

func TestReadingAFileDoesNotStopASave(t *testing.T) {
	dir := folder(t)
	put(t, dir, "a", "first")
	f, err := Open(dir.join("a"))
	testbook.Check(t, err)
	defer f.Close()
	testbook.Check(t, os.Rename(dir.join("a"), filepath.Join(dir.Path(), "9B1C.tmp")))
}

func TestLongPath(t *testing.T) {
	for path, want := range map[string]string{
		`C:\a\..\b/c`: `\\?\C:\b\c`, `\\server\share\a`: `\\?\UNC\server\share\a`, `\\?\C:\a`: `\\?\C:\a`,
	} {
		if got := longPath(path); got != want {
			t.Errorf("%s became %s, want %s", path, got, want)
		}
	}
}
