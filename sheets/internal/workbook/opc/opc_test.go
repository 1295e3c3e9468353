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

		var packed bytes.Buffer
		w, _ := flate.NewWriter(&packed, flate.BestSpeed)
		_, _ = w.Write(text)
		_ = w.Close()
		part := pack(t, Content{[][]byte{packed.Bytes()}, zip.Deflate, int64(len(text)), crc32.ChecksumIEEE(text)}).Parts[0]

		c, cut, err := part.Without(t.Context(), func(s *markup.Scanner) markup.Span { s.Root(); return s.AttrSpan("cut") })
		if !cut || err != nil || !bytes.HasSuffix(packed.Bytes(), c.blocks[len(c.blocks)-1]) || seed > 200 {
			t.Fatalf("seed %d: the old blocks were not kept: %v, %v", seed, cut, err)
		}
		expect(t, c, strings.Replace(string(text), attr, "", 1))
		_, seam, _ := inflateHead(packed.Bytes(), int64(len("<a"+attr)+window))
		seen[seam.BitOffset] = true
	}
}

func TestPiecesMakeOnePart(t *testing.T) {
	var pieces []Piece
	var whole strings.Builder
	for i := range 20 {
		text := strings.Repeat(fmt.Sprint(i), i*i*i)
		pieces = append(pieces, func(dst []byte) []byte { return append(dst, text...) })
		whole.WriteString(text)
	}
	c, err := Pieces(t.Context(), pieces)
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
	for _, size := range []int{10, 2 * aheadFrom} {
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
