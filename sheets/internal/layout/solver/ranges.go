package solver

import (
	"cmp"
	"strings"

	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
)

// Book is a workbook with its names indexed.
type Book struct {
	*grid.Book
	names map[scopedName]string
	scope *formula.Scope
}

type scopedName struct {
	scope *grid.Sheet
	name  string // in lower case
}

// NewBook indexes a workbook's names.
func NewBook(b *grid.Book) Book {
	names := make(map[scopedName]string, len(b.Names))
	for _, n := range b.Names {
		names[scopedName{n.Scope, strings.ToLower(n.Name)}] = n.Formula
	}
	return Book{b, names, formula.NewScope(b)}
}

// Name returns what a defined name stands for, as seen from a sheet.
func (b Book) Name(home *grid.Sheet, name string) (string, bool) {
	return b.scope.Name(home, name)
}

// Ranges reads a list of ranges such as "B2:D2,'My sheet'!B4:D4". Since
// planners type these, a sheet's name needs no quotes. It returns nil if the
// text is anything else.
func (b Book) Ranges(home *grid.Sheet, text string) []grid.Range {
	var ranges []grid.Range
	for rest := strings.TrimPrefix(strings.TrimSpace(text), "="); rest != ""; {
		sheet := home
		if name, after, ok := cutSheet(rest); ok {
			sheet, rest = b.scope.Sheet(name), after
		}
		end := strings.IndexAny(rest+",", ",;")
		area, ok := grid.ParseArea(strings.ReplaceAll(rest[:end], " ", ""))
		if !ok || sheet == nil {
			return nil
		}
		ranges = append(ranges, grid.Range{Sheet: sheet, Area: area})
		rest = strings.TrimSpace(rest[min(end+1, len(rest)):])
	}
	return ranges
}

func cutSheet(text string) (name, rest string, ok bool) {
	if strings.HasPrefix(text, "'") {
		for _, piece := range formula.Tokens(text) {
			return formula.SheetName(piece), text[len(piece):], strings.HasSuffix(piece, "'!")
		}
	}
	name, rest, ok = strings.Cut(text, "!")
	// Excel swallows an apostrophe that is typed first, which leaves the second.
	return strings.TrimSuffix(name, "'"), rest, ok && name != "" && !strings.ContainsAny(name, ",;")
}

// Mentions returns the ranges that a cell's formula refers to.
func (b Book) Mentions(c grid.Place) []grid.Range {
	var ranges []grid.Range
	if root, ok := formula.Parse(c.Sheet.Formula(c.Ref)); ok {
		root.Walk(func(n *formula.Node) {
			if r, ok := b.rangeOf(c.Sheet, n); ok {
				ranges = append(ranges, r)
			}
		})
	}
	return ranges
}

// rangeOf returns the range that a part of a formula refers to, by address or by name.
func (b Book) rangeOf(home *grid.Sheet, n *formula.Node) (r grid.Range, ok bool) {
	if r.Sheet, r.Area, ok = b.scope.Cells(n, home, formula.Nowhere); ok || n.Op != formula.OpName || n.Sheet != "" {
		return r, ok
	}
	if ranges := b.Cells(home, n.Name); len(ranges) == 1 {
		return ranges[0], true
	}
	return r, false
}

// Cells reads a list of ranges, or of names for them. It returns nil if the text is
// anything else.
func (b Book) Cells(home *grid.Sheet, text string) (ranges []grid.Range) {
	if ranges = b.Ranges(home, text); ranges != nil {
		return ranges
	}
	for name := range strings.SplitSeq(text, ",") {
		scope := home
		if sheet, rest, ok := cutSheet(name); ok {
			scope, name = b.scope.Sheet(sheet), rest
		}
		if named, ok := b.Name(scope, name); ok {
			name = named
		}
		part := b.Ranges(cmp.Or(scope, home), name)
		if part == nil || scope == nil {
			return nil
		}
		ranges = append(ranges, part...)
	}
	return ranges
}
