package opc

import (
	"archive/zip"
	"bytes"
	"context"
	"hash/crc32"
	"io"

	"github.com/klauspost/compress/flate"

	"allot/sheets/internal/workbook/markup"
)

// window is how far back compressed data may refer (RFC 1951, section 2).
const window = 32 << 10

// Without returns the part with some bytes cut from near its start. find says
// which, scanning no further than it needs to; if it finds none, cut is false.
//
// A large part is not compressed again. Once a window has passed since the cut,
// the old compressed blocks mean the same as they did, so they follow a new head.
func (p *Part) Without(ctx context.Context, find func(*markup.Scanner) markup.Span) (c Content, cut bool, err error) {
	s, release, err := p.scanner(ctx, false)
	if err != nil {
		return Content{}, false, err
	}
	span := find(s)
	release()
	if span.From == span.To {
		return Content{}, false, nil
	}
	if c, ok := p.withNewHead(span); ok {
		return c, true, nil
	}
	text, err := p.text()
	if err != nil {
		return Content{}, false, err
	}
	return Compress(func(dst []byte) []byte { return append(append(dst, text[:span.From]...), text[span.To:]...) }), true, nil
}

func (p *Part) withNewHead(span markup.Span) (Content, bool) {
	if p.file.Method != zip.Deflate || p.Size() < smallPart {
		return Content{}, false
	}
	old, err := p.content()
	if err != nil {
		return Content{}, false
	}
	head, seam, ok := inflateHead(old.blocks[0], int64(span.To+window))
	if !ok || isUTF16(head) {
		return Content{}, false
	}
	c := deflate(func(dst []byte) []byte { return append(append(dst, head[:span.From]...), head[span.To:]...) }, false)
	tail := old.blocks[0][seam.CompressedOffset:]
	joint := emptyBlocks(seam.BitOffset)
	joint[len(joint)-1] |= tail[0] >> seam.BitOffset << seam.BitOffset
	c.blocks = append(c.blocks, joint, tail[1:])

	tailSize := old.size - int64(len(head))
	c.size += tailSize
	c.sum = old.sum ^ carry(c.sum^crc32.ChecksumIEEE(head), tailSize)
	return c, true
}

// inflateHead inflates whole blocks until it has at least size bytes, and says
// where the next block begins. It is false if there is no next block.
func inflateHead(packed []byte, size int64) (head []byte, seam flate.InflateCheckpoint, ok bool) {
	r := flate.NewReaderOpts(bytes.NewReader(packed), flate.WithEobCallback(func(end flate.InflateCheckpoint) {
		if !ok && !end.Final && end.UncompressedOffset >= size {
			seam, ok = end, true
		}
	}))
	var plain bytes.Buffer
	for !ok || int64(plain.Len()) < seam.UncompressedOffset {
		if _, err := io.CopyN(&plain, r, window); err != nil {
			return nil, seam, false
		}
	}
	return plain.Bytes()[:seam.UncompressedOffset], seam, true
}

// emptyBlocks returns deflate blocks that hold nothing and end after the given
// number of bits of their last byte. The old blocks can then keep their places
// within their bytes, which stored blocks depend on.
func emptyBlocks(bits uint8) []byte {
	out, size := []byte{0}, 0
	put := func(value, width int) {
		for i := range width {
			out[size/8] |= byte(value>>i&1) << (size % 8)
			if size++; size%8 == 0 {
				out = append(out, 0)
			}
		}
	}
	if bits%2 == 1 {
		// 95 bits with codes of their own (RFC 1951, 3.2.7), each set complete.
		put(0b100, 3)
		put(0, 5)  // 257 literal and length codes
		put(1, 5)  // 2 distance codes
		put(15, 4) // 19 codes for the lengths of those, of which "1" and "zeros" take a bit each
		for _, symbol := range []int{16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15} {
			put(map[int]int{1: 1, 18: 1}[symbol], 3)
		}
		put(0, 1)             // literal 0 takes one bit
		put((138-11)<<1|1, 8) // the other 255 literals are unused
		put((117-11)<<1|1, 8)
		put(0, 3) // the end of the block and both distances take one bit
		put(1, 1) // the end of the block
	}
	for size%8 != int(bits) {
		put(0b010, 10) // fixed codes, then at once the end of the block
	}
	return out
}
