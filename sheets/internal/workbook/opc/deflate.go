package opc

import (
	"archive/zip"
	"bytes"
	"context"
	"hash/crc32"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/klauspost/compress/flate"
)

// Content is a part's content as it is stored in the file.
type Content struct {
	blocks [][]byte
	method uint16
	size   int64
	sum    uint32
}

// Chunk appends a stretch of a part to dst. Several chunks may be made at the same time.
type Chunk func(dst []byte) []byte

// deflater is pooled because it holds about a megabyte of tables and buffers.
type deflater struct {
	*flate.Writer
	plain  []byte
	packed bytes.Buffer
}

var deflaters = sync.Pool{New: func() any {
	w, _ := flate.NewWriter(nil, flate.BestSpeed) // The only error is a bad level.
	return &deflater{Writer: w}
}}

// Compress makes and compresses a part that is all one chunk.
func Compress(whole Chunk) Content { return deflate(whole, true) }

// Bytes compresses a part that is at hand.
func Bytes(data []byte) Content {
	return Compress(func(dst []byte) []byte { return append(dst, data...) })
}

// deflate compresses a chunk so that it ends on a whole byte and refers to
// nothing before it. Such chunks can be laid end to end.
func deflate(chunk Chunk, last bool) Content {
	d := deflaters.Get().(*deflater)
	defer deflaters.Put(d)
	d.plain = chunk(d.plain[:0])
	d.packed.Reset()
	d.Reset(&d.packed)
	_, _ = d.Write(d.plain) // Writing to memory cannot fail.
	if last {
		_ = d.Close()
	} else {
		_ = d.Flush()
	}
	return Content{[][]byte{bytes.Clone(d.packed.Bytes())}, zip.Deflate, int64(len(d.plain)), crc32.ChecksumIEEE(d.plain)}
}

// CompressChunks makes and compresses a part on every core. The result does not depend
// on how many there are.
func CompressChunks(ctx context.Context, chunks []Chunk) (Content, error) {
	packed := make([]Content, len(chunks))
	var taken atomic.Int64
	work := func() {
		for i := int(taken.Add(1)) - 1; i < len(chunks) && ctx.Err() == nil; i = int(taken.Add(1)) - 1 {
			packed[i] = deflate(chunks[i], i == len(chunks)-1)
		}
	}
	inParallel(min(len(chunks), runtime.GOMAXPROCS(0)), work)
	whole := Content{method: zip.Deflate}
	for _, c := range packed {
		whole.blocks = append(whole.blocks, c.blocks...)
		whole.size += c.size
		whole.sum = shiftCRC(whole.sum, c.size) ^ c.sum
	}
	return whole, ctx.Err()
}

// inParallel runs n copies of work. A panic in one comes out in the caller's
// goroutine, where it can be recovered and so fail one file, not the process.
func inParallel(n int, work func()) {
	var others sync.WaitGroup
	panics := make(chan any, n)
	for range n - 1 {
		others.Go(func() {
			defer func() {
				if p := recover(); p != nil {
					panics <- p
				}
			}()
			work()
		})
	}
	defer others.Wait()
	work()
	others.Wait()
	if len(panics) > 0 {
		panic(<-panics)
	}
}

// shiftCRC returns what the CRC-32 of some bytes contributes to that of the same
// bytes with n more after them: crc(a+b) = shiftCRC(crc(a), len(b)) ^ crc(b).
// A CRC is the remainder of a polynomial, so this multiplies it by x^(8n), which
// is found by repeated squaring.
func shiftCRC(sum uint32, n int64) uint32 {
	const xToThe8 = 1 << (31 - 8) // The highest bit is x^0.
	for power := uint32(xToThe8); n > 0; n >>= 1 {
		if n&1 == 1 {
			sum = multiplyPolynomials(sum, power)
		}
		power = multiplyPolynomials(power, power)
	}
	return sum
}

// multiplyPolynomials multiplies over GF(2), modulo the polynomial of CRC-32.
func multiplyPolynomials(a, b uint32) (product uint32) {
	for ; a != 0; a <<= 1 {
		product ^= b * (a >> 31)
		b = b>>1 ^ crc32.IEEE*(b&1)
	}
	return product
}
