package report

import (
	"strconv"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/solve"
)

// coverFills shade a cell by how many covering lines cross it.
var coverFills = [...]canvas.Colour{"", "E4E4E4", "BFBFBF"}

// drawWorking draws a method's steps, one under another.
func (d *drawing) drawWorking(s *solution) linkedPage {
	steps := s.result.Working
	if len(steps) == 0 {
		return linkedPage{}
	}
	const widestEntry = 24
	names, cells := s.tableWidths()
	var shown struct{ chosen, candidate, covered bool }
	for _, step := range steps {
		cells = fitWidth(cells, widestCells, step.Columns...)
		for _, line := range step.Lines {
			names = fitWidth(names, widestLabels, line.Label)
			for _, e := range line.Entries {
				cells = fitWidth(cells, widestEntry, e.Text)
				shown.chosen, shown.candidate = shown.chosen || e.Chosen, shown.candidate || e.Candidate
				shown.covered = shown.covered || e.Covers > 0
			}
		}
	}
	p := d.newSidePage(s, catalogue.WorkingSheet, names, cells)
	var keys []legendKey
	if shown.chosen {
		keys = append(keys, legendKey{catalogue.KeyChosenSoFar, entryStyle(true, false, 0)})
	}
	if shown.candidate {
		keys = append(keys, legendKey{catalogue.KeyCandidate, entryStyle(false, true, 0)})
	}
	if shown.covered {
		keys = append(keys, legendKey{catalogue.KeyUnderLine, entryStyle(false, false, 1)}, legendKey{catalogue.KeyUnderTwoLines, entryStyle(false, false, 2)})
	}
	p.legend(keys...)
	for _, step := range steps {
		first := p.row
		drawStep(p.page, step)
		p.keepOnOnePage(first)
	}
	s.close(p.page, 1)
	return p
}

func entryStyle(chosen, candidate bool, covers int) canvas.Style {
	style := cellStyle
	switch {
	case chosen:
		style = markStyles[inBest]
	case candidate:
		style = markStyles[inNext]
	}
	if covers > 0 {
		style.Fill = coverFills[min(covers, len(coverFills)-1)]
	}
	return style
}

func drawStep(p *page, step solve.Step) {
	p.section(step.Title)
	p.say(textStyle, step.Text)
	if len(step.Columns) > 0 {
		p.heading("", step.Columns)
	}
	for _, line := range step.Lines {
		p.put(0, text(line.Label), nameStyle)
		for k, e := range line.Entries {
			cell, style := text(e.Text), entryStyle(e.Chosen, e.Candidate, e.Covers)
			if v, err := strconv.ParseFloat(e.Text, 64); e.Numeric && err == nil {
				cell = number(v)
			} else {
				style.Wrap = true
			}
			p.put(1+k, cell, style)
		}
		p.row++
	}
}
