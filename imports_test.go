package main

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

func TestImportsRunOneWay(t *testing.T) {
	outside := []string{"allot/internal/", "github.com/spf13/"}
	for _, rule := range []struct {
		packages string
		banned   []string
	}{
		{"./solve/...", append(outside, "allot/sheets", "allot/watcher", "github.com/xuri/")},
		{"./sheets/...", append(outside, "allot/watcher")},
		{"./watcher/...", append(outside, "allot/sheets", "allot/solve", "github.com/xuri/")},
		{"./sheets/internal/workbook/...", []string{"allot/solve", "allot/sheets/internal/layout", "allot/sheets/internal/report"}},
		{"./solve/internal/check", []string{
			"allot/solve/internal/flow", "allot/solve/internal/jv", "allot/solve/internal/few",
			"allot/solve/internal/simplex", "allot/solve/internal/scan", "allot/solve/internal/paper",
		}},
	} {
		listing, err := exec.CommandContext(t.Context(), "go", "list", "-deps", rule.packages).Output()
		if err != nil {
			t.Fatal(err)
		}
		for imported := range strings.FieldsSeq(string(listing)) {
			if slices.ContainsFunc(rule.banned, func(prefix string) bool { return strings.HasPrefix(imported, prefix) }) {
				t.Errorf("%s depends on %s", rule.packages, imported)
			}
		}
	}
}
