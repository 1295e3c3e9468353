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
		{"", nil, []string{filepath.Join(here, "inbox")}},
		{"", []string{"plans"}, []string{filepath.Join(here, "plans")}},
		{file, nil, []string{"--config", file}},
		{file, []string{"plans"}, []string{"--config", file, filepath.Join(here, "plans")}},
	} {
		if got := serviceSpec(&config.Config{File: c.file}, c.args, "").Args; !slices.Equal(got, c.want) {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
