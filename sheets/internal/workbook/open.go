package workbook

import (
	"cmp"
	"context"
	"errors"
	"path"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/calc"
	"allot/sheets/internal/workbook/convert"
	"allot/sheets/internal/workbook/delimited"
	"allot/sheets/internal/workbook/opc"
	"allot/sheets/internal/workbook/stamp"
	"allot/sheets/internal/workbook/xlsx"
	"allot/sheets/internal/workbook/xlsxedit"
)

// opener is one run of Open.
type opener struct {
	Options
	*File
}

func (o opener) warn(p catalogue.Phrase, args ...any) {
	o.Warnings = append(o.Warnings, o.say(p, args...))
}

// open goes by a file's content, since its extension is often wrong.
func (o opener) open(ctx context.Context, data []byte) error {
	switch {
	case len(data) == 0:
		return o.incomplete(catalogue.FileEmpty)
	case beginsWith(data, zipMagic), beginsWith(data, emptyZipMagic):
		return o.openZip(ctx, data)
	case beginsWith(data, compoundMagic):
		return o.openCompound(ctx, data)
	case beginsWith(data, pdfMagic):
		return o.fault(catalogue.FileOfAnotherKind, catalogue.FileKindPDF)
	case endsWithZeros(data):
		return o.incomplete(catalogue.FileIncomplete)
	case isWebPage(data):
		return o.fault(catalogue.FileOfAnotherKind, catalogue.FileKindWebPage)
	}
	return o.openText(ctx, data)
}

func (o opener) openZip(ctx context.Context, data []byte) error {
	pkg, err := opc.Open(data)
	if err != nil {
		return err
	}
	if err := o.checkSize(pkg); err != nil {
		return err
	}
	format, err := o.zipFormat(ctx, pkg)
	if err != nil {
		return err
	}
	if format == "" {
		return o.openPackage(ctx, pkg, data)
	}
	if err := o.checkInflation(pkg); err != nil {
		return err
	}
	// LibreOffice would make what it could of a damaged file.
	if err := pkg.Verify(ctx); err != nil {
		return err
	}
	return o.openConverted(ctx, data, format, false)
}

func (o opener) openCompound(ctx context.Context, data []byte) error {
	locked, err := o.inspectCompound(data)
	if err != nil {
		return err
	}
	return o.openConverted(ctx, data, ".xls", locked)
}

// openConverted has LibreOffice convert a file. It tries even one that is locked,
// because Excel locks a merely protected workbook with a password that is public.
func (o opener) openConverted(ctx context.Context, data []byte, format string, locked bool) error {
	limited, cancel := context.WithTimeout(ctx, o.ConvertTimeout)
	defer cancel()
	converted, err := convert.ToXLSX(limited, o.LibreOffice, data, format)
	if locked && errors.Is(err, convert.ErrFailed) {
		return o.fault(catalogue.FileEncrypted)
	}
	if err != nil {
		return o.notConverted(format, err)
	}
	pkg, err := opc.Open(converted)
	if err != nil {
		return o.notConverted(format, convert.ErrFailed)
	}
	if err := o.checkSize(pkg); err != nil {
		return err
	}
	o.warn(catalogue.FileConverted, convertedKinds[format])
	return o.openPackage(ctx, pkg, converted)
}

func (o opener) openPackage(ctx context.Context, pkg *opc.Package, data []byte) (err error) {
	original := &o.original
	if original.Index, err = xlsx.ReadIndex(pkg); err != nil {
		return err
	}
	if original.Earlier, err = earlierResults(original.Index); err != nil {
		return err
	}
	if err := cmp.Or(o.checkSheets(), o.checkInflation(pkg)); err != nil {
		return err
	}
	content, err := original.Index.Read(ctx, original.Earlier, o.Limits.Cells)
	if err != nil {
		return err
	}
	if err := pkg.Verify(ctx); err != nil {
		return err
	}
	o.Book, original.Cited, original.Styles = content.Book, content.Cited, content.Styles
	o.CitedColumns = content.CitedColumns

	top, _ := pkg.Relations("") // ReadIndex has read them once without fault.
	if isSigned := top.Target("origin") != ""; isSigned {
		o.warn(catalogue.FileSigned)
	}
	calc.Complete(ctx, o.Book, content.Calculation, func(ctx context.Context) *grid.Book { return o.recalculated(ctx, data) })
	return nil
}

// recalculated returns a workbook as LibreOffice recalculates it. If that fails it
// returns nil, and the formulas that needed it are named to the planner instead.
func (o opener) recalculated(ctx context.Context, data []byte) *grid.Book {
	limited, cancel := context.WithTimeout(ctx, o.ConvertTimeout)
	defer cancel()
	saved, err := convert.Recalculate(limited, o.LibreOffice, data)
	if err != nil {
		return nil
	}
	pkg, err := opc.Open(saved)
	if err != nil || o.checkSize(pkg) != nil {
		return nil
	}
	index, err := xlsx.ReadIndex(pkg)
	if err != nil {
		return nil
	}
	content, err := index.Read(ctx, make([]bool, len(index.Tabs)), o.Limits.Cells)
	if err != nil {
		return nil
	}
	return content.Book
}

// earlierResults tells for each tab whether Write will replace it.
func earlierResults(index *xlsx.Index) ([]bool, error) {
	s, err := stamp.Read(index.Package)
	if s == nil {
		return make([]bool, len(index.Tabs)), err
	}
	return index.Replaceable(s.Sheets, s.Tables)
}

func (o opener) openText(ctx context.Context, data []byte) error {
	var table *delimited.Table
	text, guess, err := delimited.Decode(data, o.Encoding)
	if err == nil {
		table, err = delimited.Read(ctx, text, o.Limits.Cells)
	}
	// A file that claims to be a workbook is taken for text only if it is clearly a table.
	if ext := extension(o.name); ext != ".csv" && ext != ".tsv" && !errors.Is(err, grid.ErrTooManyCells) && (err != nil || !table.Tabular) {
		return delimited.ErrNotText
	}
	if err != nil {
		return err
	}
	if guess != nil {
		o.warn(catalogue.TextFileEncodingGuessed, guess.Encoding, guess.Sample)
	}
	if table.ShortLine > 0 {
		o.Doubts = append(o.Doubts, o.say(catalogue.TextFileCutShort, table.ShortLine))
	}
	table.Sheet.Name = grid.SheetName(strings.TrimSuffix(o.name, path.Ext(o.name)))
	o.Book = &grid.Book{Sheets: []*grid.Sheet{table.Sheet}}
	o.original, err = xlsxedit.Blank()
	o.original.Data = delimited.Canvas(table.Sheet)
	return err
}
