package job

import (
	"bytes"
	"path/filepath"
	"strings"
	"testing"

	"allot/internal/testbook"
	"allot/watcher"
)

// The files in testdata are as allot once wrote them, and must never be made
// anew. A change of format gets new fixtures beside them.

func TestProblemFilesOfEveryVersionAreStillKnown(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*/*" + problemSuffix)
	if len(paths) < 3 {
		t.Fatalf("the fixtures are %q", paths)
	}
	for _, path := range paths {
		t.Run(path, func(t *testing.T) {
			d, name, frozen := newFolder(t), filepath.Base(path), testbook.Read(t, path)
			input := strings.NewReplacer("broken"+problemSuffix, "broken.xlsx", "notes"+problemSuffix, "notes.csv").Replace(name)
			d.write(name, frozen)
			if o, ok := FindOutput(d.dir, "", name); !ok || o.Input != d.path(input) {
				t.Errorf("clean finds %+v", o)
			}
			d.write(input, []byte(",X,Y\nA,1,2\nB,3,9\n"))
			d.run(input)
			d.wantNames(input, ResultName(input))

			d.write(name, append(bytes.Clone(frozen), "Ask Ann.\n"...))
			d.write("copy"+problemSuffix, frozen)
			d.remove(input)
			RemoveOrphanProblemFiles(d.dir, "", watcher.Filter{})
			d.wantNames(name, "copy"+problemSuffix, ResultName(input))
		})
	}
}

func TestAProblemFileIsKnownInAnyLanguageAndForAnyName(t *testing.T) {
	const text = "allot konnte die Datei nicht lösen.\n\n[allot/2 \"b.xlsx\" 1 2]\n"
	for _, name := range []string{"a.xlsx", `Plan "Süd" [2].xlsx`, "two\nlines.csv", "\xff.xlsx"} {
		content := signed(text, name, "c0ffee")
		if input, source := signature(content); input != name || source != "c0ffee" {
			t.Errorf("got %q and %q from\n%s", input, source, content)
		}
		newer := text + strings.Replace(content[len(text):], "allot/2", "allot/3", 1)
		for _, other := range []string{"Ann: " + content, newer} {
			if input, _ := signature(other); input != "" {
				t.Errorf("this was taken for allot's own:\n%s", other)
			}
		}
	}
}
