// Package markup reads and edits the XML inside a workbook.
//
// It stands in for encoding/xml, which is far too slow for a large sheet and
// cannot give a document back as it was. A [Scanner] streams, and an [Element]
// is a tree that keeps every byte that is not edited. Both refuse XML
// that is cut short or badly nested, and know elements by their local names.
package markup

import (
	"bytes"
	"errors"
	"io"
	"iter"
	"sync"

	"allot/internal/catalogue"
)

// These bound the memory that a hostile document can take.
const (
	maxToken = 16 << 20
	maxDepth = 256
	maxAttrs = 256
)

const bufferSize = 64 << 10

var buffers = sync.Pool{New: func() any { return new([bufferSize]byte) }}

var errCutShort = errors.New(catalogue.DamageXMLCutShort)

type token uint8

const (
	done token = iota // at the end of the document or at a fault
	startTag
	endTag
	text
	cdata
	comment // or a processing instruction
)

// Span is the bytes of a document from From up to To.
type Span struct{ From, To int }

// Scanner reads a document from start to end. The slices it returns hold until
// it moves on. After a fault it finds nothing more, and [Scanner.Close] reports it.
type Scanner struct {
	source io.Reader // nil once drained
	pooled *[bufferSize]byte
	buf    []byte
	at     int // the first unread byte of buf
	base   int // where buf begins in the document
	err    error

	names      []byte // the qualified names of the open elements, end to end
	starts     []int  // where each begins in names
	rootSeen   bool   // the root element has begun
	selfClosed bool   // the last start tag closed itself, and its end is still to come

	// The token that was read last.
	from  int // where it begins in buf
	name  []byte
	attrs []rawAttr
	text  []byte
}

// NewScanner returns a scanner of UTF-8 XML.
func NewScanner(source io.Reader) *Scanner {
	pooled := buffers.Get().(*[bufferSize]byte)
	return &Scanner{source: source, pooled: pooled, buf: pooled[:0]}
}

// Close reads the rest of the document and returns the first fault in it.
func (s *Scanner) Close() error {
	for s.next() != done {
		continue
	}
	s.Release()
	return s.err
}

// Release gives up the scanner's buffer without reading any further.
func (s *Scanner) Release() {
	if s.pooled != nil {
		buffers.Put(s.pooled)
	}
	s.source, s.pooled, s.buf, s.at = nil, nil, nil, 0
}

// Fail stops the scanner with err, unless it has already met a fault.
func (s *Scanner) Fail(err error) {
	if s.err == nil {
		s.err = err
	}
}

// Root moves to the root element and returns its name.
func (s *Scanner) Root() string {
	if !s.Child(0) {
		return ""
	}
	return string(s.Name())
}

// Depth returns the number of open elements.
func (s *Scanner) Depth() int { return len(s.starts) }

// Child moves to the next child of the element that is open at a depth, passing
// over what is left of the last one. It is false at that element's end.
func (s *Scanner) Child(depth int) bool {
	for s.Depth() >= depth {
		switch t := s.next(); {
		case t == done:
			return false
		case t == startTag && s.Depth() == depth+1:
			return true
		}
	}
	return false
}

// Children moves to each child of the current element and yields its name.
func (s *Scanner) Children() iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for depth := s.Depth(); s.Child(depth) && yield(s.Name()); {
			continue
		}
	}
}

// Name returns the current element's name without its prefix.
func (s *Scanner) Name() []byte { return s.name[bytes.IndexByte(s.name, ':')+1:] }

// Attr returns an attribute of the current element, or nil.
func (s *Scanner) Attr(name string) []byte { return s.attr(name).value }

// AttrSpan returns where an attribute lies, with the space before it.
func (s *Scanner) AttrSpan(name string) Span { return s.attr(name).span }

func (s *Scanner) attr(name string) rawAttr {
	for _, a := range s.attrs {
		if string(a.name) == name {
			return a
		}
	}
	return rawAttr{}
}

// AppendText moves to the end of the current element and appends its text to dst.
func (s *Scanner) AppendText(dst []byte) []byte {
	for depth := s.Depth(); s.Depth() >= depth; {
		switch s.next() {
		case done:
			return dst
		case text, cdata:
			if dst = append(dst, s.text...); len(dst) > maxToken {
				s.Fail(errTooLong)
			}
		}
	}
	return dst
}

// Buffered returns unread bytes inside the element that is open at a depth, if
// the scanner stands between its children. A caller that finds whole elements
// there may take them with [Scanner.Skip], which is far faster than scanning.
func (s *Scanner) Buffered(depth int) []byte {
	if s.selfClosed || s.Depth() != depth || s.err != nil {
		return nil
	}
	return s.buf[s.at:]
}

// Skip passes over n of the bytes that [Scanner.Buffered] returned.
func (s *Scanner) Skip(n int) { s.at += n }

func (s *Scanner) next() token {
	if s.err != nil {
		return done
	}
	if s.selfClosed {
		s.selfClosed, s.from = false, s.at
		s.pop()
		return endTag
	}
	for {
		t, size := s.scanToken(s.buf[s.at:])
		switch {
		case s.err != nil:
			return done
		case size > 0:
			s.from = s.at
			s.at += size
			return t
		case s.source != nil:
			s.refill()
		default:
			if !s.rootSeen || s.Depth() > 0 || s.at < len(s.buf) {
				s.Fail(errCutShort)
			}
			return done
		}
	}
}

var errTooLong = errors.New(catalogue.DamageXMLTooLong.With(maxToken >> 20))

// refill moves the unread bytes to the front of the buffer, or to a larger one
// if they fill it, and reads more after them.
func (s *Scanner) refill() {
	unread, into := s.buf[s.at:], s.buf[:cap(s.buf)]
	if len(unread) >= maxToken {
		s.Fail(errTooLong)
		return
	}
	if len(unread) == len(into) {
		into = make([]byte, 2*len(into))
	}
	n := copy(into, unread)
	s.base, s.at = s.base+s.at, 0
	for n < len(into) && s.source != nil {
		got, err := s.source.Read(into[n:])
		n += got
		if err != nil {
			s.source = nil
			if !errors.Is(err, io.EOF) {
				s.Fail(err)
			}
		}
	}
	s.buf = into[:n]
}

func (s *Scanner) pop() {
	last := len(s.starts) - 1
	s.names, s.starts = s.names[:s.starts[last]], s.starts[:last]
}
