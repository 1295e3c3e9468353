// Package opc reads and writes the zip package that a workbook is stored in:
// its parts and the relationships between them (ECMA-376, part 2).
package opc

import (
	"archive/zip"
	"bytes"
	"cmp"
	"context"
	"encoding/binary"
	"errors"
	"io"
	"math"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/workbook/markup"
)

// ContentTypes is the part that says what every other part is.
const ContentTypes = "[Content_Types].xml"

const (
	maxTree   = 64 << 20  // the largest part that is held in memory as a tree
	smallPart = 256 << 10 // below this, a part is unzipped whole and kept
)

// ErrNoDirectory means that the list of parts, which ends a package, is missing.
var ErrNoDirectory = errors.New("the package has no directory")

// Damage is a fault in one part of a package.
type Damage struct {
	Part string
	Err  error // its text is a sentence for the planner
}

func (d *Damage) Error() string { return d.Part + ": " + d.Err.Error() }
func (d *Damage) Unwrap() error { return d.Err }

// Package is a package open for reading. It is not safe for concurrent use.
type Package struct {
	Parts []*Part // in the order of the file

	byKey map[string]*Part
	size  int64
}

// Part is one file in a package.
type Part struct {
	Name string // such as "xl/workbook.xml"

	file     *zip.File
	data     []byte // the whole package, if it is in memory
	verified bool   // it has been read to its end
	source   string // the text of a small part, once it has been unzipped
}

