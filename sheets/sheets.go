// Package sheets finds the problems in a workbook and writes their answers
// back into it, leaving the planner's own sheets as they were.
//
// [Open] reads a file's bytes, the caller solves each of its Problems, and
// [Workbook.Annotate] writes the result.
package sheets

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/layout"
	"allot/sheets/internal/report"
	"allot/sheets/internal/workbook"
	"allot/solve"
)

// Settings are choices made in one place. A nil or empty field makes none.
type Settings = layout.Settings

// Blank is what an empty cell among the costs means.
type Blank = layout.Blank

// The meanings of a blank.
const (
	BlankForbidden = layout.BlankForbidden
	BlankZero      = layout.BlankZero
	BlankError     = layout.BlankError
)

// Limits bound what is read from one file. A zero field is no limit.
type Limits = workbook.Limits

// FileError says, in a planner's words, why a file cannot be opened at all.
type FileError = workbook.Error

// Skipped is a sheet that holds no problem, and why.
type Skipped = layout.Skipped

// Options says how to read a workbook. The zero value is ready to use.
type Options struct {
	// A choice comes from the first of: Flags; a label on the sheet; a stored
	// Solver model; Rule; for the objective, the sheet's words; Defaults.
	Flags, Rule, Defaults Settings

	// Words adds to the vocabulary. Its keys are among [Meanings].
	Words map[string][]string

	Limits Limits

	// Sparse lets a problem with over a million pairs, few of them allowed, have Routes
	// in its Model in place of Costs. Without it, that takes 40 million.
	Sparse bool
	// Reserve, unless nil, is called before a table of costs is made, since a
	// short list can stand for a vast one. If it returns an error, so does [Open].
	Reserve func(rows, columns int) error

	// Encoding names the code page of text files that are not Unicode.
	Encoding string

	// LibreOffice is the program that converts .xls, .xlsb and .ods files: ""
	// looks for it, and "off" never converts.
	LibreOffice    string
	ConvertTimeout time.Duration
}

// Workbook is a file that has been read.
type Workbook struct {
	Problems []*Problem // in tab order, then reading order
	Skipped  []Skipped

	file     *workbook.File
	findings layout.Findings
}

// Problem is a problem found on a sheet.
type Problem struct {
	Sheet string
	Range string // of the costs

	// Fault, if not empty, says what keeps the problem from being solved. Of
	// Model, only the Objective and whether it is transport then mean anything.
	Fault string

	Model    *solve.Problem
	Options  solve.Options
	Wanted   solve.Wanted
	Warnings []string // about the reading: the answer may not be the planner's

	// Sure is false if something was guessed or left out in reading the sheet.
	Sure        bool
	Diagnostics []Diagnostic // one for each of Warnings

	found *layout.Problem
}

// Diagnostic is a warning with a code that stays the same between releases.
type Diagnostic struct {
	Code string
	Cell string // as "Costs!B4", or "" if it concerns no one cell
	Text string
}

// Text writes a total in full: a time as hours and minutes, as the result
// sheet does, and any other number with every digit.
func (p *Problem) Text(total solve.Number) string { return report.PlainText(p.found.Format, total) }

// Kind returns "assignment", "transport", "network" or "model", even for a problem with a Fault.
func (p *Problem) Kind() string { return report.KindName(p.found) }

// ChangingCells returns the cell of each variable of Model.Linear: "B4", or
// "Stock!B4" on another sheet than the problem's. It is nil for other kinds.
func (p *Problem) ChangingCells() []string {
	if p.found.Stored == nil {
		return nil
	}
	cells := make([]string, len(p.found.Stored.Variables))
	for k, at := range p.found.Stored.Variables {
		cells[k] = at.Range().From(p.found.Sheet)
	}
	return cells
}

// Message words an error of [solve.Solve] for the planner, with its cell if it has one.
func (p *Problem) Message(err error) string { return p.found.FaultOf(err).Message }

// Answer is what came of solving a problem: a Result with its Outlook, or Err.
// It is zero for a problem with a Fault.
type Answer struct {
	Result  *solve.Result
	Outlook *solve.Outlook
	Err     error
}

// Brief is an answer in a few words, with only the digits that mean something.
type Brief = report.Brief

// Brief words the problem's answer for a line of text.
func (p *Problem) Brief(a Answer) Brief {
	return report.Briefly(report.Answer{Problem: p.found, Result: a.Result, Outlook: a.Outlook, Err: a.Err})
}

