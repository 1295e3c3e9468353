package job

import (
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"strings"

	"allot/internal/safefile"
	"allot/sheets"
	"allot/solve"
)

// Line sums up a problem, or the failure of a whole file. It is small enough
// to keep for every file in a folder.
type Line struct {
	Sheet   string      `json:"sheet,omitempty"`
	Status  Status      `json:"status"`
	Message string      `json:"message,omitempty"` // why it failed, or its warnings
	Total   json.Number `json:"total,omitempty"`
	Gap     json.Number `json:"gap,omitempty"` // by which the next-best plan is worse
	Optima  Optima      `json:"optima,omitzero"`
	Check   bool        `json:"check,omitempty"`   // something was guessed or left out in reading the sheet
	Remarks string      `json:"remarks,omitempty"` // on unmet demand, who gets nothing and the saving
}

// Lines sums up the report.
func (r *Report) Lines() (lines []Line) {
	if message := r.OwnMessage(); message != "" {
		lines = append(lines, Line{Status: Failed, Message: message})
	}
	for _, p := range r.Problems {
		line := Line{Sheet: p.Sheet, Status: p.Status, Message: p.Message, Check: p.Reading == Check, Remarks: p.Brief.Remarks}
		if p.Total != nil {
			line.Total = json.Number(p.Total.String())
		}
		if p.Status == Optimal {
			line.Optima, line.Message = *p.Optima, strings.Join(p.Warnings, " ")
		}
		if p.Status == Feasible || p.Status == Infeasible && line.Check {
			line.Message = strings.Join(append([]string{p.Message}, p.Warnings...), " ")
		}
		if len(p.NextBest) > 0 {
			line.Gap = json.Number(strings.TrimPrefix(p.NextBest[0].Total.Sub(*p.Total).String(), "-"))
		}
		lines = append(lines, line)
	}
	return lines
}

// FileSummary is what a summary says of one file.
type FileSummary struct {
	File  string // as it is to be shown
	Link  string // the path to go to
	Lines []Line
}

// WriteSummary writes the summary workbook to path and returns where it went:
// to the next numbered name, if the file there is open or is anything but a
// summary that nobody has saved. The rights may be nil.
func WriteSummary(path, title string, summaries []FileSummary, rights *safefile.Rights) (string, error) {
	folder, first := filepath.Dir(path), filepath.Base(path)
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return "", err
	}
	dir, err := safefile.OpenDir(folder)
	if err != nil {
		return "", err
	}
	defer dir.Close()
	draft, err := dir.NewDraft(rights, func(out io.Writer) error {
		return sheets.WriteSummary(out, title, summaryLines(folder, summaries))
	})
	if err != nil {
		return "", err
	}
	defer draft.Discard()
	for n := 1; ; n++ {
		o, err := inspect(dir, numbered(first, n))
		if err != nil {
			return "", err
		}
		path = filepath.Join(folder, o.name)
		replaceable := o.info == nil || isFile(o.info) && o.info.Size() == 0 || o.mark.kind == summaryMark && !o.mark.edited
		if replaceable && whileClosed(path) == nil {
			old, err := o.content(dir)
			if err != nil {
				return "", err
			}
			return path, draft.Publish(o.name, old)
		}
	}
}

func summaryLines(folder string, summaries []FileSummary) (lines []sheets.SummaryLine) {
	folder, _ = filepath.Abs(folder) // without a working directory, links are left as they are
	for _, s := range summaries {
		link, _ := filepath.Abs(s.Link)
		if relative, err := filepath.Rel(folder, link); err == nil {
			link = relative
		}
		for _, l := range s.Lines {
			lines = append(lines, sheets.SummaryLine{
				File: s.File, Link: filepath.ToSlash(link), Sheet: l.Sheet, Status: string(l.Status), Message: l.Message,
				Check: l.Check, Remarks: l.Remarks,
				Total: cellNumber(l.Total), Gap: cellNumber(l.Gap), Optima: l.Optima.Count, OptimaExact: l.Optima.Exact,
			})
		}
	}
	return lines
}

// cellNumber is n as a cell can hold it, or nil if it is empty or none can.
func cellNumber(n json.Number) *solve.Number {
	f, err := n.Float64()
	if err != nil {
		return nil
	}
	return new(solve.NumberOf(f))
}
