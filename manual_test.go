package main

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"allot/internal/testbook"
	"allot/templates"
)

var (
	link        = regexp.MustCompile(`\]\(([^)#:]*)(?:#([^)]+))?\)`) // A colon marks an address outside the project.
	heading     = regexp.MustCompile(`(?m)^#+ (.+)$`)
	punctuation = regexp.MustCompile(`[^\pL\pN _-]`)
)

func hasHeading(page []byte, anchor string) bool {
	for _, h := range heading.FindAllSubmatch(page, -1) {
		if strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(string(h[1])), ""), " ", "-") == anchor {
			return true
		}
	}
	return false
}

func TestTheManualsLinksLeadSomewhere(t *testing.T) {
	pages, _ := filepath.Glob("docs/*.md")
	readme := string(testbook.Read(t, "README.md"))
	for _, page := range pages {
		if !strings.Contains(readme, "("+filepath.ToSlash(page)+")") {
			t.Errorf("the README does not list %s", page)
		}
	}
	for _, page := range append(pages, "README.md") {
		for _, l := range link.FindAllStringSubmatch(string(testbook.Read(t, page)), -1) {
			target, anchor := page, l[2]
			if l[1] != "" {
				target = filepath.Join(filepath.Dir(page), l[1])
			}
			if _, err := os.Stat(target); err != nil || anchor != "" && !hasHeading(testbook.Read(t, target), anchor) {
				t.Errorf("%s has a broken link: %s", page, l[0])
			}
		}
	}
}

func TestAPlannerCanFindEveryTemplate(t *testing.T) {
	page := string(testbook.Read(t, "docs/which-template.md"))
	err := fs.WalkDir(templates.Files, ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && !strings.Contains(page, "(../templates/"+path+")") {
			t.Errorf("no line leads to %s", path)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}
