package conflict

import (
	"context"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// shortage is a group of a side's rows that cannot all be served.
type shortage struct {
	*side
	group []int
	inAll exact.Int // by how much the whole side falls short
}

// shortage returns a group from which no row can be left out, or nil if every
// row can be served.
//
// Each round serves one row last. If the others are then served, that row is
// vital to the conflict, and so is every row to which its shortfall can be
// passed on. If not, the group shrinks to the rivals of a row that is short.
// A plain assignment takes at most three rounds.
func (s *side) shortage(ctx context.Context) (*shortage, error) {
	var found *shortage
	var group []int
	for row, need := range s.need {
		if need.Sign() > 0 {
			group = append(group, row)
		}
	}
	vital := make([]bool, s.Rows)
	for {
		last := slices.IndexFunc(group, func(row int) bool { return !vital[row] })
		if last < 0 {
			if found != nil {
				found.group = group
			}
			return found, nil
		}
		sv, err := s.serve(ctx, group, last)
		if err != nil {
			return nil, err
		}
		if found == nil {
			if found = (&shortage{side: s, inAll: exact.Sum(sv.short)}); found.inAll.IsZero() {
				return nil, nil
			}
		}
		if other := sv.shortOtherThan(last); other >= 0 {
			group = sv.trimmedRivals(other)
			continue
		}
		rivals, _ := sv.rivals(last, sv.short[last])
		for _, k := range rivals {
			vital[group[k]] = true
		}
	}
}

// service gives a group as much as it can get. Its rows are indices into the group.
type service struct {
	*side
	group        []int
	byRow, byCol [][]model.Flow
	short        []exact.Int
}

func (s *side) serve(ctx context.Context, group []int, last int) (*service, error) {
	in := &model.Instance{
		Row: make([]model.Bounds, len(group)), Col: make([]model.Bounds, s.Cols),
		Each: s.Each, Limits: map[model.Cell]model.Limit{},
	}
	for k, row := range group {
		in.Row[k] = model.Bounds{Low: s.need[row], High: s.need[row]}
	}
	for col, room := range s.room {
		in.Col[col].High = room
	}
	for cell, limit := range s.Limits {
		if k, ok := slices.BinarySearch(group, cell.Row); ok {
			in.Limits[model.Cell{Row: k, Col: cell.Col}] = model.Limit{High: limit.High.Sub(limit.Low), Capped: limit.Capped}
		}
	}
	flows, err := solveWithSpill(ctx, in, s.Costs, func(k int, add func(col int, cost exact.Int)) {
		for r := range s.Costs.From(group[k]) {
			add(r.Col, exact.Int{})
		}
		if k == last {
			add(s.Cols, exact.Of(1))
		} else {
			add(s.Cols, exact.Of(2))
		}
	})
	sv := &service{s, group, make([][]model.Flow, len(group)), make([][]model.Flow, s.Cols), make([]exact.Int, len(group))}
	for _, f := range flows {
		if f.Col == s.Cols {
			sv.short[f.Row] = f.Amount
		} else {
			sv.byRow[f.Row], sv.byCol[f.Col] = append(sv.byRow[f.Row], f), append(sv.byCol[f.Col], f)
		}
	}
	return sv, err
}

func (sv *service) shortOtherThan(last int) int {
	for k, short := range sv.short {
		if k != last && !short.IsZero() {
			return k
		}
	}
	return -1
}

// rivals returns a row and those that could make way for it by amount. It also
// marks the columns through which they could.
//
// What a row holds in several such columns adds up, as does a column's room for
// several such rows: any blend of ways to pass on the amount is another way.
func (sv *service) rivals(first int, amount exact.Int) (rows []int, contested []bool) {
	rows, contested = []int{first}, make([]bool, sv.Cols)
	held, room := make([]exact.Int, len(sv.group)), make([]exact.Int, sv.Cols)
	held[first] = amount
	reaches := func(sum *exact.Int, more exact.Int) bool {
		if !sum.Less(amount) {
			return false // it did before
		}
		*sum = sum.Add(more)
		return !sum.Less(amount)
	}
	for next := 0; next < len(rows); next++ {
		k := rows[next]
		used := sv.byRow[k]
		for r := range sv.Costs.From(sv.group[k]) {
			col, has := r.Col, exact.Int{}
			if len(used) > 0 && used[0].Col == col {
				has, used = used[0].Amount, used[1:]
			}
			if contested[col] || !reaches(&room[col], sv.capacity(sv.group[k], col).Sub(has)) {
				continue
			}
			contested[col] = true
			for _, f := range sv.byCol[col] {
				if reaches(&held[f.Row], f.Amount) {
					rows = append(rows, f.Row)
				}
			}
		}
	}
	return rows, contested
}

// trimmedRivals returns a row that is short with all its rivals, less as many
// as plain arithmetic shows the rest to be in conflict without.
func (sv *service) trimmedRivals(first int) []int {
	rows, contested := sv.rivals(first, exact.Of(1))
	var lack exact.Int
	claim := make([]exact.Int, len(sv.group)) // on the contested columns
	for _, k := range rows {
		lack, claim[k] = lack.Add(sv.short[k]), sv.short[k]
		for _, f := range sv.byRow[k] {
			if contested[f.Col] {
				claim[k] = claim[k].Add(f.Amount)
			}
		}
	}
	slices.Sort(rows)
	slices.SortStableFunc(rows, func(a, b int) int { return claim[b].Cmp(claim[a]) })
	for last := rows[len(rows)-1]; claim[last].Less(lack); last = rows[len(rows)-1] {
		lack, rows = lack.Sub(claim[last]), rows[:len(rows)-1]
	}
	for i, k := range rows {
		rows[i] = sv.group[k]
	}
	slices.Sort(rows)
	return rows
}
