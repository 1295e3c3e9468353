package opc

import (
	"archive/zip"
	"bufio"
	"context"
	"errors"
	"hash/crc32"
	"io"
	"slices"
	"sync"

	"github.com/klauspost/compress/flate"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"allot/internal/catalogue"
)

var (
	errChecksum = errors.New(catalogue.DamageChecksum)
	errUnzip    = errors.New(catalogue.DamageNotUnzipped)
)

// inflater is pooled because its tables and window cost more to make than a
// small part costs to read.
type inflater struct {
	input *bufio.Reader
	io.Reader
}

var inflaters = sync.Pool{New: func() any {
	input := bufio.NewReaderSize(nil, window)
	return &inflater{input, flate.NewReader(input)}
}}

// partReader unzips a part, and fails unless it has the declared size and checksum.
type partReader struct {
	ctx      context.Context
	part     *Part
	source   io.Reader
	inflater *inflater
	size     int64
	sum      uint32
	err      error
}

func (p *Part) open(ctx context.Context) io.ReadCloser {
	r := &partReader{ctx: ctx, part: p}
	raw, err := p.file.OpenRaw()
	switch {
	case err == nil && p.method() == zip.Store:
		r.source = raw
	case err == nil && p.file.Method == zip.Deflate:
		r.inflater = inflaters.Get().(*inflater)
		r.inflater.input.Reset(raw)
		r.source, r.err = r.inflater.Reader, r.inflater.Reader.(flate.Resetter).Reset(r.inflater.input, nil)
	default:
		r.err = errUnzip
	}
	return r
}

// method returns how the part is compressed. Some programs say that an empty part
// is deflated, and then store no data at all.
func (p *Part) method() uint16 {
	if p.file.CompressedSize64 == 0 {
		return zip.Store
	}
	return p.file.Method
}

func (r *partReader) Read(into []byte) (int, error) {
	if r.err == nil {
		r.err = r.ctx.Err()
	}
	if r.err != nil {
		return 0, r.err
	}
	n, err := r.source.Read(into)
	r.size += int64(n)
	r.sum = crc32.Update(r.sum, crc32.IEEETable, into[:n])
	switch ended := errors.Is(err, io.EOF); {
	case r.size > r.part.Size(), ended && (r.size < r.part.Size() || r.sum != r.part.file.CRC32):
		r.err = errChecksum
	case ended:
		r.err, r.part.verified = io.EOF, true
	case err != nil:
		r.err = errUnzip
	}
	return n, r.err
}

func (r *partReader) Close() error {
	if r.inflater != nil {
		r.inflater.input.Reset(nil) // The pool must not keep the file alive.
		inflaters.Put(r.inflater)
	}
	return nil
}

// asUTF8 returns an XML document in UTF-8. The file format also allows UTF-16,
// whose declaration is dropped since it would no longer be true.
func asUTF8(r io.Reader) io.Reader {
	const smallestBuffer = 16 // Larger reads bypass it, so nothing is copied twice.
	buffered := bufio.NewReaderSize(r, smallestBuffer)
	start, _ := buffered.Peek(2)
	if !isUTF16(start) {
		return buffered
	}
	order := unicode.LittleEndian
	if start[0] == 0 {
		order = unicode.BigEndian
	}
	decoder := unicode.BOMOverride(unicode.UTF16(order, unicode.IgnoreBOM).NewDecoder())
	decoded := bufio.NewReader(transform.NewReader(buffered, decoder))
	if start, _ := decoded.Peek(len("<?xml")); string(start) == "<?xml" {
		_, _ = decoded.ReadSlice('>') // A fault here comes again at the next read.
	}
	return decoded
}

// isUTF16 looks for a byte-order mark, or for a document's first "<" without one.
func isUTF16(start []byte) bool {
	return slices.Contains([]string{"\xFF\xFE", "\xFE\xFF", "<\x00", "\x00<"}, string(start[:min(len(start), 2)]))
}
