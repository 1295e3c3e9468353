package delimited

import (
	"strings"

	"allot/internal/catalogue"
)

// fields splits text as RFC 4180 does, and as Excel does where that is silent.
// Unlike encoding/csv it keeps blank lines, so that rows have their numbers.
type fields struct {
	rest      string
	separator byte
	line      int // that the last field ended on
	err       error

	quoted    bool // the last field was in quotes
	midLine   bool // a separator followed the last field
	lineEnded bool // a line end followed the last field
}

func (f *fields) more() bool { return f.err == nil && (f.rest != "" || f.midLine) }

// next returns a field, and whether it is the last of its line.
func (f *fields) next() (field string, last bool) {
	if f.lineEnded {
		f.line++
	}
	start := 0
	for start < len(f.rest) && f.rest[start] == ' ' && f.separator != ' ' {
		start++
	}
	if f.quoted = start < len(f.rest) && f.rest[start] == '"'; f.quoted {
		f.rest = f.rest[start+1:]
		field = f.quotation()
	} else {
		field = f.bare()
	}
	f.midLine = f.rest != "" && f.rest[0] == f.separator
	f.lineEnded = f.rest != "" && !f.midLine
	if strings.HasPrefix(f.rest, "\r\n") {
		f.rest = f.rest[1:]
	}
	f.rest = f.rest[min(1, len(f.rest)):]
	return field, !f.midLine
}

func (f *fields) bare() string {
	text, end := f.rest, 0
	for end < len(text) && text[end] != f.separator && text[end] != '\n' && text[end] != '\r' {
		end++
	}
	f.rest = text[end:]
	return text[:end]
}

// quotation reads a field after its opening quote. A stray quote would swallow whole
// rows, so a field is refused if it spans lines and then goes on after its closing quote.
func (f *fields) quotation() string {
	end := 0
	for {
		quote := strings.IndexByte(f.rest[end:], '"')
		if quote < 0 {
			f.err = &LineError{Line: f.line, Fault: catalogue.TextFileQuote, AtEnd: true}
			return ""
		}
		if end += quote; !strings.HasPrefix(f.rest[end+1:], `"`) {
			break
		}
		end += len(`""`)
	}
	field := strings.ReplaceAll(strings.ReplaceAll(f.rest[:end], `""`, `"`), "\r\n", "\n")
	f.rest = f.rest[end+1:]
	breaks, after := strings.Count(field, "\n")+strings.Count(field, "\r"), strings.TrimRight(f.bare(), " ")
	if breaks > 0 && after != "" {
		f.err = &LineError{Line: f.line, Fault: catalogue.TextFileQuote}
	}
	f.line += breaks
	return field + after
}
