// Package workbook turns a planner's file into cells, and gives it back with
// our sheets added and nothing else disturbed. It tells the formats apart and
// words their faults; the packages under it do the reading and writing.
package workbook

import (
	"cmp"
	"context"
	"errors"
	"io"
	"path"
	"slices"
	"strings"
	"time"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/opc"
	"allot/sheets/internal/workbook/sheetxml"
	"allot/sheets/internal/workbook/stamp"
	"allot/sheets/internal/workbook/xlsxedit"
)

// Limits bound the work and memory that one file can take. Zero is no limit.
type Limits struct {
	UnzippedBytes int64
	Cells, Sheets int
}

// Options say how files are read.
type Options struct {
	Limits Limits
	// Encoding is that of text files which are not Unicode, such as
	// "windows-1251". With "" it is guessed.
	Encoding string
	// LibreOffice is the program that converts .xls, .xlsb and .ods files, and
	// recalculates unusual formulas. With "" it is looked for, and with "off" it is not used.
	LibreOffice string
	// ConvertTimeout is how long a conversion may take. Zero is two minutes.
	ConvertTimeout time.Duration
}

const defaultConvertTimeout = 2 * time.Minute

// Error is a fault of a file, in words for the planner who saved it.
type Error struct {
	Message    string
	Incomplete bool // the file may still be being copied
}

func (e *Error) Error() string { return e.Message }

// File is an open workbook.
type File struct {
	Book     *grid.Book // without the earlier results that Write replaces
	Warnings []string   // that cast no doubt on the cells
	Doubts   []string   // of whether Book holds all that was meant

	// CitedColumns has, by the name of an earlier result, the columns of its table
	// that the planner's formulas name. The table that replaces it must have them.
	CitedColumns map[string][]string

	name     string
	original xlsxedit.Workbook
}

// Supported reports whether a file's extension is one that Open reads.
func Supported(name string) bool {
	return slices.Contains([]string{".xlsx", ".xlsm", ".csv", ".tsv", ".xls", ".xlsb", ".ods"}, extension(name))
}

func extension(name string) string { return strings.ToLower(path.Ext(name)) }

// Open reads a file, whose base name is name. The File refers to data, which
// must not change. A fault of the file is an [*Error].
func Open(ctx context.Context, name string, data []byte, o Options) (*File, error) {
	o.ConvertTimeout = cmp.Or(o.ConvertTimeout, defaultConvertTimeout)
	run := opener{o, &File{name: name}}
	err := run.open(ctx, data)
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if err != nil {
		return nil, run.explain(err)
	}
	run.original.Macros = extension(name) == ".xlsm"
	return run.File, nil
}

// FormulaError names the sheets with a formula that Excel would not load.
type FormulaError = xlsxedit.FormulaError

// Write writes the planner's workbook with the drawn sheets after its own, and
// a stamp that holds note. After a [*FormulaError] it has written nothing, and
// may be called again.
func (f *File) Write(ctx context.Context, w io.Writer, drawn *canvas.Book, note string) error {
	err := f.original.Write(ctx, w, drawn, note)
	if errors.Is(err, sheetxml.ErrTooManyStyles) {
		return f.fault(catalogue.FileTooManyStyles)
	}
	if damage, ok := errors.AsType[*opc.Damage](err); ok && ctx.Err() == nil { // It is in a part that Open had no need to parse.
		return f.damaged(damage)
	}
	return err
}

// WriteNew writes a workbook of the drawn sheets alone, with a stamp that holds note.
func WriteNew(w io.Writer, drawn *canvas.Book, note string) error {
	blank, err := xlsxedit.Blank()
	if err != nil {
		return err
	}
	return blank.Write(context.Background(), w, drawn, note)
}

// Stamp is the record in a workbook that we wrote.
type Stamp struct {
	Note   string
	Edited bool // someone has saved the workbook since
}

// ReadStamp returns a workbook's stamp, if it has one, without reading a sheet.
// A stamp from a newer version has no note and counts as edited, so that the
// file is not overwritten; Open then says what is wrong.
func ReadStamp(r io.ReaderAt, size int64) (Stamp, bool) {
	pkg, err := opc.Peek(r, size)
	if err != nil {
		return Stamp{}, false
	}
	s, err := stamp.Read(pkg)
	if s == nil {
		newer := errors.Is(err, stamp.ErrNewer)
		return Stamp{Edited: newer}, newer
	}
	return Stamp{Note: s.Note, Edited: s.Seal != stamp.Seal(pkg.Entries())}, true
}
