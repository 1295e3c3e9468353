package config

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

// Selection says which of a folder's files allot concerns itself with. The zero
// value makes no choice.
type Selection struct {
	Exclude       []string `key:"exclude"`
	Existing      Existing `key:"existing"`
	NoProblemNote *bool    `key:"no_problem_note"`
}

// Existing is what becomes of the files that a folder holds before it is first watched.
type Existing string

// What can become of them.
const (
	SolveExisting Existing = "solve"
	SkipExisting  Existing = "skip"
)

// SelectionFor returns the folder's own choices, and else the general ones.
// Patterns to exclude add up.
func (c *Config) SelectionFor(f Folder) Selection {
	return Selection{slices.Concat(c.Exclude, f.Exclude), cmp.Or(f.Existing, c.Existing), cmp.Or(f.NoProblemNote, c.NoProblemNote)}
}

// LeavesNotes reports whether a saved workbook with no problem gets a problem file.
func (s Selection) LeavesNotes() bool { return s.NoProblemNote == nil || *s.NoProblemNote }

// Excludes reports whether a file or subfolder is left out. Its path is relative
// to the folder, so that no pattern meets the names of the folders above.
func (s Selection) Excludes(path string) bool {
	return slices.ContainsFunc(s.Exclude, func(pattern string) bool {
		return matches(strings.TrimSuffix(strings.Trim(filepath.ToSlash(pattern), "/"), "/**"), path)
	})
}

func (s Selection) check() error {
	for _, pattern := range s.Exclude {
		if err := checkPattern(pattern); err != nil {
			return fmt.Errorf("exclude: %w", err)
		}
	}
	return nil
}
