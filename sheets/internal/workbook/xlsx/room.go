package xlsx

import (
	"errors"
	"math"
)

// ErrTooMuchContent means that a workbook's texts, formulas and the like would
// take more memory than its limit on cells allows for.
var ErrTooMuchContent = errors.New("too much content")

// What each thing takes in memory, in bytes. That includes the garbage that it
// leaves, and the old copies of a slice that grows to hold it.
const (
	cellBytes      = 16
	rowBytes       = 128 // or run of cells, in a sheet whose cells are out of order
	stringBytes    = 64
	textBytes      = 160 // a string that a sheet uses, with its entry in the index of those
	formulaBytes   = 160 // with what computing it may record
	areaBytes      = 128
	arrayCellBytes = 192
	hiddenBytes    = 32
)

// room returns the bytes that a workbook may fill: those of its most cells, and
// more in step with its size on disk, since true content does not compress to
// nothing. So only a file that inflates out of all proportion runs out.
func room(maxCells int, compressed int64) int64 {
	const least, perCompressedByte = 32 << 20, 12
	if maxCells == 0 || int64(maxCells) > math.MaxInt64/(2*cellBytes) {
		return math.MaxInt64
	}
	return least + int64(maxCells)*cellBytes + perCompressedByte*compressed
}

// take sets aside some of the room.
func (b *bookReader) take(bytes int64) error {
	if b.roomLeft -= bytes; b.roomLeft < 0 {
		return ErrTooMuchContent
	}
	return nil
}

// fill sets aside some of the room, or else stops the reading of the sheet.
func (r *sheetReader) fill(bytes int) {
	if err := r.take(int64(bytes)); err != nil {
		r.s.Fail(err)
	}
}