// Open reads the directory of a package in memory.
func Open(data []byte) (*Package, error) {
	p, err := Peek(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	if !endsWithOwnDirectory(data) {
		return nil, ErrNoDirectory
	}
	for _, part := range p.Parts {
		part.data = data
	}
	return p, nil
}

// endsWithOwnDirectory reports whether the last directory in data is that of the
// whole file. A workbook can have another embedded in it. If it is cut short soon
// after that one, archive/zip finds the embedded directory and opens it instead.
// The offset in that directory's end record then does not lead to its entries.
func endsWithOwnDirectory(data []byte) bool {
	const (
		entry, end                 = "PK\x01\x02", "PK\x05\x06"
		offsetAt, endSize, inZip64 = 16, 22, math.MaxUint32
	)
	at := int64(bytes.LastIndex(data[:len(data)-endSize+len(end)], []byte(end)))
	offset := int64(binary.LittleEndian.Uint32(data[at+offsetAt:]))
	return offset == inZip64 || offset == at || offset < at && bytes.HasPrefix(data[offset:], []byte(entry))
}

// Peek reads the directory of a package that will be read but not edited.
func Peek(r io.ReaderAt, size int64) (*Package, error) {
	archive, err := zip.NewReader(r, size)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // Names never reach the file system.
		return nil, ErrNoDirectory
	}
	p := &Package{byKey: make(map[string]*Part, len(archive.File)), size: size}
	for _, f := range archive.File {
		part := &Part{Name: strings.TrimPrefix(strings.ReplaceAll(f.Name, `\`, "/"), "/"), file: f}
		if part.Name == "" || strings.HasSuffix(part.Name, "/") {
			continue
		}
		if p.Part(part.Name) != nil {
			return nil, &Damage{part.Name, errors.New(catalogue.DamageStoredTwice)}
		}
		p.Parts, p.byKey[Key(part.Name)] = append(p.Parts, part), part
	}
	return p, nil
}

// Part returns the part with a name, or nil.
func (p *Package) Part(name string) *Part { return p.byKey[Key(name)] }

// Need returns the part with a name. It is a [*Damage] if there is none.
func (p *Package) Need(name string) (*Part, error) {
	if part := p.Part(name); part != nil {
		return part, nil
	}
	return nil, &Damage{name, errors.New(catalogue.DamageMissing)}
}

// Tree parses the part with a name, whose root element must be called root.
// Each call returns a tree of its own.
func (p *Package) Tree(name, root string) (*markup.Element, error) {
	part, err := p.Need(name)
	if err != nil {
		return nil, err
	}
	if part.Size() > maxTree {
		return nil, &Damage{name, errors.New(catalogue.DamageTooLarge.With(maxTree >> 20))}
	}
	source, err := part.text()
	if err != nil {
		return nil, err
	}
	tree, err := markup.Parse(source)
	if err != nil {
		return nil, &Damage{name, err}
	}
	if tree.Name != root {
		return nil, &Damage{name, errors.New(catalogue.DamageXMLRoot.With(root))}
	}
	return tree, nil
}

// OptionalTree is like [Package.Tree], but returns nil for a part that is missing or empty.
func (p *Package) OptionalTree(name, root string) (*markup.Element, error) {
	if part := p.Part(name); part == nil || part.Size() == 0 {
		return nil, nil
	}
	return p.Tree(name, root)
}

// Size returns the size of all the parts once unzipped. No part is ever read
// beyond the size that it declares.
func (p *Package) Size() int64 {
	var total int64
	for _, part := range p.Parts {
		total += min(part.Size(), math.MaxInt64-total)
	}
	return total
}

// CompressedSize returns the size of the package as it is stored.
func (p *Package) CompressedSize() int64 { return p.size }

// Encrypted reports whether the zip archive itself has a password.
func (p *Package) Encrypted() bool {
	const encryptedFlag = 1
	return len(p.Parts) > 0 && p.Parts[0].file.Flags&encryptedFlag != 0
}

// Verify tests the checksum of each part that has not been read to its end.
func (p *Package) Verify(ctx context.Context) error {
	for _, part := range p.Parts {
		if part.verified {
			continue
		}
		r := part.open(ctx)
		_, err := io.Copy(io.Discard, r)
		r.Close()
		if err != nil {
			return &Damage{part.Name, err}
		}
	}
	return nil
}

// Size returns the part's size once unzipped.
func (p *Part) Size() int64 { return int64(min(p.file.UncompressedSize64, math.MaxInt64)) }

// Excess returns by how much the part, once unzipped, exceeds a hundred times its
// stored size. Real content has none: even a repetitive sheet shrinks only twentyfold.
func (p *Part) Excess() int64 {
	const ratio = 100
	return max(0, p.Size()-ratio*int64(min(p.file.CompressedSize64, math.MaxInt64/ratio)))
}

// Scan calls read on the part's root element, which must be called root, and
// then checks whatever read left unread.
func (p *Part) Scan(ctx context.Context, root string, read func(*markup.Scanner)) error {
	s, release, err := p.scanner(ctx, p.Size() >= readAheadFrom)
	if err != nil {
		return err
	}
	defer release()
	if s.Root() == root {
		read(s)
	} else {
		s.Fail(errors.New(catalogue.DamageXMLRoot.With(root)))
	}
	if err := s.Close(); err != nil {
		return &Damage{p.Name, err}
	}
	return nil
}

// Skim calls read on the part's root element, whatever that is called. It stops
// at any damage, and does not report it.
func (p *Part) Skim(ctx context.Context, read func(*markup.Scanner)) {
	if s, release, err := p.scanner(ctx, false); err == nil {
		defer release()
		if s.Root() != "" {
			read(s)
		}
	}
}

// scanner returns a scanner of the part, and a function to call when done with it.
// If ahead is set, the part is unzipped on a second core.
func (p *Part) scanner(ctx context.Context, ahead bool) (s *markup.Scanner, release func(), err error) {
	if p.Size() < smallPart {
		text, err := p.text()
		if err = cmp.Or(ctx.Err(), err); err != nil {
			return nil, nil, err
		}
		s = markup.NewScanner(strings.NewReader(text))
		return s, s.Release, nil
	}
	unzipped := p.open(ctx)
	r, stop := io.Reader(unzipped), func() { unzipped.Close() }
	if ahead {
		r, stop = readAhead(unzipped)
	}
	s = markup.NewScanner(asUTF8(r))
	return s, func() { s.Release(); stop() }, nil
}

// text returns the whole of an XML part. A small one is unzipped only once.
func (p *Part) text() (string, error) {
	if p.source != "" {
		return p.source, nil
	}
	r := p.open(context.Background())
	defer r.Close()
	var text bytes.Buffer
	text.Grow(int(min(p.Size(), smallPart)) + bytes.MinRead)
	if _, err := text.ReadFrom(asUTF8(r)); err != nil {
		return "", &Damage{p.Name, err}
	}
	if p.Size() >= smallPart {
		return text.String(), nil
	}
	p.source = text.String()
	return p.source, nil
}
