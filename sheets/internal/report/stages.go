package report

import (
	"cmp"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
)

// drawStages draws the imbedding method's best plan for each number of jobs.
func (d *drawing) drawStages(s *study) linkedPage {
	stages := s.result.Stages
	if len(stages) == 0 || len(stages)+2 > grid.MaxCols {
		return linkedPage{}
	}
	jobs, takers, byRow := s.cols.names, s.rows.names, len(s.rows.names) < len(s.cols.names)
	if byRow {
		jobs, takers = takers, jobs
	}
	numbers := s.costs.width(s.largestCost)
	p := d.newSidePage(s, catalogue.StagesSheet, fitWidth(18, 40, jobs...)+14, max(numbers, 10),
		fitWidth(fitWidth(10, 18, jobs...), 24, takers...))
	p.say(textStyle, catalogue.StagesExplained)
	p.row++
	p.heading(catalogue.HeadJobsAhead, append([]string{catalogue.HeadTotal}, jobs[:len(stages)]...))

	name, total := p.book.Style(nameStyle), p.book.Style(formatted(strongStyle, s.costs.code))
	same, moved := p.book.Style(wrapped(asideStyle)), p.book.Style(wrapped(strongStyle))
	takerOf := func(k int) []int {
		taken := make([]int, k+1)
		for _, x := range stages[k].Shipments {
			if byRow {
				taken[x.Row] = x.Column
			} else {
				taken[x.Column] = x.Row
			}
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
