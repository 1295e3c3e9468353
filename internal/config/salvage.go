package config

import (
	"os"
	"path/filepath"
	"regexp"
)

// foldersSection runs from its key to the next line that begins a key.
var foldersSection = regexp.MustCompile(`(?m)^\x{FEFF}?folders:.*\n?(?:(?:[\s#-].*)?\n?)*`)

// Salvage returns the default settings with such folders as can still be made
// out in a file that does not load.
func (s Source) Salvage() *Config {
	c := Default()
	c.File, _ = filepath.Abs(s.Path()) // without a working directory nothing is read either
	text, _ := os.ReadFile(c.File)
	v, err := parseYAML(text)
	if err != nil {
		v, _ = parseYAML(foldersSection.Find(text)) // If that fails too, it holds no settings.
	}
	pathOf := func(raw any) Path {
		text, _ := raw.(string)
		path, _ := parsePath(text, filepath.Dir(c.File)) // a bad one is ""
		return path
	}
	c.Out = pathOf(v.Get("out"))
	items, _ := v.Get("folders").([]any)
	for _, item := range items {
		f := Folder{Path: pathOf(item)}
		if keys, ok := item.(map[string]any); ok {
			f.Path, f.Out = pathOf(keys["path"]), pathOf(keys["out"])
		}
		if f.Path != "" {
			c.Folders = append(c.Folders, f)
		}
	}
	return c
}
