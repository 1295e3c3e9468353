// Package diagnostic holds what the reader has to tell a planner. A diagnostic
// is a code, a cell and arguments, and its sentence stands whole in catalogue.go.
package diagnostic

import (
	"fmt"

	"allot/sheets/internal/grid"
)

// Code names a kind of diagnostic. Scripts may depend on it, so a code is never
// renamed or reused.
type Code string

// Severity is what a diagnostic means for the answer.
type Severity uint8

// The severities.
const (
	Note   Severity = iota // says how the sheet was read
	Notice                 // is a warning, but casts no doubt on the reading
	Doubt                  // something was guessed or left out
	Fault                  // the problem cannot be solved as it stands
)

// Diagnostic is one thing said about one place.
type Diagnostic struct {
	Code     Code
	Severity Severity
	Sheet    *grid.Sheet // nil if it concerns no one cell
	Ref      grid.Ref
	Text     string
	// Lines are the settings that the text offers to type.
	Lines []Line
}

// Cell returns the place as "Costs!B4", or "" if there is none.
func (d Diagnostic) Cell() string {
	if d.Sheet == nil {
		return ""
	}
	return d.Sheet.Name + "!" + d.Ref.String()
}

// Line is a label and a value that a planner types in two cells side by side.
type Line struct{ Label, Value string }

func (l Line) String() string { return `"` + l.Label + " | " + l.Value + `"` }

// Count is an argument that chooses between a message's singular and plural.
type Count int

// Quoted is a planner's text, printed in quotation marks and shortened if long.
type Quoted string

func (q Quoted) String() string {
	const longest = 60
	text := string(q)
	if letters := []rune(text); len(letters) > longest {
		text = string(letters[:longest]) + "…"
	}
	return `"` + text + `"`
}

// Message is an entry of the catalogue.
type Message struct {
	code     Code
	severity Severity
	// The sentence as a format for package fmt. Plural is "" if one form serves.
	singular, plural string
}

// At returns the message about a cell.
func (m Message) At(sheet *grid.Sheet, ref grid.Ref, args ...any) Diagnostic {
	d := Diagnostic{Code: m.code, Severity: m.severity, Sheet: sheet, Ref: ref}
	format := m.singular
	for _, arg := range args {
		switch arg := arg.(type) {
		case Line:
			d.Lines = append(d.Lines, arg)
		case Count:
			if arg != 1 && m.plural != "" {
				format = m.plural
			}
		}
	}
	d.Text = fmt.Sprintf(format, args...)
	return d
}

// With returns the message about no cell in particular.
func (m Message) With(args ...any) Diagnostic { return m.At(nil, grid.Ref{}, args...) }
