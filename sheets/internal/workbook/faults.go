package workbook

import (
	"context"
	"errors"
	"math"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/convert"
	"allot/sheets/internal/workbook/delimited"
	"allot/sheets/internal/workbook/opc"
	"allot/sheets/internal/workbook/stamp"
	"allot/sheets/internal/workbook/xlsx"
)

// say fills in a phrase that takes the file's name first.
func (f *File) say(p catalogue.Phrase, args ...any) string {
	return p.With(append([]any{f.name}, args...)...)
}

func (f *File) fault(p catalogue.Phrase, args ...any) *Error {
	return &Error{Message: f.say(p, args...)}
}

// incomplete returns a fault that may pass once the file has been saved or copied.
func (f *File) incomplete(p catalogue.Phrase) *Error {
	return &Error{Message: f.say(p), Incomplete: true}
}

// explain returns the planner's message for whatever kept a file from opening.
func (o opener) explain(err error) *Error {
	if explained, ok := errors.AsType[*Error](err); ok {
		return explained
	}
	if line, ok := errors.AsType[*delimited.LineError](err); ok {
		return &Error{Message: o.say(line.Fault, line.Line), Incomplete: line.AtEnd}
	}
	switch {
	case errors.Is(err, opc.ErrNoDirectory):
		return o.incomplete(catalogue.FileIncomplete)
	case errors.Is(err, grid.ErrTooManyCells):
		return o.fault(catalogue.FileTooManyCells, catalogue.Count(o.Limits.Cells))
	case errors.Is(err, xlsx.ErrTooMuchContent):
		return o.fault(catalogue.FileTooMuchContent, catalogue.Count(o.Limits.Cells))
	case errors.Is(err, xlsx.ErrNoWorkbook), errors.Is(err, delimited.ErrNotText):
		return o.fault(catalogue.FileUnrecognised)
	case errors.Is(err, delimited.ErrUnknownEncoding):
		return o.fault(catalogue.TextFileEncodingUnknown, o.Encoding)
	case errors.Is(err, stamp.ErrNewer):
		return o.fault(catalogue.FileOfNewerVersion)
	}
	// This comes last, because a limit that is reached inside a part is wrapped in a Damage.
	if damage, ok := errors.AsType[*opc.Damage](err); ok {
		return o.damaged(damage)
	}
	return o.fault(catalogue.FileUnreadable, err)
}

func (f *File) damaged(damage *opc.Damage) *Error {
	where := f.say(catalogue.DamagedPart, damage.Part)
	if sheet, ok := f.sheetIn(damage.Part); ok {
		where = f.say(catalogue.DamagedSheet, sheet)
	}
	return &Error{Message: strings.Join([]string{where, damage.Err.Error(), catalogue.DamageRemedy}, " ")}
}

// sheetIn returns the name of the sheet that a part holds, if it is known to hold one.
func (f *File) sheetIn(part string) (name string, ok bool) {
	if f.original.Index != nil {
		for _, tab := range f.original.Index.Tabs {
			if opc.Key(tab.Relation.Target) == opc.Key(part) {
				return tab.Name, true
			}
		}
	}
	return "", false
}

// convertedKinds describes the formats that LibreOffice converts, by their extensions.
var convertedKinds = map[string]string{".xls": catalogue.FileKindXLS, ".xlsb": catalogue.FileKindXLSB, ".ods": catalogue.FileKindODS}

func (o opener) notConverted(format string, err error) *Error {
	switch kind := convertedKinds[format]; {
	case errors.Is(err, convert.ErrUnavailable):
		return o.fault(catalogue.FileNeedsLibreOffice, kind)
	case errors.Is(err, convert.ErrFailed):
		return o.fault(catalogue.FileNotConverted, kind)
	case errors.Is(err, context.DeadlineExceeded):
		return o.fault(catalogue.FileConversionSlow, kind, catalogue.Count(math.Ceil(o.ConvertTimeout.Seconds())))
	default:
		return o.fault(catalogue.FileConversionFailed, kind, err)
	}
}

func byteSize(n int64) string {
	const step = 1 << 10
	size, units := float64(n), catalogue.FileSizes
	for size >= step && len(units) > 1 {
		size, units = size/step, units[1:]
	}
	return units[0].With(size)
}
