package sheets

import "allot/sheets/internal/layout"

// Found lets a test of the result's sheets settle what the reader made of a problem.
func (p *Problem) Found() *layout.Problem { return p.found }
