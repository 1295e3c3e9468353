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

// This file removes a few bytes from near the start of a part. That is needed to
// deselect the planner's sheet, which is often the largest part of the workbook.
// Compressing such a sheet again would nearly double the time from file to file,
// so only its head is compressed again, and the rest is copied as it is stored:
//
//	old:  [blocks of the head]            [blocks of the tail]
//	new:  [the edited head] [empty blocks] [blocks of the tail]
//
// Three facts of the deflate format (RFC 1951) make this sound.
//
//  1. A block has its own codes. It depends on earlier blocks only by copying bytes
//     from at most one window back (section 2). The head reaches at least a window
//     past the cut, so every byte that the tail can copy is unchanged, and is as far
//     back as it was.
//  2. A block may begin at any bit of a byte, but one that is stored uncompressed
//     skips to the next whole byte (section 3.2.4). So the tail must not be shifted.
//     The edited head ends on a whole byte, and empty blocks fill the bits from
//     there up to the one at which the tail begins.
//  3. Only the last block is marked as final, and that is in the tail.
//
// The new checksum is derived from the old one, which was verified when the workbook
// was opened, and not from the spliced data. So a fault here could not pass for other
// content: every reader would find the checksum wrong. A part that does not meet
// the conditions is compressed again whole. TestANewHeadJoinsTheOldBlocksAtEveryBit
// reads the results back with the standard library.

// window is how far back compressed data may refer.
const window = 32 << 10

// Without returns the part with some bytes cut from near its start. find says
// which, scanning no further than it needs to. If it finds none, cut is false.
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
	return Compress(without(text, span)), true, nil
}

func without[Text string | []byte](text Text, span markup.Span) Chunk {
	return func(dst []byte) []byte { return append(append(dst, text[:span.From]...), text[span.To:]...) }
}

// withNewHead cuts the span out and keeps the compressed tail. It is false if the
// part is small, is not deflated, has no tail, or is in UTF-16, where the span would
// not be the right bytes.
func (p *Part) withNewHead(span markup.Span) (Content, bool) {
	if p.file.Method != zip.Deflate || p.Size() < smallPart {
		return Content{}, false
	}
	old, err := p.content()
	if err != nil {
		return Content{}, false
	}
	packed := old.blocks[0]
	head, boundary, ok := inflateHead(packed, int64(span.To+window))
	if !ok || isUTF16(head) {
		return Content{}, false
	}
	c := deflate(without(head, span), false)

	// The padding and the tail share a byte. Deflate fills a byte from its lowest bit.
	padding, tail := emptyBlocks(boundary.BitOffset), packed[boundary.CompressedOffset:]
	padding[len(padding)-1] |= tail[0] >> boundary.BitOffset << boundary.BitOffset
	c.blocks = append(c.blocks, padding, tail[1:])

	// A CRC is linear, so the old head's share can be exchanged for the new head's.
	tailSize := old.size - int64(len(head))
	c.size += tailSize
	c.sum = old.sum ^ shiftCRC(crc32.ChecksumIEEE(head), tailSize) ^ shiftCRC(c.sum, tailSize)
	return c, true
}

// inflateHead inflates whole blocks until it has at least size bytes, and says
// where the next block begins. It is false if there is no next block.
func inflateHead(packed []byte, size int64) (head []byte, boundary flate.InflateCheckpoint, ok bool) {
	r := flate.NewReaderOpts(bytes.NewReader(packed), flate.WithEobCallback(func(end flate.InflateCheckpoint) {
		if !ok && !end.Final && end.UncompressedOffset >= size {
			boundary, ok = end, true
		}
	}))
	var plain bytes.Buffer
	for !ok || int64(plain.Len()) < boundary.UncompressedOffset {
		if _, err := io.CopyN(&plain, r, window); err != nil {
			return nil, boundary, false
		}
	}
	return plain.Bytes()[:boundary.UncompressedOffset], boundary, true
}

// emptyBlocks returns deflate blocks that hold nothing, and that use only the given
// number of bits of their last byte. An empty block with fixed codes takes 10 bits,
// so up to three of those reach any even number. For an odd number they follow one
// empty block with codes of its own, which takes 95 bits.
func emptyBlocks(bits uint8) []byte {
	out, size := []byte{0}, 0
	put := func(value, width int) { // lowest bit first
		for i := range width {
			out[size/8] |= byte(value>>i&1) << (size % 8)
			if size++; size%8 == 0 {
				out = append(out, 0)
			}
		}
	}
	if bits%2 == 1 {
		// See section 3.2.7. Strict readers refuse a set of codes that is not complete,
		// so each of the three sets has two codes of one bit.
		const lengthOne, runOfZeros, shortestRun = 1, 18, 11
		put(0b100, 3) // The block is not final, and has codes of its own.
		put(0, 5)     // It gives the lengths of 257 codes for literals and the end of the block,
		put(1, 5)     // of 2 codes for distances,
		put(15, 4)    // and first of the 19 codes in which those lengths are written.
		for _, symbol := range []int{16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15} {
			put(map[int]int{lengthOne: 1, runOfZeros: 1}[symbol], 3) // Their codes are 0 and 1.
		}
		put(0, 1)                      // Literal 0 takes one bit.
		put((138-shortestRun)<<1|1, 8) // The next 138 literals are unused,
		put((117-shortestRun)<<1|1, 8) // and so are the other 117.
		put(0, 3)                      // The end of the block and both distances take one bit each.
		put(1, 1)                      // The block ends.
	}
	for size%8 != int(bits) {
		put(0b010, 3) // The block is not final, and has the fixed codes.
		put(0, 7)     // It ends.
	}
	return out
}
