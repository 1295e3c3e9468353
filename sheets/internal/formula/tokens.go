// Package formula reads the formulas of cells and defined names, as a file stores
// them: in English, with A1 references and commas. [Tokens] splits a formula,
// [Parse] makes a tree of it, and a [Scope] finds the cells that it refers to.
package formula

import (
	"iter"
	"strings"
	"unicode/utf8"
)

// Kind is what a token of a formula is.
type Kind uint8

// The kinds of token.
const (
	Other     Kind = iota // an operator, a number, a string or the like
	Reference             // a cell, a range, or whole rows or columns
	Sheet                 // a sheet's name and its "!"
	Function              // a function's name
	Name                  // a defined name, a table's name, TRUE or FALSE
	Brackets              // a table's column, or another workbook
)

// Tokens yields the whole of a formula, token by token.
func Tokens(formula string) iter.Seq2[Kind, string] {
	return func(yield func(Kind, string) bool) {
		for rest := formula; rest != ""; {
			kind, size := nextToken(rest)
			if !yield(kind, rest[:size]) {
				return
			}
			rest = rest[size:]
		}
	}
}

// nextToken returns the kind and the size of the token that text begins with.
func nextToken(text string) (Kind, int) {
	switch text[0] {
	case '"':
		return Other, quotedSize(text)
	case '\'':
		return Sheet, min(quotedSize(text)+len("!"), len(text))
	case '[':
		return Brackets, bracketedSize(text)
	case '#':
		return Other, errorValueSize(text)
	case '<', '>':
		if strings.HasPrefix(text[1:], "=") || strings.HasPrefix(text, "<>") {
			return Other, len("<=")
		}
	}
	size := wordSize(text)
	switch rest := text[size:]; {
	case size == 0:
		return Other, 1
	case strings.HasPrefix(rest, "!"):
		return Sheet, size + 1
	case strings.HasPrefix(rest, "("):
		return Function, size
	case strings.HasPrefix(rest, "["):
		return Name, size
	case strings.HasPrefix(rest, ":"):
		end := size + 1 + wordSize(rest[1:])
		if strings.HasPrefix(text[end:], "!") {
			return Sheet, end + 1
		}
		if _, ok := parseEnds(text[:end]); ok && !strings.HasPrefix(text[end:], "(") {
			return Reference, end
		}
	}
	if _, ok := parseEnds(text[:size]); ok {
		return Reference, size
	}
	if text[0] == '.' || isDigit(text[0]) {
		if rest := text[size:]; (text[size-1] == 'e' || text[size-1] == 'E') && rest != "" && (rest[0] == '+' || rest[0] == '-') {
			size += len("+") + wordSize(rest[1:])
		}
		return Other, size
	}
	return Name, size
}

var errorValues = []string{"#N/A", "#REF!", "#DIV/0!", "#VALUE!", "#NUM!", "#NAME?", "#NULL!"}

// errorValueSize returns the size of an error value, or of a "#" that begins none.
func errorValueSize(text string) int {
	for _, value := range errorValues {
		if strings.HasPrefix(text, value) {
			return len(value)
		}
	}
	return len("#")
}

func isDigit(c byte) bool  { return '0' <= c && c <= '9' }
func isLetter(c byte) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }

func wordSize(text string) int {
	for at := range len(text) {
		if c := text[at]; !isLetter(c) && !isDigit(c) && c < utf8.RuneSelf && strings.IndexByte(`$_.\?`, c) < 0 {
			return at
		}
	}
	return len(text)
}

// quotedSize returns the size of a quotation, in which a doubled quote is a quote.
func quotedSize(text string) int {
	for at := 1; at < len(text); at++ {
		if text[at] == text[0] {
			if at++; at == len(text) || text[at] != text[0] {
				return at
			}
		}
	}
	return len(text)
}

func bracketedSize(text string) int {
	for at, depth := 0, 0; at < len(text); at++ {
		switch text[at] {
		case '\'': // It escapes the next character of a column's name.
			at++
		case '[':
			depth++
		case ']':
			if depth--; depth == 0 {
				return at + 1
			}
		}
	}
	return len(text)
}

// SheetName returns the name in a token of kind Sheet.
func SheetName(token string) string {
	name := strings.TrimSuffix(token, "!")
	if inner, ok := strings.CutPrefix(name, "'"); ok {
		return strings.ReplaceAll(strings.TrimSuffix(inner, "'"), "''", "'")
	}
	return name
}