// Open finds the problems in a file, whose base name and content are given.
// The error is a [*FileError], the context's or that of Reserve. Data must not
// change while the Workbook is in use.
func Open(ctx context.Context, name string, data []byte, o Options) (*Workbook, error) {
	file, err := workbook.Open(ctx, name, data, workbook.Options{
		Limits: o.Limits, Encoding: o.Encoding, LibreOffice: o.LibreOffice, ConvertTimeout: o.ConvertTimeout,
	})
	if err != nil {
		return nil, err
	}
	for _, s := range file.Book.Sheets {
		s.Result = s.Result || report.IsCopyOfResult(s)
	}
	var refused error
	findings, err := layout.Find(ctx, file.Book, layout.Options{
		Flags: o.Flags, Rule: o.Rule, Defaults: o.Defaults, Words: o.Words, Sparse: o.Sparse,
		Reserve: func(rows, columns int) bool {
			if refused == nil && o.Reserve != nil {
				refused = o.Reserve(rows, columns)
			}
			return refused == nil
		},
	})
	if err = cmp.Or(err, refused); err != nil {
		return nil, err
	}
	w := &Workbook{Skipped: findings.Skipped, file: file, findings: findings}
	for _, found := range findings.Problems {
		for _, text := range file.Warnings {
			found.Diagnostics = append(found.Diagnostics, diagnostic.Of(catalogue.File, text))
		}
		for _, text := range file.Doubts {
			found.Diagnostics, found.Reading = append(found.Diagnostics, diagnostic.Of(catalogue.FileInDoubt, text)), layout.Check
		}
		p := &Problem{
			Sheet: found.Sheet.Name, Range: found.Range, Model: &found.Model,
			Options: found.Choices.Solve, Wanted: found.Choices.Wanted, Sure: found.Reading == layout.Sure, found: found,
		}
		for _, d := range found.Diagnostics {
			p.Warnings = append(p.Warnings, d.Text)
			p.Diagnostics = append(p.Diagnostics, Diagnostic{string(d.Code), d.Cell(), d.Text})
		}
		if found.Fault != nil {
			p.Fault = found.Fault.Message
		}
		w.Problems = append(w.Problems, p)
	}
	return w, nil
}

// Explain writes, for people, each table that was found, the readings that were
// weighed, the evidence for each and the verdict.
func (w *Workbook) Explain(out io.Writer) error { return w.findings.Explain(out) }

// Annotate writes the workbook with a summary and the sheets of each answer
// added, in place of any that an earlier run added. There is one answer for
// each of Problems. The note is kept in the result's [Stamp].
func (w *Workbook) Annotate(ctx context.Context, out io.Writer, answers []Answer, note string) error {
	if len(answers) != len(w.Problems) {
		return fmt.Errorf("sheets: %d answers for %d problems", len(answers), len(w.Problems))
	}
	drawn := make([]report.Answer, len(answers))
	for k, a := range answers {
		if a.Result == nil && a.Err == nil && w.Problems[k].Fault == "" {
			return errors.New("sheets: an answer has neither a result nor an error")
		}
		drawn[k] = report.Answer{Problem: w.Problems[k].found, Result: a.Result, Outlook: a.Outlook, Err: a.Err}
	}
	err := w.write(ctx, out, drawn, nil, note)
	if unfit, ok := errors.AsType[*workbook.FormulaError](err); ok {
		return w.write(ctx, out, drawn, unfit.Sheets, note)
	}
	return err
}

// write draws the answers, with no formulas for those that have a sheet in plain.
func (w *Workbook) write(ctx context.Context, out io.Writer, answers []report.Answer, plain []string, note string) error {
	drawn, err := report.Draw(ctx, w.file.Book, answers, w.Skipped, report.Options{CitedColumns: w.file.CitedColumns, Plain: plain})
	if err != nil {
		return err
	}
	return w.file.Write(ctx, out, drawn, note)
}

// Stamp is what a written workbook says of itself: the Note it was given, and
// whether it has been Edited since.
type Stamp = workbook.Stamp

// ReadStamp returns a workbook's stamp, if it has one. It reads no sheet.
func ReadStamp(r io.ReaderAt, size int64) (Stamp, bool) { return workbook.ReadStamp(r, size) }

// Supported reports whether a file's extension is one that [Open] knows.
func Supported(name string) bool { return workbook.Supported(name) }

// Meanings lists the keys of [Options].Words.
func Meanings() []string { return layout.Meanings() }

// SummaryLine is one problem, or one file that could not be read, in the
// summary of many workbooks.
type SummaryLine = report.BatchLine

// WriteSummary writes a workbook that lists the lines, failures first. Its
// stamp has an empty note.
func WriteSummary(out io.Writer, title string, lines []SummaryLine) error {
	return workbook.WriteNew(out, report.DrawBatch(title, lines), "")
}
