// Package workbook turns a planner's file into cells, and gives it back with
// our sheets added and nothing else disturbed. It tells the formats apart and
// words their faults; the packages under it do the reading and writing.
package workbook

import (
	"bytes"
	"context"
	"path"
	"slices"
	"strings"
	"time"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/opc"
	"allot/sheets/internal/workbook/xlsx"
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
	// LibreOffice is the program that converts .xls, .xlsb and .ods files. With
	// "" it is looked for, and with "off" nothing is converted.
	LibreOffice string
	// ConvertTimeout is how long a conversion may take. Zero is two minutes.
	ConvertTimeout time.Duration
}

// Error is a fault of a file, in words for the planner who saved it.
type Error struct {
	Message    string
	Incomplete bool // the file may still be being copied
}

func (e *Error) Error() string { return e.Message }

// File is an open workbook.
type File struct {
	Book     *grid.Book // without the earlier results that Write replaces
	Warnings []string
}

// Supported reports whether a file's extension is one that Open reads.
func Supported(name string) bool {
	return slices.Contains([]string{".xlsx", ".xlsm", ".csv", ".tsv", ".xls", ".xlsb", ".ods"}, extension(name))
}

func extension(name string) string { return strings.ToLower(path.Ext(name)) }

// Open reads a file, whose base name is name.
func Open(ctx context.Context, name string, data []byte, o Options) (*File, error) {
	pkg, err := opc.Open(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, &Error{Message: name + " is not a workbook: " + err.Error() + "."}
	}
	index, err := xlsx.ReadIndex(pkg)
	if err != nil {
		return nil, &Error{Message: name + " is damaged: " + err.Error() + "."}
	}
	content, err := index.Read(ctx, make([]bool, len(index.Tabs)), o.Limits.Cells)
	if err != nil {
		return nil, &Error{Message: name + " is damaged: " + err.Error() + "."}
	}
	return &File{Book: content.Book}, nil
}
