package delimited

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"allot/internal/catalogue"
)

var (
	// ErrNotText means that a file holds something other than text.
	ErrNotText = errors.New("the file is not text")
	// ErrUnknownEncoding means that no encoding has the name that was given.
	ErrUnknownEncoding = errors.New("unknown encoding")
)

// sampleSize is how much of a file is looked at to tell its encoding or separator.
const sampleSize = 64 << 10

// Guess is an encoding that was guessed, and a word by which to judge it.
type Guess struct{ Encoding, Sample string }

// Decode returns a file's text. Unicode is always recognised. Anything else is
// in the named encoding or, if that is "", in one that Decode guesses.
func Decode(data []byte, named string) (text string, guess *Guess, err error) {
	enc := wideEncoding(data)
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	switch {
	case enc != nil, utf8.Valid(data):
	case named != "":
		if enc = lookUp(named); enc == nil {
			return "", nil, ErrUnknownEncoding
		}
	case mostlyUTF8(data):
		enc, guess = unicode.UTF8, &Guess{Encoding: catalogue.EncodingDamagedUTF8}
	default:
		page := likeliestCodePage(data)
		enc, guess = page.Encoding, &Guess{Encoding: page.name}
	}
	if enc != nil {
		if data, err = enc.NewDecoder().Bytes(data); err != nil {
			return "", nil, ErrNotText
		}
	}
	text = strings.TrimSuffix(strings.TrimLeft(string(data), "\uFEFF"), "\x1A") // MS-DOS ended files with that.
	if isBinary(text) {
		return "", nil, ErrNotText
	}
	if before, _, found := strings.Cut(text, "\x00"); found {
		return "", nil, &LineError{Line: 1 + strings.Count(before, "\n"), Fault: catalogue.TextFileZeroByte}
	}
	if guess != nil {
		guess.Sample = firstForeignWord(text)
	}
	return text, guess, nil
}

func lookUp(name string) encoding.Encoding {
	if enc, err := htmlindex.Get(name); err == nil {
		return enc
	}
	enc, _ := ianaindex.IANA.Encoding(name) // It is nil for a name that is unknown.
	return enc
}

// wideEncoding tells UTF-16 and UTF-32 by their byte-order marks. Without one,
// the digits and separators of UTF-16 give it away with their zero halves.
func wideEncoding(data []byte) encoding.Encoding {
	var zeros [2]int
	sample := data[:min(len(data), sampleSize)]
	for at, c := range sample {
		if c == 0 {
			zeros[at%2]++
		}
	}
	// UTF-16 has zeros in one half of at least an eighth of its characters, and few in the other half.
	const leastShare, leastRatio = 16, 4
	zeroHalf := func(half int) bool { return zeros[half] > leastRatio*zeros[1-half]+len(sample)/leastShare }
	switch begins := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }; {
	case begins("\xFF\xFE\x00\x00"), begins("\x00\x00\xFE\xFF"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case begins("\xFF\xFE"), begins("\xFE\xFF"), zeroHalf(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case zeroHalf(0):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

// mostlyUTF8 tells UTF-8 with a stray byte from a legacy encoding, whose bytes
// seldom form UTF-8 by chance.
func mostlyUTF8(data []byte) bool {
	const soundPerStray = 2 // letters beyond ASCII that must be sound for each stray byte
	balance := 0
	for _, r := range string(data) {
		if r == utf8.RuneError {
			balance -= soundPerStray
		} else if r >= utf8.RuneSelf {
			balance++
		}
	}
	return balance >= 0
}

func isBinary(text string) bool {
	const bytesPerControl = 32 // Text has hardly any control characters, and random bytes have one in ten.
	sample, controls := text[:min(len(text), sampleSize)], 0
	for _, c := range []byte(sample) {
		if c < '\t' || '\r' < c && c < ' ' {
			controls++
		}
	}
	return controls > 1+len(sample)/bytesPerControl
}

// firstForeignWord returns the first field that is not all ASCII.
func firstForeignWord(text string) string {
	const longest = 30
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return r < ' ' || strings.ContainsRune(`,;|"`, r) }) {
		if letters := []rune(word); len(letters) < len(word) {
			return strings.TrimSpace(string(letters[:min(len(letters), longest)]))
		}
	}
	return ""
}
