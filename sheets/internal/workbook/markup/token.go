package markup

import (
	"bytes"
	"errors"
	"slices"
	"unicode/utf8"

	"allot/internal/catalogue"
)

type rawAttr struct {
	name, value []byte // the value has its entities replaced
	span        Span
}

var errMalformed = errors.New(catalogue.DamageXMLMalformed)

// isNameByte tells the bytes that a name may hold.
var isNameByte = func() (table [256]bool) {
	for c := range table {
		letter := 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z'
		table[c] = letter || '0' <= c && c <= '9' || c == ':' || c == '_' || c == '-' || c == '.' || c >= utf8.RuneSelf
	}
	return table
}()

func skipName(b []byte, at int) int {
	for at < len(b) && isNameByte[b[at]] {
		at++
	}
	return at
}

func skipSpace(b []byte, at int) int {
	for at < len(b) && (b[at] == ' ' || b[at] == '\n' || b[at] == '\t' || b[at] == '\r') {
		at++
	}
	return at
}

// scanToken reads the token that b begins with and returns its size, or 0 if b does
// not hold the whole of it. The functions that it calls return a size in the same way.
func (s *Scanner) scanToken(b []byte) (token, int) {
	switch {
	case len(b) > 0 && b[0] != '<':
		return text, s.scanText(b)
	case len(b) < 2:
		return done, 0
	case b[1] == '/':
		return endTag, s.scanEndTag(b)
	case b[1] == '?':
		return comment, sizeThrough(b, len("<?"), "?>")
	case b[1] != '!':
		return startTag, s.scanStartTag(b)
	case bytes.HasPrefix(b, []byte("<!--")):
		return comment, sizeThrough(b, len("<!--"), "-->")
	case bytes.HasPrefix(b, []byte("<![CDATA[")):
		size := sizeThrough(b, len("<![CDATA["), "]]>")
		if size > 0 {
			s.text = b[len("<![CDATA[") : size-len("]]>")]
		}
		return cdata, size
	case len(b) >= len("<![CDATA["):
		s.Fail(errMalformed) // A document type, which the file format forbids.
	}
	return done, 0
}

// sizeThrough returns the size of b up to and including the first end after from.
func sizeThrough(b []byte, from int, end string) int {
	if at := bytes.Index(b[from:], []byte(end)); at >= 0 {
		return from + at + len(end)
	}
	return 0
}

func (s *Scanner) scanText(b []byte) int {
	size := bytes.IndexByte(b, '<')
	if size < 0 {
		if s.source != nil {
			return 0
		}
		size = len(b)
	}
	if s.Depth() == 0 && len(bytes.Trim(b[:size], " \t\r\n\uFEFF")) > 0 {
		s.Fail(errMalformed)
	}
	s.text = s.unescape(b[:size])
	return size
}

func (s *Scanner) scanEndTag(b []byte) int {
	nameEnd := skipName(b, len("</"))
	at := skipSpace(b, nameEnd)
	switch name := b[len("</"):nameEnd]; {
	case at == len(b):
		return 0
	case b[at] != '>' || s.Depth() == 0 || !bytes.Equal(name, s.names[s.starts[s.Depth()-1]:]):
		s.Fail(errors.New(catalogue.DamageXMLNotOpen.With(name)))
		return 0
	}
	s.pop()
	return at + 1
}

func (s *Scanner) scanStartTag(b []byte) int {
	at := skipName(b, len("<"))
	s.name, s.attrs = b[len("<"):at], s.attrs[:0]
	for at > 0 {
		switch next := skipSpace(b, at); {
		case next == len(b) || b[next] == '/' && next+1 == len(b):
			return 0
		case b[next] == '>':
			s.push()
			return next + len(">")
		case b[next] == '/' && b[next+1] == '>':
			s.push()
			s.selfClosed = true
			return next + len("/>")
		default:
			at = s.scanAttr(b, at, next)
		}
	}
	return 0
}

// scanAttr takes the attribute whose leading space begins at b[from] and whose
// name begins at b[at], and returns where it ends.
func (s *Scanner) scanAttr(b []byte, from, at int) int {
	name := b[at:skipName(b, at)]
	equals := skipSpace(b, at+len(name))
	quote := skipSpace(b, equals+1)
	if quote >= len(b) {
		return 0
	}
	if from == at || len(name) == 0 || b[equals] != '=' || b[quote] != '"' && b[quote] != '\'' {
		s.Fail(errMalformed)
		return 0
	}
	size := bytes.IndexByte(b[quote+1:], b[quote])
	if size < 0 {
		return 0
	}
	value, end := b[quote+1:][:size], quote+size+2
	repeated := slices.ContainsFunc(s.attrs, func(a rawAttr) bool { return bytes.Equal(a.name, name) })
	if bytes.IndexByte(value, '<') >= 0 || len(s.attrs) == maxAttrs || repeated {
		s.Fail(errMalformed)
		return 0
	}
	tag := s.base + s.at
	s.attrs = append(s.attrs, rawAttr{name, s.unescape(value), Span{tag + from, tag + end}})
	return end
}

func (s *Scanner) push() {
	secondRoot := s.rootSeen && s.Depth() == 0
	if len(s.name) == 0 || secondRoot || s.Depth() == maxDepth {
		s.Fail(errMalformed)
	}
	s.rootSeen = true
	s.starts = append(s.starts, len(s.names))
	s.names = append(s.names, s.name...)
}
