package delimited

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"

	"allot/internal/catalogue"
)

// codePage is a legacy encoding that Excel saves in somewhere.
type codePage struct {
	encoding.Encoding
	name string
	// score says how natural a character beyond ASCII looks between two others:
	// from -1 to 1 for each byte that it takes.
	score func(before, r, after rune) float64
}

// The scores of one byte. A right code page should beat one that gives symbols, rare
// letters or ideographs for the same bytes.
const (
	natural      = 1
	ideograph    = 0.9
	symbol       = 0.7
	rareCyrillic = 0.6
	neutral      = 0
	unnatural    = -1
)

const (
	western        = "àáâãäåæçèéêëíîïñóôõöøùúûüßœ"
	central        = "áâăäąčćçďéěęíîľłńňóôöőřśšşťţúůüűýźżž"
	commonCyrillic = "оеаинтсрвлкмдпу"
	symbols        = "€£¥°º–—‘’“”«»…×№\u00A0"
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

func likeliestCodePage(data []byte) codePage {
	first := bytes.IndexFunc(data, func(r rune) bool { return r >= utf8.RuneSelf })
	sample := data[max(first-1, 0):min(len(data), first+sampleSize)]
	best, bestScore := codePages[0], 0.0
	for _, page := range codePages {
		decoded, _ := page.NewDecoder().Bytes(sample) // What cannot be decoded becomes U+FFFD.
		text, score := []rune(" "+string(decoded)+" "), 0.0
		for i, r := range text {
			if r >= utf8.RuneSelf {
				score += page.score(text[i-1], r, text[i+1])
			}
		}
		if score > bestScore {
			best, bestScore = page, score
		}
	}
	return best
}

func isASCIILetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

// scoreOutsideAlphabet scores a character that is no letter of the alphabet, or is a
// capital in the middle of a word. For any other character, settled is false.
func scoreOutsideAlphabet(before, r, after rune, inAlphabet bool) (score float64, settled bool) {
	switch inWord := unicode.IsLetter(before) && unicode.IsLetter(after); {
	case strings.ContainsRune(symbols, r) && (!inWord || r == '’'):
		return symbol, true
	case !inAlphabet, unicode.IsUpper(r) && unicode.IsLower(before):
		return unnatural, true
	}
	return 0, false
}

// latin expects accented letters among plain ones.
func latin(letters string) func(before, r, after rune) float64 {
	return func(before, r, after rune) float64 {
		if score, settled := scoreOutsideAlphabet(before, r, after, strings.ContainsRune(letters, unicode.ToLower(r))); settled {
			return score
		}
		if isASCIILetter(before) || isASCIILetter(after) {
			return natural
		}
		return neutral
	}
}

// cyrillic expects words without Latin letters, mostly in lower case.
func cyrillic(before, r, after rune) float64 {
	inAlphabet := unicode.Is(unicode.Cyrillic, r) && !isASCIILetter(before) && !isASCIILetter(after)
	if score, settled := scoreOutsideAlphabet(before, r, after, inAlphabet); settled {
		return score
	}
	if strings.ContainsRune(commonCyrillic, r) {
		return natural
	}
	return rareCyrillic
}

// ideographic expects the everyday characters, which take two bytes and have the
// codes from first to last.
func ideographic(enc encoding.Encoding, first, last int) func(before, r, after rune) float64 {
	return func(before, r, after rune) float64 {
		code, err := enc.NewEncoder().String(string(r))
		switch {
		case err != nil, len(code) != 2:
			return 2 * unnatural
		case int(code[0])<<8|int(code[1]) < first, int(code[0])<<8|int(code[1]) > last, isASCIILetter(before) && isASCIILetter(after):
			return neutral
		}
		return 2 * ideograph
	}
}
