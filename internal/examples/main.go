// Command examples writes the workbooks in templates/ and samples/, so that
// they can be reviewed as code and rebuilt with go generate.
package main

//go:generate go run . ../..

import (
	"log"
	"os"
	"path/filepath"
	"slices"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: examples REPOSITORY")
	}
	for folder, books := range folders() {
		for _, b := range books {
			if err := b.save(filepath.Join(os.Args[1], folder)); err != nil {
				log.Fatalf("%s/%s: %v", folder, b.path, err)
			}
		}
	}
}

// folders lists every workbook by the folder that holds it.
func folders() map[string][]book {
	return map[string][]book{
		"templates": slices.Concat(templateBooks(), withNotes(typeOver, listBooks()), withNotes(overwrite, yesOrNoBooks())),
		"samples":   slices.Concat(officeBooks(), ruleBooks(), withoutNotes(listBooks()), withoutNotes(yesOrNoBooks()), paperBooks()),
	}
}

func (b book) save(folder string) error {
	data, err := b.draw()
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(folder, b.path), data, 0o644)
}
