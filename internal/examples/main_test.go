package main

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"maps"
	"testing"

	"allot/samples"
	"allot/templates"
)

// contents returns every file of a folder or an archive.
func contents(t *testing.T, files fs.FS) map[string][]byte {
	t.Helper()
	found := map[string][]byte{}
	err := fs.WalkDir(files, ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			found[path], err = fs.ReadFile(files, path)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return found
}

// parts unzips a workbook, since compressed bytes may differ between Go releases.
func parts(t *testing.T, workbook []byte) map[string][]byte {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(workbook), int64(len(workbook)))
	if err != nil {
		t.Fatal(err)
	}
	return contents(t, archive)
}

func TestEmbeddedWorkbooksMatchTheGenerator(t *testing.T) {
	embedded := map[string]fs.FS{"samples": samples.Files, "templates": templates.Files}
	for folder, books := range folders() {
		committed := contents(t, embedded[folder])
		if len(committed) != len(books) {
			t.Errorf("%s embeds %d files, but the generator writes %d", folder, len(committed), len(books))
		}
		for _, b := range books {
			t.Run(folder+"/"+b.path, func(t *testing.T) {
				drawn, err := b.draw()
				if err != nil {
					t.Fatal(err)
				}
				if committed[b.path] == nil {
					t.Fatal("not embedded: add it to the package's go:embed lines")
				}
				if !maps.EqualFunc(parts(t, drawn), parts(t, committed[b.path]), bytes.Equal) {
					t.Error("out of date: run go generate ./internal/examples")
				}
			})
		}
	}
}
