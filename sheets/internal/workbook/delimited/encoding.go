package delimited

import (
	"bytes"
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
	utf "golang.org/x/text/encoding/unicode"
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
		enc, guess = utf.UTF8, &Guess{Encoding: catalogue.EncodingDamagedUTF8}
	default:
		page := likeliest(data)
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
	switch begins := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }; {
	case begins("\xFF\xFE\x00\x00"), begins("\x00\x00\xFE\xFF"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case begins("\xFF\xFE"), begins("\xFE\xFF"), zeros[1] > 4*zeros[0]+len(sample)/16:
		return utf.UTF16(utf.LittleEndian, utf.UseBOM)
	case zeros[0] > 4*zeros[1]+len(sample)/16:
		return utf.UTF16(utf.BigEndian, utf.UseBOM)
	}
	return nil
}

// mostlyUTF8 tells UTF-8 with a stray byte from a legacy encoding, whose bytes
// seldom form UTF-8 by chance.
func mostlyUTF8(data []byte) bool {
	balance := 0
	for _, r := range string(data) {
		if r == utf8.RuneError {
			balance -= 2
		} else if r >= utf8.RuneSelf {
			balance++
		}
	}
	return balance >= 0
}

func isBinary(text string) bool {
	sample, controls := text[:min(len(text), sampleSize)], 0
	for _, c := range []byte(sample) {
		if c < '\t' || '\r' < c && c < ' ' {
			controls++
		}
	}
	return controls > 1+len(sample)/32
}

func firstForeignWord(text string) string {
	const longest = 30
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return r < ' ' || strings.ContainsRune(`,;|"`, r) }) {
		if letters := []rune(word); len(letters) < len(word) {
			return strings.TrimSpace(string(letters[:min(len(letters), longest)]))
		}
	}
	return ""
}

// codePage is a legacy encoding that Excel saves in somewhere.
type codePage struct {
	encoding.Encoding
	name string
	// credit says how natural a character beyond ASCII looks between two others:
	// from -1 to 1 for each byte that it takes.
	credit func(before, r, after rune) float64
}

const (
	western = "àáâãäåæçèéêëíîïñóôõöøùúûüßœ"
	central = "áâăäąčćçďéěęíîľłńňóôöőřśšşťţúůüűýźżž"
	symbols = "€£¥°º–—‘’“”«»…×№\u00A0"
)

// codePages are in order of preference, should they look equally natural.
var codePages = []codePage{
	{charmap.Windows1252, catalogue.EncodingWestern, latin(western)},
	{charmap.Windows1250, catalogue.EncodingCentral, latin(central)},
	{charmap.Windows1251, catalogue.EncodingCyrillic, cyrillic},
	{simplifiedchinese.GB18030, catalogue.EncodingChinese, ideographic(simplifiedchinese.GB18030, 0xA1A1, 0xD7FE)},
	{japanese.ShiftJIS, catalogue.EncodingJapanese, ideographic(japanese.ShiftJIS, 0x8140, 0x9872)},
	{charmap.CodePage850, catalogue.EncodingWesternDOS, latin(western)},
	{charmap.Macintosh, catalogue.EncodingWesternMac, latin(western)},
	{charmap.CodePage866, catalogue.EncodingCyrillicDOS, cyrillic},
}

func likeliest(data []byte) codePage {
	first := bytes.IndexFunc(data, func(r rune) bool { return r >= utf8.RuneSelf })
	sample := data[max(first-1, 0):min(len(data), first+sampleSize)]
	best, bestScore := codePages[0], 0.0
	for _, page := range codePages {
		decoded, _ := page.NewDecoder().Bytes(sample) // What cannot be decoded becomes U+FFFD.
		text, score := []rune(" "+string(decoded)+" "), 0.0
		for i, r := range text {
			if r >= utf8.RuneSelf {
				score += page.credit(text[i-1], r, text[i+1])
			}
		}
		if score > bestScore {
			best, bestScore = page, score
		}
	}
	return best
}

func isASCIILetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

// alphabetic is the credit of a character that is no letter of the alphabet, or
// is a capital in the middle of a word.
func alphabetic(before, r, after rune, inAlphabet bool) (credit float64, settled bool) {
	switch inWord := unicode.IsLetter(before) && unicode.IsLetter(after); {
	case strings.ContainsRune(symbols, r) && (!inWord || r == '’'):
		return 0.7, true
	case !inAlphabet, unicode.IsUpper(r) && unicode.IsLower(before):
		return -1, true
	}
	return 0, false
}

// latin expects accented letters among plain ones.
func latin(letters string) func(before, r, after rune) float64 {
	return func(before, r, after rune) float64 {
		if credit, settled := alphabetic(before, r, after, strings.ContainsRune(letters, unicode.ToLower(r))); settled {
			return credit
		}
		if isASCIILetter(before) || isASCIILetter(after) {
			return 1
		}
		return 0
	}
}

// cyrillic expects words without Latin letters, mostly in lower case.
func cyrillic(before, r, after rune) float64 {
	inAlphabet := unicode.Is(unicode.Cyrillic, r) && !isASCIILetter(before) && !isASCIILetter(after)
	if credit, settled := alphabetic(before, r, after, inAlphabet); settled {
		return credit
	}
	if strings.ContainsRune("оеаинтсрвлкмдпу", r) {
		return 1
	}
	return 0.6
}

// ideographic expects the everyday characters, which an encoding keeps together.
func ideographic(enc encoding.Encoding, first, last int) func(before, r, after rune) float64 {
	return func(before, r, after rune) float64 {
		code, err := enc.NewEncoder().String(string(r))
		switch {
		case err != nil, len(code) != 2:
			return -2
		case int(code[0])<<8|int(code[1]) < first, int(code[0])<<8|int(code[1]) > last, isASCIILetter(before) && isASCIILetter(after):
			return 0
		}
		return 1.8
	}
}
