package watcher

import (
	"path/filepath"
	"testing"

	"golang.org/x/sys/windows"
)

func TestTheHiddenAttributeIsHonoured(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, "a.xlsx", "b.xlsx", "sub/c.xlsx")
	for _, name := range []string{"b.xlsx", "sub"} {
		if err := windows.SetFileAttributes(windows.StringToUTF16Ptr(filepath.Join(dir, name)), windows.FILE_ATTRIBUTE_HIDDEN); err != nil {
			t.Fatal(err)
		}
	}
	if files, err := (Filter{Recursive: true}).List(dir); err != nil || len(files) != 1 || files[0].Path != "a.xlsx" {
		t.Errorf("got %v, %v", files, err)
	}
}

// Only a sync program can set these attributes, so no real file has them here.
func TestOnlineOnlyFilesArePassedOver(t *testing.T) {
	const synced = windows.FILE_ATTRIBUTE_ARCHIVE | windows.FILE_ATTRIBUTE_REPARSE_POINT
	for attributes, want := range map[uint32]bool{
		synced: false,
		synced | windows.FILE_ATTRIBUTE_RECALL_ON_DATA_ACCESS:                           true,
		windows.FILE_ATTRIBUTE_DIRECTORY | windows.FILE_ATTRIBUTE_RECALL_ON_DATA_ACCESS: false,
	} {
		if passesOver(attributes) != want {
			t.Errorf("%#x: want %v", attributes, want)
		}
	}
}
