package opc

import (
	"archive/zip"
	"context"
	"io"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"
)

// Entry is what the directory says of a part.
type Entry struct {
	Name     string
	Size     int64
	Checksum uint32
}

// Entries returns the directory of a package.
func (p *Package) Entries() []Entry {
	entries := make([]Entry, len(p.Parts))
	for i, part := range p.Parts {
		entries[i] = part.entry()
	}
	return entries
}

// Entries returns the directory of the copy, where only the relations and the
// content types are not yet up to date.
func (e *Editor) Entries() []Entry {
	entries := make([]Entry, len(e.names))
	for i, name := range e.names {
		if c, ok := e.changed[Key(name)]; ok {
			entries[i] = Entry{name, c.size, c.sum}
		} else {
			entries[i] = e.pkg.Part(name).entry()
		}
	}
	return entries
}

func (p *Part) entry() Entry { return Entry{p.Name, p.Size(), p.file.CRC32} }

// Save writes the copy. The same edits always give the same bytes.
func (e *Editor) Save(ctx context.Context, w io.Writer) error {
	e.declareRelations()
	e.Put(ContentTypes, Compress(e.types.AppendDocument))
	for _, name := range slices.Sorted(maps.Keys(e.relations)) {
		if err := ctx.Err(); err != nil {
			return err
		}
		e.Put(name, Compress(e.relations[name].AppendDocument))
	}
	archive := zip.NewWriter(w)
	for _, name := range e.names {
		c, changed := e.changed[Key(name)]
		err := ctx.Err()
		if err == nil && !changed {
			c, err = e.pkg.Part(name).content()
		}
		if err == nil {
			err = c.store(archive, name)
		}
		if err != nil {
			return err
		}
	}
	return archive.Close()
}

// content returns the part as it is stored, without unzipping or copying it.
func (p *Part) content() (Content, error) {
	from, err := p.file.DataOffset()
	if size := p.file.CompressedSize64; err == nil && from <= int64(len(p.data)) && size <= uint64(len(p.data[from:])) {
		return Content{[][]byte{p.data[from:][:size]}, p.method(), p.Size(), p.file.CRC32}, nil
	}
	return Content{}, &Damage{p.Name, errUnzip}
}

func (c Content) store(archive *zip.Writer, name string) error {
	const (
		version            = 20       // 2.0, the first with deflate
		firstOfJanuary1980 = 1<<5 | 1 // a fixed date, so that the same edits give the same bytes
		utf8Name           = 1 << 11  // the flag of a name that is not ASCII
	)
	header := &zip.FileHeader{
		Name: name, Method: c.method, CRC32: c.sum, UncompressedSize64: uint64(c.size),
		CreatorVersion: version, ReaderVersion: version,
		ModifiedDate: firstOfJanuary1980, //nolint:staticcheck // CreateRaw ignores Modified.
	}
	if strings.ContainsFunc(name, func(r rune) bool { return r >= utf8.RuneSelf }) {
		header.Flags = utf8Name
	}
	for _, block := range c.blocks {
		header.CompressedSize64 += uint64(len(block))
	}
	w, err := archive.CreateRaw(header)
	for _, block := range c.blocks {
		if err == nil {
			_, err = w.Write(block)
		}
	}
	return err
}
