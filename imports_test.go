package main

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

func TestImportsRunOneWay(t *testing.T) {
	shared := []string{"allot/internal/catalogue", "allot/internal/child"} // They know nothing of the rest of allot.
	outside := []string{"allot/internal/", "github.com/spf13/"}
	for _, rule := range []struct {
		packages string
		banned   []string
	}{
		{"./solve/...", append(outside, "allot/sheets", "allot/watcher", "github.com/xuri/")},
		{"./sheets/...", append(outside, "allot/watcher")},
		{"./watcher/...", append(outside, "allot/sheets", "allot/solve", "github.com/xuri/")},
		{shared[0], []string{"allot/"}},
		{shared[1], []string{"allot/"}},
		{"./sheets/internal/workbook/...", []string{"allot/solve", "allot/sheets/internal/layout", "allot/sheets/internal/report"}},
		{"./solve/internal/check", []string{
			"allot/solve/internal/flow", "allot/solve/internal/jv", "allot/solve/internal/slender",
			"allot/solve/internal/simplex", "allot/solve/internal/scan", "allot/solve/internal/paper",
			"allot/solve/internal/primaldual", "allot/solve/internal/prefer", "allot/solve/internal/residual",
		}},
	} {
		listing, err := exec.CommandContext(t.Context(), "go", "list", "-deps", rule.packages).Output()
		if err != nil {
			t.Fatal(err)
		}
		for imported := range strings.FieldsSeq(string(listing)) {
			if !slices.Contains(shared, imported) && slices.ContainsFunc(rule.banned, func(prefix string) bool { return strings.HasPrefix(imported, prefix) }) {
				t.Errorf("%s depends on %s", rule.packages, imported)
			}
		}
	}
}

// An os.Root renames in a way that Windows' shares refuse, and Wine does not.
func TestTheWindowsBuildOpensNoRoot(t *testing.T) {
	list := exec.CommandContext(t.Context(), "go", "list", "-f", `{{range .GoFiles}}{{$.Dir}}/{{.}}{{"\n"}}{{end}}`, "./...")
	list.Env = append(os.Environ(), "GOOS=windows")
	listing, err := list.Output()
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(listing)) {
		if source, err := os.ReadFile(strings.TrimSpace(line)); err != nil || strings.Contains(string(source), "OpenRoot(") {
			t.Errorf("%s opens an os.Root, or cannot be read: %v", strings.TrimSpace(line), err)
		}
	}
}
