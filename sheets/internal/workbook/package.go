package workbook

import (
	"context"
	"fmt"

	"allot/sheets/internal/workbook/graft"
	"allot/sheets/internal/workbook/opc"
	"allot/sheets/internal/workbook/stamp"
	"allot/sheets/internal/workbook/xlsx"
)

type reading struct {
	Options
	name string
}

func fault(format string, args ...any) *Error { return &Error{Message: fmt.Sprintf(format, args...)} }

func (r *reading) open(ctx context.Context, data []byte) (*File, error) {
	pkg, err := opc.Open(data)
	if err != nil {
		return nil, fault("%s is not a workbook: %v.", r.name, err)
	}
	f, err := r.readPackage(ctx, pkg)
	if err != nil {
		return nil, fault("%s is damaged: %v.", r.name, err)
	}
	return f, nil
}

func (r *reading) readPackage(ctx context.Context, pkg *opc.Package) (*File, error) {
	index, err := xlsx.ReadIndex(pkg)
	if err != nil {
		return nil, err
	}
	var drawn []string
	if s, err := stamp.Read(pkg); err != nil {
		return nil, err
	} else if s != nil {
		drawn = s.Sheets
	}
	earlier, err := index.Replaceable(drawn)
	if err != nil {
		return nil, err
	}
	content, err := index.Read(ctx, earlier, r.Limits.Cells)
	if err != nil {
		return nil, err
	}
	host := graft.Host{Index: index, Earlier: earlier, Cited: content.Cited, Styles: content.Styles, Macros: extension(r.name) == ".xlsm"}
	return &File{Book: content.Book, name: r.name, host: host}, pkg.Verify(ctx)
}
