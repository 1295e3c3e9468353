package markup

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"allot/internal/catalogue"
)

// These bound the memory and time that a tree takes. Excel's own limits on styles
// and names keep real documents far below them.
const (
	maxElements   = 1 << 20
	maxTreeAttrs  = 1 << 22
	maxText       = 1 << 16 // of one element; the rest is passed over
	maxTextCopied = 1 << 28 // bytes, in joining texts that comments have split
)

// Element is an element of a document that is small enough to hold in memory.
// It keeps its source, so that a document is written back byte for byte except
// where it was edited. The methods that only read accept a nil element.
type Element struct {
	Name     string // without its prefix
	Text     string // of an element without children
	Children []*Element

	// The source is: before, head, the attributes, headEnd, the children, tail.
	before, head, headEnd, tail string
	attrs                       []attr
}

type attr struct{ name, value, source string }

// Parse returns the root of a document.
func Parse(source string) (*Element, error) {
	s := &Scanner{buf: []byte(source)}
	document := &Element{}
	open := []*Element{document}
	kept := 0 // the source before this belongs to some element
	var elements, attrs, copied int
	for t := s.next(); t != done; t = s.next() {
		switch top := open[len(open)-1]; t {
		case startTag:
			elements, attrs = elements+1, attrs+len(s.attrs)
			e := s.element(source)
			e.before, kept = source[kept:s.from], s.at
			top.Children, open = append(top.Children, e), append(open, e)
		case endTag:
			top.tail, kept = source[kept:s.at], s.at
			open = open[:len(open)-1]
		case text, cdata:
			if len(top.Children) == 0 && len(top.Text) < maxText {
				top.Text, copied = top.Text+string(s.text), copied+len(top.Text)
			}
		}
		if elements > maxElements || attrs > maxTreeAttrs || copied > maxTextCopied {
			s.Fail(errors.New(catalogue.DamageXMLTooMany))
		}
	}
	if s.err != nil {
		return nil, s.err
	}
	root := document.Children[0]
	root.tail += source[kept:]
	return root, nil
}

// element returns the start tag that was just read from source.
func (s *Scanner) element(source string) *Element {
	end := s.from + len("<") + len(s.name)
	e := &Element{head: source[s.from:end], attrs: make([]attr, len(s.attrs))}
	e.Name = e.head[len(e.head)-len(s.Name()):]
	for i, a := range s.attrs {
		whole := source[a.span.From:a.span.To]
		name := strings.TrimLeft(whole, " \t\r\n")[:len(a.name)]
		value := whole[max(0, len(whole)-1-len(a.value)) : len(whole)-1]
		if value != string(a.value) { // It had entities, so it cannot share the source's memory.
			value = string(a.value)
		}
		e.attrs[i], end = attr{name, value, whole}, a.span.To
	}
	e.headEnd = source[end:s.at]
	return e
}

// Child returns the first child with a name, or nil.
func (e *Element) Child(name string) *Element {
	for _, c := range e.All() {
		if c.Name == name {
			return c
		}
	}
	return nil
}

// All returns the children.
func (e *Element) All() []*Element {
	if e == nil {
		return nil
	}
	return e.Children
}

// Attr returns an attribute's value, or "". A name such as ":id" matches
// whatever prefix the document uses.
func (e *Element) Attr(name string) string {
	value, _ := e.find(name)
	return value
}

// Has reports whether an attribute is there, even if it is empty.
func (e *Element) Has(name string) bool {
	_, found := e.find(name)
	return found
}

func (e *Element) find(name string) (value string, found bool) {
	if e == nil {
		return "", false
	}
	for _, a := range e.attrs {
		if a.name == name || name[0] == ':' && strings.HasSuffix(a.name, name) {
			return a.value, true
		}
	}
	return "", false
}

// Namespace returns the namespace of a root element.
func (e *Element) Namespace() string {
	if prefix, _, ok := strings.Cut(e.head[len("<"):], ":"); ok {
		return e.Attr("xmlns:" + prefix)
	}
	return e.Attr("xmlns")
}

// Int returns an attribute that is a count or an index.
func (e *Element) Int(name string) (int, bool) {
	n, err := strconv.ParseUint(strings.TrimSpace(e.Attr(name)), 10, 32)
	return int(n), err == nil
}

// Set gives an attribute a value.
func (e *Element) Set(name, value string) {
	a := attr{name, value, " " + name + `="` + Escape(value) + `"`}
	switch at := slices.IndexFunc(e.attrs, func(a attr) bool { return a.name == name }); {
	case at < 0:
		e.attrs = append(e.attrs, a)
	case e.attrs[at].value != value:
		e.attrs[at] = a
	}
}

// SetInt gives an attribute a number.
func (e *Element) SetInt(name string, value int) { e.Set(name, strconv.Itoa(value)) }

// Qualify returns XML with e's prefix on every element that has none, which
// puts those elements in e's namespace.
func (e *Element) Qualify(xml string) string {
	prefix := e.head[len("<") : len(e.head)-len(e.Name)]
	if prefix == "" {
		return xml
	}
	pieces := strings.SplitAfter(xml, "<")
	for i, piece := range pieces[1:] {
		slash := len(piece) - len(strings.TrimPrefix(piece, "/"))
		if name := piece[:strings.IndexAny(piece, " >")]; !strings.Contains(name, ":") {
			pieces[i+1] = piece[:slash] + prefix + piece[slash:]
		}
	}
	return strings.Join(pieces, "")
}

// Append adds a last child, given as XML in e's namespace. It cannot be read or
// edited afterwards.
func (e *Element) Append(xml string) {
	e.insert(len(e.Children), &Element{head: e.Qualify(xml)})
}

// Add adds an empty last child and returns it.
func (e *Element) Add(name string) *Element { return e.addAt(len(e.Children), name) }

// Ensure returns the first child with a name. If there is none it adds one in
// its place, given the order in which the schema puts e's children.
func (e *Element) Ensure(name string, order ...string) *Element {
	if c := e.Child(name); c != nil {
		return c
	}
	later := order[slices.Index(order, name)+1:]
	at := slices.IndexFunc(e.Children, func(c *Element) bool { return slices.Contains(later, c.Name) })
	if at < 0 {
		at = len(e.Children)
	}
	return e.addAt(at, name)
}

func (e *Element) addAt(at int, name string) *Element {
	c := &Element{Name: name, head: e.head[:len(e.head)-len(e.Name)] + name, headEnd: "/>"}
	e.insert(at, c)
	return c
}

func (e *Element) insert(at int, child *Element) {
	if space, closed := strings.CutSuffix(e.headEnd, "/>"); closed {
		e.headEnd, e.tail = space+">", "</"+e.head[len("<"):]+">"+e.tail
	}
	e.Children = slices.Insert(e.Children, at, child)
}

// Remove takes out the children for which unwanted is true. It asks about each
// child once, in order.
func (e *Element) Remove(unwanted func(*Element) bool) {
	if e != nil {
		e.Children = slices.DeleteFunc(e.Children, unwanted)
	}
}

// String returns the element's XML.
func (e *Element) String() string { return string(e.appendTo(nil)) }

// AppendDocument appends the whole document whose root is e.
func (e *Element) AppendDocument(dst []byte) []byte { return e.appendTo(append(dst, e.before...)) }

func (e *Element) appendTo(dst []byte) []byte {
	dst = append(dst, e.head...)
	for _, a := range e.attrs {
		dst = append(dst, a.source...)
	}
	dst = append(dst, e.headEnd...)
	for _, c := range e.Children {
		dst = c.appendTo(append(dst, c.before...))
	}
	return append(dst, e.tail...)
}
