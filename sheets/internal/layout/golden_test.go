package layout

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the golden readings")

// TestGoldenReadings holds the reader to readings that are known to be right.
func TestGoldenReadings(t *testing.T) {
	for _, name := range []string{"samples", "templates", "planners"} {
		t.Run(name, func(t *testing.T) {
			dir := filepath.Join(root, name)
			if name == "planners" {
				dir = publicWorkbooks(t, name)
			}
			compareGolden(t, filepath.Join("testdata", name+".golden"), readingsIn(t, dir))
		})
	}
}

// readingsIn has a line for each problem without a fault in a folder's workbooks.
func readingsIn(t *testing.T, dir string) []string {
	t.Helper()
	var lines []string
	for _, pattern := range []string{"*.xlsx", "*.csv"} {
		paths, _ := filepath.Glob(filepath.Join(dir, pattern))
		for _, path := range slices.DeleteFunc(paths, func(path string) bool { return strings.Contains(path, ".solved.") }) {
			for _, p := range findInFile(t, path).Problems {
				if p.Fault == nil {
					lines = append(lines, fmt.Sprintf("%s: %s: %s", filepath.Base(path), p.Reading, reading(p)))
				}
			}
		}
	}
	return lines
}

func compareGolden(t *testing.T, path string, got []string) {
	t.Helper()
	if *update {
		if err := os.WriteFile(path, []byte(strings.Join(got, "\n")+"\n"), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	want := strings.Split(strings.TrimSpace(strings.ReplaceAll(string(data), "\r", "")), "\n")
	for _, line := range want {
		if !slices.Contains(got, line) {
			t.Errorf("no longer read: %s", line)
		}
	}
	for _, line := range got {
		if !slices.Contains(want, line) {
			t.Errorf("newly read: %s", line)
		}
	}
}
