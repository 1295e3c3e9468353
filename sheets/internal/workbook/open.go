package workbook

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path"
	"strings"
	"time"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/calc"
	"allot/sheets/internal/workbook/convert"
	"allot/sheets/internal/workbook/delimited"
	"allot/sheets/internal/workbook/graft"
	"allot/sheets/internal/workbook/opc"
	"allot/sheets/internal/workbook/stamp"
	"allot/sheets/internal/workbook/xlsx"
)

// opener is one run of Open.
type opener struct {
	Options
	*File
}

func (o opener) warn(format string, args ...any) {
	o.Warnings = append(o.Warnings, fmt.Sprintf(format, args...))
}

// open goes by a file's content, since its extension is often wrong.
func (o opener) open(ctx context.Context, data []byte) error {
	switch sniff(data) {
	case nothing:
		return errEmpty
	case zeros:
		return errCutShort
	case zipArchive:
		return o.openZip(ctx, data)
	case compoundFile:
		return o.openCompound(ctx, data)
	case webPage:
		return foreign("a web page or an XML file")
	case pdf:
		return foreign("a PDF document")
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
	format, err := zipFormat(ctx, pkg)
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
	return o.openConverted(ctx, data, format)
}

func (o opener) openCompound(ctx context.Context, data []byte) error {
	locked, err := inspectCompound(data)
	if err != nil {
		return err
	}
	// A workbook that is only protected is locked with a password that LibreOffice knows.
	if err = o.openConverted(ctx, data, ".xls"); err != nil && locked && errors.Is(err, convert.ErrFailed) {
		return errEncrypted
	}
	return err
}

func (o opener) convertTimeout() time.Duration { return cmp.Or(o.ConvertTimeout, 2*time.Minute) }

func (o opener) openConverted(ctx context.Context, data []byte, format string) error {
	limited, cancel := context.WithTimeout(ctx, o.convertTimeout())
	defer cancel()
	converted, err := convert.ToXLSX(limited, o.LibreOffice, data, format)
	if err != nil {
		return &unconverted{format, err}
	}
	pkg, err := opc.Open(converted)
	if err != nil {
		return &unconverted{format, convert.ErrFailed}
	}
	if err := o.checkSize(pkg); err != nil {
		return err
	}
	o.warn("%s is %s, so LibreOffice converted it. In the solved copy, macros are left out and charts may look different.", o.name, formatNames[format])
	return o.openPackage(ctx, pkg, converted)
}

func (o opener) openPackage(ctx context.Context, pkg *opc.Package, data []byte) (err error) {
	host := &o.host
	if host.Index, err = xlsx.ReadIndex(pkg); err != nil {
		return err
	}
	if host.Earlier, err = earlierResults(host.Index); err != nil {
		return err
	}
	if err := cmp.Or(o.checkSheets(), o.checkInflation(pkg)); err != nil {
		return err
	}
	content, err := host.Index.Read(ctx, host.Earlier, o.Limits.Cells)
	if err != nil {
		return err
	}
	if err := pkg.Verify(ctx); err != nil {
		return err
	}
	o.Book, host.Cited, host.Styles = content.Book, content.Cited, content.Styles
	o.CitedColumns = content.CitedColumns

	if top, _ := pkg.Relations(""); top.Target("origin") != "" { // ReadIndex has read them once without fault.
		o.warn("%s is digitally signed. The signature does not cover the sheets added here, so Excel will call it invalid in the solved copy.", o.name)
	}
	calc.Complete(ctx, o.Book, content.Calculation, func(ctx context.Context) *grid.Book { return o.recalculated(ctx, data) })
	return nil
}

// recalculated returns a workbook as LibreOffice recalculates it. If that fails it
// returns nil, and the formulas that needed it are named to the planner instead.
func (o opener) recalculated(ctx context.Context, data []byte) *grid.Book {
	limited, cancel := context.WithTimeout(ctx, o.convertTimeout())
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
		o.warn("%s does not say how its letters are stored, so it was read as %s, which gives “%s”. "+
			"If that looks wrong, save it as “CSV UTF-8”, or ask whoever runs allot to set the encoding.", o.name, guess.Encoding, guess.Sample)
	}
	if table.ShortLine > 0 {
		o.Doubts = append(o.Doubts, fmt.Sprintf("%s stops part of the way through line %d, so it may have been cut short.", o.name, table.ShortLine))
	}
	table.Sheet.Name = grid.SheetName(strings.TrimSuffix(o.name, path.Ext(o.name)))
	o.Book = &grid.Book{Sheets: []*grid.Sheet{table.Sheet}}
	o.host, err = graft.Blank()
	o.host.Data = delimited.Canvas(table.Sheet)
	return err
}
