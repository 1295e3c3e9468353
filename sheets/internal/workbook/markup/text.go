package markup

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"allot/internal/catalogue"
)

// Declaration begins every document that we write.
const Declaration = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"

// True reports whether an attribute's value is one of XML's two words for true.
func True[S string | []byte](value S) bool { return string(value) == "1" || string(value) == "true" }

// unescape replaces entities and makes line ends "\n". Text that needs neither
// is returned as it is.
func (s *Scanner) unescape(raw []byte) []byte {
	if bytes.IndexByte(raw, '\r') >= 0 {
		raw = bytes.ReplaceAll(bytes.ReplaceAll(raw, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
	}
	if bytes.IndexByte(raw, '&') < 0 {
		return raw
	}
	out := make([]byte, 0, len(raw))
	for {
		before, rest, found := bytes.Cut(raw, []byte("&"))
		if out = append(out, before...); !found {
			return out
		}
		name, rest, closed := bytes.Cut(rest, []byte(";"))
		r, known := entity(string(name))
		if !closed || !known {
			s.Fail(errors.New(catalogue.DamageXMLEntity.With("&" + string(name))))
			return out
		}
		out, raw = utf8.AppendRune(out, r), rest
	}
}

var entities = map[string]rune{"amp": '&', "lt": '<', "gt": '>', "quot": '"', "apos": '\''}

func entity(name string) (rune, bool) {
	digits, numeric := strings.CutPrefix(name, "#")
	if !numeric {
		r, ok := entities[name]
		return r, ok
	}
	base := 10
	if hex, ok := strings.CutPrefix(digits, "x"); ok {
		digits, base = hex, 16
	}
	const bitsInRune = 21
	code, err := strconv.ParseUint(digits, base, bitsInRune)
	return rune(code), err == nil
}

// Decode returns a workbook's string as valid UTF-8, with each _xHHHH_ replaced
// by the character it stands for. That is how Excel stores what XML cannot hold.
func Decode(text string) string {
	text = strings.ToValidUTF8(text, "\uFFFD")
	if !strings.Contains(text, "_x") {
		return text
	}
	var out strings.Builder
	for text != "" {
		r, ok := codeUnit(text)
		if !ok {
			out.WriteByte(text[0])
			text = text[1:]
			continue
		}
		text = text[codeUnitSize:]
		if low, ok := codeUnit(text); ok && utf16.IsSurrogate(r) {
			r, text = utf16.DecodeRune(r, low), text[codeUnitSize:]
		}
		out.WriteRune(r)
	}
	return out.String()
}

const codeUnitSize = len("_xHHHH_")

// codeUnit reads the _xHHHH_ that text begins with.
func codeUnit(text string) (rune, bool) {
	if len(text) < codeUnitSize || text[codeUnitSize-1] != '_' {
		return 0, false
	}
	return codeUnitStart(text)
}

// codeUnitStart reads the _xHHHH that text begins with.
func codeUnitStart(text string) (rune, bool) {
	if len(text) < codeUnitSize || text[:2] != "_x" {
		return 0, false
	}
	unit, err := strconv.ParseUint(text[2:codeUnitSize-1], 16, 16)
	return rune(unit), err == nil
}

// Encode returns any text as the content of an element or attribute, from which
// [Decode] gets it back.
func Encode(text string) string { return string(AppendEncoded(nil, text)) }

// AppendEncoded appends what [Encode] returns.
func AppendEncoded(dst []byte, text string) []byte {
	for {
		plain := 0
		for plain < len(text) && needsNoEncoding[text[plain]] {
			plain++
		}
		if dst, text = append(dst, text[:plain]...), text[plain:]; text == "" {
			return dst
		}
		r, size := utf8.DecodeRuneInString(text)
		// An underscore is encoded even if no second one closes the _xHHHH that it begins,
		// because the next character may be encoded, and would then supply that one.
		if _, mistakable := codeUnitStart(text); mistakable || !fitsXML(r) || r == '\r' {
			dst = fmt.Appendf(dst, "_x%04X_", r)
		} else {
			dst = appendRune(dst, r)
		}
		text = text[size:]
	}
}

// needsNoEncoding tells the bytes that never need encoding.
var needsNoEncoding = func() (table [256]bool) {
	for c := ' '; c <= '~'; c++ {
		table[c] = !strings.ContainsRune(`&<>"_`, c)
	}
	return table
}()

// Escape returns text as the content of an element or attribute in which
// _xHHHH_ means nothing. Characters that XML cannot hold are left out.
func Escape(text string) string {
	out := make([]byte, 0, len(text))
	for _, r := range text {
		if fitsXML(r) {
			out = appendRune(out, r)
		}
	}
	return string(out)
}

func fitsXML(r rune) bool {
	return r >= ' ' && r != 0xFFFE && r != 0xFFFF || r == '\t' || r == '\n' || r == '\r'
}

func appendRune(dst []byte, r rune) []byte {
	switch r {
	case '&':
		return append(dst, "&amp;"...)
	case '<':
		return append(dst, "&lt;"...)
	case '>':
		return append(dst, "&gt;"...)
	case '"':
		return append(dst, "&quot;"...)
	case '\t', '\n', '\r': // An attribute would turn these into spaces.
		return fmt.Appendf(dst, "&#%d;", r)
	}
	return utf8.AppendRune(dst, r)
}

// EncodeForSet is like [Encode] but leaves out the entities, which [Element.Set] adds.
func EncodeForSet(text string) string { return string(new(Scanner).unescape(AppendEncoded(nil, text))) }
