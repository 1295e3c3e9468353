package main

import (
	"os"
	"path/filepath"
	"testing"

	"allot/internal/config"
	"allot/internal/testbook"
)

func TestDebianVersions(t *testing.T) {
	for version, want := range map[string]string{"v1.2.3": "1.2.3", "v1.2.3-4-gabc": "1.2.3+4+gabc", "6522ab8": "0~6522ab8", "ci": "0~ci"} {
		if got := debianVersion(version); got != want {
			t.Errorf("%s: got %s, want %s", version, got, want)
		}
	}
}

func TestThePackagesSettingsNameItsFolder(t *testing.T) {
	members, err := debianMembers(os.DirFS("../.."))
	testbook.Check(t, err)
	dir := t.TempDir()
	for _, m := range members {
		testbook.Write(t, filepath.Join(dir, m.name), m.data)
	}
	c, err := config.Source{File: filepath.Join(dir, config.FileName)}.Load()
	if err != nil || len(c.Folders) != 1 || filepath.Base(string(c.Folders[0].Path)) != "allot" {
		t.Errorf("got %+v, %v", c, err)
	}
}
