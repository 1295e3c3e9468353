// Package delimited reads .csv and .tsv files as spreadsheets and people write
// them: in any usual encoding, with any usual separator, and not always tidy.
package delimited

import (
	"context"
	"fmt"
	"regexp"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
)

// Table is what was read from a file.
type Table struct {
	Sheet *grid.Sheet // without a name
	// Tabular is set if more than one line has more than one field.
	Tabular bool
	// ShortLine is the number of the last line if it looks cut off, or else 0.
	ShortLine int
}

// LineError is a fault in one line of a file.
type LineError struct {
	Line  int
	Fault catalogue.Phrase // takes the file's name and the line
	AtEnd bool             // the fault could be that the rest of the file is missing
}

func (e *LineError) Error() string { return fmt.Sprintf("fault in line %d", e.Line) }

// separatorLine matches the first line by which Excel lets a file name its separator.
var separatorLine = regexp.MustCompile(`(?i)^"?sep=([[:ascii:]])"?[,;\t]*(\r\n|\r|\n)`)

// Read returns the cells in text. A maxCells of 0 is no limit.
func Read(ctx context.Context, text string, maxCells int) (*Table, error) {
	f := fields{rest: text, line: 1}
	if given := separatorLine.FindStringSubmatch(text[:min(len(text), sampleSize)]); given != nil {
		f.rest, f.separator, f.line = text[len(given[0]):], given[1][0], 2
	} else {
		f.separator = likeliestSeparator(text[:min(len(text), sampleSize)])
	}
	notation := findNotation(f)

	table := &Table{Sheet: &grid.Sheet{}}
	builder := grid.NewBuilder(table.Sheet)
	var at grid.Ref
	cells, wideLines, width := 0, 0, 0
	for f.more() {
		field, last := f.next()
		if cell := toCell(builder, field, notation, at.Col > 0); cell.Kind != grid.Blank {
			if cells++; maxCells > 0 && cells > maxCells {
				return nil, grid.ErrTooManyCells
			}
			if at.Row >= grid.MaxRows || at.Col >= grid.MaxCols {
				return nil, &LineError{Line: f.line, Fault: catalogue.TextFileOffSheet}
			}
			builder.Add(at, cell)
		}
		if at.Col++; !last {
			continue
		}
		if at.Col > 1 {
			wideLines++
		}
		// A last line may have been cut short if it has no line end, stops in a number, and
		// lacks two fields or more. A row of demands often lacks one, under the supplies.
		if !f.lineEnded && 1 < at.Col && at.Col < width-1 && (field == "" || looksNumeric(field)) {
			table.ShortLine = f.line
		}
		at, width = grid.Ref{Row: at.Row + 1}, at.Col
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	builder.Finish() // The cells came in order, each once.
	table.Tabular = wideLines > 1
	return table, f.err
}

// likeliestSeparator takes the separator that sets apart the most numbers, and
// then the one that is on the most lines. A comma comes last, because it may
// just as well be part of a number.
func likeliestSeparator(sample string) byte {
	const others = "\t;|"
	best, bestNumbers, bestLines := byte(','), 0, 0
	for _, separator := range []byte(others + ",") {
		numbers, lines, col := 0, 0, 0
		for f := (fields{rest: sample, separator: separator}); f.more(); {
			field, last := f.next()
			if split := col > 0 || !last; split && looksNumeric(field) {
				numbers++
			} else if split && !f.quoted && strings.ContainsAny(field, others) {
				numbers-- // The field looks as if it should have been split further.
			}
			if col++; last {
				lines, col = lines+min(col-1, 1), 0
			}
		}
		if lines > 0 && (bestLines == 0 || numbers > bestNumbers || numbers == bestNumbers && lines > bestLines) {
			best, bestNumbers, bestLines = separator, numbers, lines
		}
	}
	return best
}

func looksNumeric(field string) bool {
	digits := strings.Trim(field, aroundNumber)
	return digits != "" && strings.Trim(digits, "0123456789.,:' \u00A0") == ""
}
