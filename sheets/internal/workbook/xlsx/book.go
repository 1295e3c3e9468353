package xlsx

import (
	"context"
	"math"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/markup"
)

// Content is what was read from a workbook.
type Content struct {
	// Book has a formula without a stored value as an Uncomputed cell.
	Book        *grid.Book
	Calculation Calculation
	// Styles is one more than the highest number of a style that the sheets use.
	Styles int
	// Cited tells for each tab that was left out whether a formula refers to it.
	Cited []bool
	// CitedColumns has the columns of those tabs' tables that a formula names, by tab.
	CitedColumns map[string][]string
}

// bookReader holds what the sheets of a workbook share.
type bookReader struct {
	Content
	index      *Index
	formats    []numberFormat // by style
	struck     map[int]bool   // the styles whose font is struck through
	strings    []string       // the shared ones
	cellsLeft  int
	memoryLeft int64 // in bytes

	formulas []*formulas
}

// Read reads every sheet but the tabs to omit. A maxCells of 0 is no limit.
func (x *Index) Read(ctx context.Context, omit []bool, maxCells int) (*Content, error) {
	b := &bookReader{Content: Content{Book: &grid.Book{}}, index: x, cellsLeft: maxCells, memoryLeft: memoryLimit(maxCells, x.Package.CompressedSize())}
	if maxCells == 0 {
		b.cellsLeft = math.MaxInt
	}
	b.Calculation, b.Book.ManualCalculation = x.calculation()
	if err := b.readStyles(); err != nil {
		return nil, err
	}
	if err := b.readStrings(ctx); err != nil {
		return nil, err
	}
	byTab := make([]*grid.Sheet, len(x.Tabs))
	for i, tab := range x.Tabs {
		if omit[i] {
			continue
		}
		byTab[i] = &grid.Sheet{Name: tab.Name, Hidden: tab.Hidden, Result: tab.Marked, Chart: tab.Relation.Kind != "worksheet"}
		if err := b.readSheet(ctx, tab, byTab[i]); err != nil {
			return nil, err
		}
		b.Book.Sheets = append(b.Book.Sheets, byTab[i])
	}
	b.readNames(byTab)
	if err := b.findCited(omit); err != nil {
		return nil, err
	}
	b.Calculation.HasFormulas = len(b.formulas) > 0
	content := b.Content // A copy, so that the shared strings can be freed.
	return &content, nil
}

func (b *bookReader) readStrings(ctx context.Context) error {
	part := b.index.Package.Part(b.index.Relations.Target("sharedStrings"))
	if part == nil {
		return nil // A cell that needs a string will say so.
	}
	return part.Scan(ctx, "sst", func(s *markup.Scanner) {
		var text []byte
		for name := range s.Children() {
			if string(name) != "si" {
				continue
			}
			if len(b.strings) == b.cellsLeft {
				s.Fail(grid.ErrTooManyCells)
			}
			text = appendString(s, text[:0])
			if err := b.reserve(stringBytes + copiesOfText*int64(len(text))); err != nil {
				s.Fail(err)
			}
			b.strings = append(b.strings, markup.Decode(string(text)))
		}
	})
}

// appendString appends a plain or rich string, without its phonetic guides.
func appendString(s *markup.Scanner, dst []byte) []byte {
	for name := range s.Children() {
		switch string(name) {
		case "t":
			dst = s.AppendText(dst)
		case "r":
			dst = appendString(s, dst)
		}
	}
	return dst
}

func (b *bookReader) readNames(byTab []*grid.Sheet) {
	for _, e := range b.index.tree.Child("definedNames").All() {
		name := grid.Name{Name: markup.Decode(e.Attr("name")), Formula: formulaText(e.Text)}
		if tab, local := e.Int("localSheetId"); local {
			if tab >= len(byTab) || byTab[tab] == nil {
				continue
			}
			name.Scope = byTab[tab]
		}
		if !strings.EqualFold(name.Name, ResultMark) && !IsSpare(name.Name) {
			b.Book.Names = append(b.Book.Names, name)
		}
	}
}
