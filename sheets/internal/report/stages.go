package report

import (
	"cmp"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
)

// drawStages draws the imbedding method's best plan for each number of jobs.
func (d *drawing) drawStages(s *solution) linkedPage {
	stages := s.result.Stages
	if len(stages) == 0 || len(stages)+2 > grid.MaxCols {
		return linkedPage{}
	}
	jobSide, takerSide := &s.cols, &s.rows
	if len(s.rows.names) < len(s.cols.names) {
		jobSide, takerSide = takerSide, jobSide
	}
	jobs, takers := jobSide.names, takerSide.names
	const stageInLabel, narrowest, widestTaker = 14, 10, 24 // A label has "First 12, up to" before its job.
	p := d.newSidePage(s, catalogue.StagesSheet, fitWidth(narrowestLabels, widestLabels, jobs...)+stageInLabel,
		max(s.costs.width(s.largestCost), narrowest), fitWidth(fitWidth(narrowest, widestCells, jobs...), widestTaker, takers...))
	p.say(textStyle, catalogue.StagesExplained)
	p.row++
	p.heading(catalogue.HeadJobsAhead, append([]string{catalogue.HeadTotal}, jobs[:len(stages)]...))

	name, total := p.book.Style(nameStyle), p.book.Style(formatted(strongStyle, s.costs.code))
	same, moved := p.book.Style(wrapped(asideStyle)), p.book.Style(wrapped(strongStyle))
	takerOf := func(k int) []int {
		taken := make([]int, k+1)
		for _, x := range stages[k].Shipments {
			taken[jobSide.lineOf(x.Pair)] = takerSide.lineOf(x.Pair)
		}
		return taken
	}
	label := func(k int) string { return catalogue.HeadStage.With(k+1, jobs[k]) }
	head := p.stream(len(stages), 2+len(stages), func(k int, cells []canvas.Cell) {
		clear(cells)
		cells[0] = styled(text(label(k)), name)
		cells[1] = styled(number(stages[k].Total.Float64()), total)
		before := takerOf(max(k-1, 0))
		for job, taker := range takerOf(k) {
			style := moved
			if job < k && before[job] == taker {
				style = same
			}
			cells[2+job] = styled(text(takers[taker]), style)
		}
	})
	tallest := slices.MaxFunc(takers, func(a, b string) int { return cmp.Compare(textWidth(a), textWidth(b)) })
	for k := range stages {
		p.fit(head+k, 0, label(k))
		p.fit(head+k, 2, tallest)
	}
	s.close(p.page, head)
	return p
}
