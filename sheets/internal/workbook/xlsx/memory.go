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
	hiddenBytes    = 32 // a hidden row

	copiesOfText = 2 // A string or a formula is copied as it is read, and again as it is decoded.
)

// memoryLimit returns the bytes that a workbook may take once it is read. That is
// enough for the most cells allowed, and a multiple of the file's size for all else.
// Real content does not compress to nothing, so only a file that inflates out of all
// proportion runs out.
func memoryLimit(maxCells int, compressed int64) int64 {
	const least, perCompressedByte = 32 << 20, 12
	if maxCells == 0 || int64(maxCells) > math.MaxInt64/(2*cellBytes) {
		return math.MaxInt64
	}
	return least + int64(maxCells)*cellBytes + perCompressedByte*compressed
}

// reserve counts some bytes against the limit.
func (b *bookReader) reserve(bytes int64) error {
	if b.memoryLeft -= bytes; b.memoryLeft < 0 {
		return ErrTooMuchContent
	}
	return nil
}

// reserveOrFail is like reserve, but stops the reading of the sheet at the limit.
func (r *sheetReader) reserveOrFail(bytes int) {
	if err := r.reserve(int64(bytes)); err != nil {
		r.s.Fail(err)
	}
}
