// Package catalogue holds every sentence that allot says to a planner. The
// wording and the grammar of English stand in english.go and nowhere else, so a
// translation replaces that one file.
package catalogue

import (
	"fmt"
	"strings"
)

// Phrase is a wording, as a format for package fmt. It may have several forms.
// The last of its arguments that can choose among them does so. That is a [Count],
// which is also printed, or a [Plural], [Maximised], [Alternative] or [Axis], which
// are not.
type Phrase [mostForms]string

// Plural chooses the form for so many things.
type Plural int

// Maximised chooses between the forms for the lowest and the highest total.
type Maximised bool

// Alternative chooses between the forms for a first remedy and for a further one.
type Alternative bool

// Axis chooses between the forms for rows and for columns.
type Axis interface{ IsCols() bool }

// With returns the phrase filled in.
func (p Phrase) With(args ...any) string {
	format, args := p.form(args)
	return fmt.Sprintf(format, args...)
}

// Because returns an error whose text is the phrase, filled in with a technical cause.
func (p Phrase) Because(cause error) error { return &explained{p.With(cause), cause} }

type explained struct {
	text  string
	cause error
}

func (e *explained) Error() string { return e.text }
func (e *explained) Unwrap() error { return e.cause }

// form returns the form that the arguments choose, and those that it prints.
func (p Phrase) form(args []any) (format string, printed []any) {
	chosen := 0
	for _, arg := range args {
		switch arg := arg.(type) {
		case Axis:
			chosen = secondIf(arg.IsCols())
			continue
		case Maximised:
			chosen = secondIf(bool(arg))
			continue
		case Alternative:
			chosen = secondIf(bool(arg))
			continue
		case Plural:
			chosen = pluralForm(Count(arg))
			continue
		case Count:
			chosen = pluralForm(arg)
		}
		printed = append(printed, arg)
	}
	if p[chosen] == "" {
		chosen = 0
	}
	return p[chosen], printed
}

func secondIf(second bool) int {
	if second {
		return 1
	}
	return 0
}

// Code names a kind of message. Scripts may depend on it, so a code is never
// translated, renamed or reused.
type Code string

// Severity is what a message means for the answer.
type Severity uint8

// The severities.
const (
	Note   Severity = iota // says how the sheet was read
	Notice                 // is a warning, but casts no doubt on the reading
	Doubt                  // something was guessed or left out
	Fault                  // the problem cannot be solved as it stands
)

// Message is a phrase about a sheet, with a code and a severity. Every line that
// it offers to type is an argument, so that the tests can type it on the sheet
// and see that it works.
type Message struct {
	Code     Code
	Severity Severity
	wording  Phrase
}

// About returns the message filled in, with the name of a cell in place of {cell}.
func (m Message) About(cell string, args ...any) string {
	format, args := m.wording.form(args)
	return fmt.Sprintf(strings.ReplaceAll(format, "{cell}", strings.ReplaceAll(cell, "%", "%%")), args...)
}

func note(code Code, forms ...string) Message   { return message(code, Note, forms) }
func notice(code Code, forms ...string) Message { return message(code, Notice, forms) }
func doubt(code Code, forms ...string) Message  { return message(code, Doubt, forms) }
func fault(code Code, forms ...string) Message  { return message(code, Fault, forms) }

func message(code Code, severity Severity, forms []string) Message {
	m := Message{Code: code, Severity: severity}
	copy(m.wording[:], forms)
	return m
}
