package opc

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"allot/sheets/internal/workbook/markup"
)

// pack returns a package of one part.
func pack(t *testing.T, c Content) *Package {
	t.Helper()
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	if err := errors.Join(c.store(archive, "a.xml"), archive.Close()); err != nil {
		t.Fatal(err)
	}
	p, err := Open(data.Bytes())
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// expect unzips with the standard library, which tests the size and the checksum.
func expect(t *testing.T, c Content, want string) {
	t.Helper()
	r, err := pack(t, c).Parts[0].file.Open()
	if err != nil {
		t.Fatal(err)
	}
	if got, err := io.ReadAll(r); err != nil || string(got) != want {
		t.Fatalf("got %d bytes and %v, want %d other bytes", len(got), err, len(want))
	}
}

// deflated returns a part that the standard library has compressed.
func deflated(t *testing.T, text []byte, level int) *Part {
	t.Helper()
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, level)
	_, _ = w.Write(text)
	_ = w.Close()
	return pack(t, Content{[][]byte{packed.Bytes()}, zip.Deflate, int64(len(text)), crc32.ChecksumIEEE(text)}).Parts[0]
}

func findCut(s *markup.Scanner) markup.Span {
	s.Root()
	return s.AttrSpan("cut")
}

func TestANewHeadJoinsTheOldBlocksAtEveryBit(t *testing.T) {
	const attr = ` cut="me"`
	seen := map[uint8]bool{}
	for seed := uint64(0); len(seen) < 8; seed++ {
		// The body repeats what is cut, so its blocks refer back to it. It ends
		// with noise, which is stored and so must keep its place within its bytes.
		random := rand.New(rand.NewPCG(seed, 0))
		text := []byte("<a" + attr + ">")
		for len(text) < smallPart {
			text = fmt.Appendf(text, "<b%s>%d</b>", attr, random.Uint32())
		}
		noise := make([]byte, 3*window)
		_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
		text = append(text, noise...)

		part := deflated(t, text, flate.BestSpeed)
		old, _ := part.content()
		c, cut, err := part.Without(t.Context(), findCut)
		if !cut || err != nil || !bytes.HasSuffix(old.blocks[0], c.blocks[len(c.blocks)-1]) || seed > 200 {
			t.Fatalf("seed %d: the old blocks were not kept: %v, %v", seed, cut, err)
		}
		expect(t, c, strings.Replace(string(text), attr, "", 1))
		_, boundary, _ := inflateHead(old.blocks[0], int64(len("<a"+attr)+window))
		seen[boundary.BitOffset] = true
	}
}

// Each level has blocks of another kind: stored, without copies, or short or long.
func TestACutIsRightHoweverThePartWasCompressed(t *testing.T) {
	const attr = ` cut="me"`
	random := rand.New(rand.NewPCG(1, 0))
	for _, level := range []int{flate.NoCompression, flate.HuffmanOnly, flate.BestSpeed, flate.DefaultCompression} {
		for _, size := range []int{100, smallPart - 100, smallPart + 100} {
			for _, before := range []int{0, window, size} { // The last leaves no tail.
				text := []byte("<!--" + strings.Repeat("x", before) + "--><a" + attr + ">")
				for len(text) < size {
					text = fmt.Appendf(text, "<b%s>%d</b>", attr, random.IntN(1000))
				}
				c, cut, err := deflated(t, text, level).Without(t.Context(), findCut)
				if !cut || err != nil {
					t.Fatalf("level %d, size %d, after %d bytes: got %v, %v", level, size, before, cut, err)
				}
				expect(t, c, strings.Replace(string(text), attr, "", 1))
			}
		}
	}
}

func TestChunksMakeOnePart(t *testing.T) {
	var chunks []Chunk
	var whole strings.Builder
	for i := range 20 {
		text := strings.Repeat(fmt.Sprint(i), i*i*i)
		chunks = append(chunks, func(dst []byte) []byte { return append(dst, text...) })
		whole.WriteString(text)
	}
	c, err := CompressChunks(t.Context(), chunks)
	if err != nil {
		t.Fatal(err)
	}
	expect(t, c, whole.String())
}

func TestAPanicInParallelReachesTheCaller(t *testing.T) {
	defer func() {
		if got := recover(); got != "boom" {
			t.Errorf("recovered %v", got)
		}
	}()
	inParallel(3, func() { panic("boom") })
}

func TestAPartIsHeldToWhatTheDirectorySays(t *testing.T) {
	for _, size := range []int{10, 2 * readAheadFrom} {
		sound := Bytes([]byte("<a>" + strings.Repeat("<b/>", size/4) + "</a>"))
		longer, shorter, spoilt, cut := sound, sound, sound, sound
		longer.size--
		shorter.size++
		spoilt.sum++
		cut.blocks = [][]byte{sound.blocks[0][:len(sound.blocks[0])/2]}
		for i, c := range []Content{sound, longer, shorter, spoilt, cut} {
			scanned := pack(t, c).Parts[0].Scan(t.Context(), "a", func(*markup.Scanner) {})
			if verified := pack(t, c).Verify(t.Context()); (scanned == nil) != (i == 0) || (verified == nil) != (i == 0) {
				t.Errorf("size %d, case %d: Scan gives %v and Verify %v", size, i, scanned, verified)
			}
		}
	}
}
