package cli

import (
	"path/filepath"
	"slices"
	"testing"

	"allot/internal/config"
)

func TestAServiceIsGivenWholePaths(t *testing.T) {
	here := t.TempDir()
	t.Chdir(here)
	file := filepath.Join(here, config.FileName)
	for _, c := range []struct {
		file       string
		args, want []string
	}{
		{"", nil, []string{"watch", filepath.Join(here, "inbox")}},
		{"", []string{"plans"}, []string{"watch", filepath.Join(here, "plans")}},
		{file, nil, []string{"watch", "--config", file}},
		{file, []string{"plans"}, []string{"watch", "--config", file, filepath.Join(here, "plans")}},
	} {
		if got := serviceConfig(&config.Config{File: c.file}, c.args, "").Arguments; !slices.Equal(got, c.want) {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
