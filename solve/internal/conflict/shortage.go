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
// essential to the conflict, and so is every row to which its shortfall can be
// passed on. If not, the group shrinks to the competitors of a row that is short.
// A plain assignment takes at most three rounds.
func (s *side) shortage(ctx context.Context) (*shortage, error) {
	var found *shortage
	var group []int
	for row, need := range s.need {
		if need.Sign() > 0 {
			group = append(group, row)
		}
	}
	essential := make([]bool, s.Rows)
	for {
		last := slices.IndexFunc(group, func(row int) bool { return !essential[row] })
		if last < 0 {
			if found != nil {
				found.group = group
			}
			return found, nil
		}
		mf, err := s.serve(ctx, group, last)
		if err != nil {
			return nil, err
		}
		if found == nil {
			if found = (&shortage{side: s, inAll: exact.Sum(mf.short)}); found.inAll.IsZero() {
				return nil, nil
			}
		}
		if other := mf.shortOtherThan(last); other >= 0 {
			group = mf.trimmedCompetitors(other)
			continue
		}
		competitors, _ := mf.competitors(last, mf.short[last])
		for _, k := range competitors {
			essential[group[k]] = true
		}
	}
}

// maxFlow gives a group as much as it can get. Its rows are indices into the group.
type maxFlow struct {
	*side
	group        []int
	byRow, byCol [][]model.Flow
	short        []exact.Int
}

// serve finds a maximum flow in which the row at index last is the first to go short.
func (s *side) serve(ctx context.Context, group []int, last int) (*maxFlow, error) {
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
	flows, err := solveWithDummyColumn(ctx, in, s.Costs, func(k int, add func(col int, cost exact.Int)) {
		for r := range s.Costs.From(group[k]) {
			add(r.Col, exact.Int{})
		}
		if k == last {
			add(s.Cols, exact.Of(1))
		} else {
			add(s.Cols, exact.Of(2))
		}
	})
	mf := &maxFlow{s, group, make([][]model.Flow, len(group)), make([][]model.Flow, s.Cols), make([]exact.Int, len(group))}
	for _, f := range flows {
		if f.Col == s.Cols {
			mf.short[f.Row] = f.Amount
		} else {
			mf.byRow[f.Row], mf.byCol[f.Col] = append(mf.byRow[f.Row], f), append(mf.byCol[f.Col], f)
		}
	}
	return mf, err
}

func (mf *maxFlow) shortOtherThan(last int) int {
	for k, short := range mf.short {
		if k != last && !short.IsZero() {
			return k
		}
	}
	return -1
}

// competitors returns a row and those that could make way for it by amount. It also
// marks the columns through which they could.
//
// What a row holds in several such columns adds up, as does a column's room for
// several such rows: any blend of ways to pass on the amount is another way.
func (mf *maxFlow) competitors(first int, amount exact.Int) (rows []int, contested []bool) {
	rows, contested = []int{first}, make([]bool, mf.Cols)
	held, room := make([]exact.Int, len(mf.group)), make([]exact.Int, mf.Cols)
	held[first] = amount
	reaches := func(sum *exact.Int, more exact.Int) bool {
		if !sum.Less(amount) {
			return false // The sum had reached the amount already.
		}
		*sum = sum.Add(more)
		return !sum.Less(amount)
	}
	for next := 0; next < len(rows); next++ {
		k := rows[next]
		used := mf.byRow[k]
		for r := range mf.Costs.From(mf.group[k]) {
			col, has := r.Col, exact.Int{}
			if len(used) > 0 && used[0].Col == col {
				has, used = used[0].Amount, used[1:]
			}
			if contested[col] || !reaches(&room[col], mf.capacity(mf.group[k], col).Sub(has)) {
				continue
			}
			contested[col] = true
			for _, f := range mf.byCol[col] {
				if reaches(&held[f.Row], f.Amount) {
					rows = append(rows, f.Row)
				}
			}
		}
	}
	return rows, contested
}

// trimmedCompetitors returns a row that is short with all its competitors, less as many
// as plain arithmetic shows the rest to be in conflict without.
func (mf *maxFlow) trimmedCompetitors(first int) []int {
	rows, contested := mf.competitors(first, exact.Of(1))
	var lack exact.Int
	claim := make([]exact.Int, len(mf.group)) // on the contested columns
	for _, k := range rows {
		lack, claim[k] = lack.Add(mf.short[k]), mf.short[k]
		for _, f := range mf.byRow[k] {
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
		rows[i] = mf.group[k]
	}
	slices.Sort(rows)
	return rows
}
