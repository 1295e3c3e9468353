package cli

import (
	"path/filepath"
	"strings"
	"testing"

	"allot/internal/testbook"
)

func TestWildcardsMatchAsOnWindows(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range []string{"a.xlsx", "B.XLSX", "~$a.xlsx", "[old] c.csv", "north/d.xlsx", "south/d.xlsx", "#recycle/d.xlsx"} {
		testbook.Write(t, name, nil)
	}
	for pattern, want := range map[string]string{
		"*.xlsx": "B.XLSX|a.xlsx", "[old]*": "[old] c.csv", "*/?.xlsx": "north/d.xlsx|south/d.xlsx", "n*": "north", "*/d.xlsx": "north/d.xlsx|south/d.xlsx", "*.ods": "",
	} {
		if got := filepath.ToSlash(strings.Join(glob(pattern), "|")); got != want {
			t.Errorf("%s: got %s, want %s", pattern, got, want)
		}
	}
}
