package workbook

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"testing"

	"github.com/xuri/excelize/v2"

	"allot/sheets/internal/canvas"
)

// square returns a workbook with a table of whole numbers, as excelize writes it.
func square(b *testing.B, side int) []byte {
	b.Helper()
	f, random := excelize.NewFile(), rand.New(rand.NewPCG(1, 2))
	stream, err := f.NewStreamWriter("Sheet1")
	check(b, err)
	for row := range side {
		values := make([]any, side)
		for col := range values {
			values[col] = random.IntN(1e6)
		}
		check(b, stream.SetRow(fmt.Sprint("A", row+1), values))
	}
	check(b, stream.Flush())
	var data bytes.Buffer
	check(b, f.Write(&data))
	check(b, f.Close())
	return data.Bytes()
}

func BenchmarkSquare(b *testing.B) {
	for _, side := range []int{30, 1000} {
		data := square(b, side)
		b.Run(fmt.Sprint("open/", side), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				mustOpen(b, "a.xlsx", data)
			}
		})
		b.Run(fmt.Sprint("write/", side), func(b *testing.B) {
			b.ReportAllocs()
			f, drawn := mustOpen(b, "a.xlsx", data), canvas.NewBook()
			drawn.Sheets = []*canvas.Sheet{{Name: "Copy", Streams: []canvas.Stream{{Rows: side, Cols: side, Fill: func(k int, cells []canvas.Cell) {
				for col, c := range f.Book.Sheets[0].Row(k) {
					cells[col] = canvas.Cell{Kind: canvas.Number, Number: c.Value}
				}
			}}}}}
			for b.Loop() {
				check(b, f.Write(b.Context(), io.Discard, drawn, ""))
			}
		})
	}
}
