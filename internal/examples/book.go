package main

import (
	"fmt"
	"slices"
)

// book is one workbook to write.
type book struct {
	path   string // within its folder, with forward slashes
	sheets []sheet
}

func single(path string, s sheet) book { return book{path, []sheet{s}} }

// withNotes makes templates of some books, by putting each sheet's notes between
// one on how to fill it in and one on how to have it solved.
func withNotes(first string, books []book) []book {
	for _, b := range books {
		for k, s := range b.sheets {
			b.sheets[k].notes = slices.Concat([]string{first}, s.notes, []string{saveIt})
		}
	}
	return books
}

// withoutNotes makes samples of some books that are also templates.
func withoutNotes(books []book) []book {
	for _, b := range books {
		for k := range b.sheets {
			b.sheets[k].notes = nil
		}
	}
	return books
}

// sheet is one problem. From the top: title, notes, settings, table, lists.
type sheet struct {
	name     string
	title    string // says what the numbers are
	notes    []string
	settings []setting

	corner       string
	columns      []string
	rows         []line
	format       string // of the table's numbers; General if empty
	right, below []line // quantities and workloads: columns beside the table, rows under it

	lists []list
	model *model // stored for Solver, or nil
}

// line is a label and the cells that follow it.
type line struct {
	label string
	cells []any
}

func row(label string, cells ...any) line { return line{label, cells} }

// x marks a pair that is not allowed.
const x = "x"

// list is a heading with a pair of names, and perhaps a number, on each line.
type list struct {
	heading string
	lines   []line
	spare   int // empty lines to fill in
}

// setting is a label and its value.
type setting struct {
	label   string
	value   any
	choices []string // offered in a drop-down
}

// unset leaves a setting's cell empty, since a value there would overrule config.yaml.
const unset = ""

func objective(value string) setting { return setting{"Objective", value, []string{"min", "max"}} }

func yesNo(label, value string) setting { return setting{label, value, []string{"yes", "no"}} }

func assignmentMethod(name string) setting {
	return setting{"Method", name, []string{
		"auto", "hungarian", "imbedding", "bradford", "bradford-lowering", "easterfield", "ones", "network-simplex",
	}}
}

func transportMethod(name string) setting {
	return setting{"Method", name, []string{"auto", "vlach", "network-simplex"}}
}

// generalMethod offers the methods that take every size and rule.
func generalMethod() setting {
	return setting{"Method", unset, []string{"auto", "network-simplex"}}
}

// numbered returns "noun 1" to "noun n".
func numbered(noun string, n int) []string {
	names := make([]string, n)
	for k := range names {
		names[k] = fmt.Sprintf("%s %d", noun, k+1)
	}
	return names
}

// numberedRows labels the rows "noun 1", "noun 2" and so on.
func numberedRows(noun string, cells [][]any) []line {
	rows := make([]line, len(cells))
	for i, name := range numbered(noun, len(cells)) {
		rows[i] = line{name, cells[i]}
	}
	return rows
}
