package workbook

import (
	"context"
	"errors"
	"fmt"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/convert"
	"allot/sheets/internal/workbook/delimited"
	"allot/sheets/internal/workbook/opc"
	"allot/sheets/internal/workbook/stamp"
	"allot/sheets/internal/workbook/xlsx"
)

var (
	errEmpty     = errors.New("the file is empty")
	errCutShort  = errors.New("the file is cut short")
	errEncrypted = errors.New("the file is encrypted")
)

type (
	foreign       string // what a file is that is no spreadsheet
	tooLarge      int64  // its size once unzipped
	tooManySheets int

	// inflated is a part that unzips to far more than true content would.
	inflated struct {
		part string
		size int64
	}

	unconverted struct {
		format string
		err    error
	}
)

func (f foreign) Error() string      { return string(f) }
func (tooLarge) Error() string       { return "too large once unzipped" }
func (inflated) Error() string       { return "a part inflates out of proportion" }
func (tooManySheets) Error() string  { return "too many sheets" }
func (u *unconverted) Error() string { return u.err.Error() }
func (u *unconverted) Unwrap() error { return u.err }

var formatNames = map[string]string{
	".xls":  "an Excel 97-2003 workbook (.xls)",
	".xlsb": "an Excel binary workbook (.xlsb)",
	".ods":  "an OpenDocument spreadsheet (.ods)",
}

const (
	saveAs = "choose File, Save As, “Excel Workbook (.xlsx)”"
	raise  = "or ask whoever runs allot to raise the limit"
	repair = "Open it in Excel, which may be able to repair it, and save it again, or go back to an earlier copy."
)

// fault words a fault. Whole numbers get their thousands separated.
func fault(format string, args ...any) *Error {
	return &Error{Message: message.NewPrinter(language.English).Sprintf(format, args...)}
}

func incomplete(format string, args ...any) *Error {
	return &Error{Message: fmt.Sprintf(format, args...), Incomplete: true}
}

// explain returns the planner's message for whatever kept a file from opening.
func (o opener) explain(err error) *Error {
	if size, ok := errors.AsType[tooLarge](err); ok {
		return fault("%s is too large: unzipped it takes %s, and the limit is %s. Move the tables to be solved into a workbook of their own, %s.",
			o.name, byteSize(int64(size)), byteSize(o.Limits.UnzippedBytes), raise)
	}
	if i, ok := errors.AsType[inflated](err); ok {
		return fault("%s is too large: %s unzips to %s, out of all proportion to the file. Copy the tables to be solved into a new workbook.",
			o.name, o.describe(i.part), byteSize(i.size))
	}
	if sheets, ok := errors.AsType[tooManySheets](err); ok {
		return fault("%s has too many sheets: %d, and the limit is %d. Split it into smaller workbooks, %s.", o.name, int(sheets), o.Limits.Sheets, raise)
	}
	if what, ok := errors.AsType[foreign](err); ok {
		return fault("%s is not a workbook but %s. Open it, copy its table into Excel, and %s.", o.name, string(what), saveAs)
	}
	if u, ok := errors.AsType[*unconverted](err); ok {
		return o.explainUnconverted(u)
	}
	if line, ok := errors.AsType[*delimited.LineError](err); ok {
		return &Error{Message: fmt.Sprintf("Line %d of %s %s.", line.Line, o.name, line.Fault), Incomplete: line.AtEnd}
	}
	switch {
	case errors.Is(err, errEmpty):
		return incomplete("%s is empty. Save or copy it again.", o.name)
	case errors.Is(err, errCutShort), errors.Is(err, opc.ErrNoDirectory):
		return incomplete("%s is incomplete: it is cut short, as if saving or copying it had not finished. Save or copy it again.", o.name)
	case errors.Is(err, errEncrypted):
		return fault("%s is encrypted with a password, so it cannot be read. In Excel, choose File, Info, Protect Workbook, Encrypt with Password, clear the password, and save a copy here.", o.name)
	case errors.Is(err, grid.ErrTooManyCells):
		return fault("%s has too many cells: the limit is %d. Move the tables to be solved into a workbook of their own, %s.", o.name, o.Limits.Cells, raise)
	case errors.Is(err, xlsx.ErrTooMuchContent):
		return fault("%s is too large: its texts, formulas and rows take more room than the limit of %d cells allows for. Move the tables to be solved into a workbook of their own, %s.", o.name, o.Limits.Cells, raise)
	case errors.Is(err, xlsx.ErrNoWorkbook), errors.Is(err, delimited.ErrNotText):
		return fault("%s is not a workbook or a table of text, or it is damaged beyond recognition. If it opens in Excel, %s.", o.name, saveAs)
	case errors.Is(err, delimited.ErrUnknownEncoding):
		return fault("%s cannot be read, because the encoding is set to “%s”, which allot does not know. Ask whoever runs allot to set a name such as windows-1252, or save the file as “CSV UTF-8”.", o.name, o.Encoding)
	case errors.Is(err, stamp.ErrNewer):
		return fault("%s was solved by a newer version of allot. Ask whoever runs allot to update it, or use the workbook as it was before solving.", o.name)
	}
	if damage, ok := errors.AsType[*opc.Damage](err); ok {
		return fault("%s is damaged: %s cannot be read, because %v. %s", o.name, o.describe(damage.Part), damage.Err, repair)
	}
	return fault("%s cannot be read: %v.", o.name, err)
}

func (o opener) explainUnconverted(u *unconverted) *Error {
	why := fmt.Sprintf("LibreOffice could not convert it (%v)", u.err)
	switch {
	case errors.Is(u.err, convert.ErrUnavailable):
		why = "allot reads those only with the help of LibreOffice, which it does not have here"
	case errors.Is(u.err, convert.ErrFailed):
		why = "LibreOffice could not convert it, so it may be damaged"
	case errors.Is(u.err, context.DeadlineExceeded):
		why = fmt.Sprintf("LibreOffice did not convert it within the time limit of %v", o.convertTimeout())
	}
	return fault("%s is %s, and %s. Open it and %s.", o.name, formatNames[u.format], why, saveAs)
}

// describe names a part as a planner would know it.
func (o opener) describe(part string) string {
	if o.host.Index != nil {
		for _, tab := range o.host.Index.Tabs {
			if opc.Key(tab.Relation.Target) == opc.Key(part) {
				return "the sheet “" + tab.Name + "”"
			}
		}
	}
	return "its part " + part
}

func byteSize(n int64) string {
	size, units := float64(n), []string{"bytes", "KB", "MB", "GB", "TB"}
	for size >= 1<<10 && len(units) > 1 {
		size, units = size/(1<<10), units[1:]
	}
	return fmt.Sprintf("%.4g %s", size, units[0])
}
