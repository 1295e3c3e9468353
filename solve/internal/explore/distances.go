package explore

import (
	"context"
	"slices"

	"allot/solve/internal/exact"
)

// distances holds the least reduced cost of a path from each terminal to each.
type distances [][]Price

func (o *Optimum) receiverDistances(ctx context.Context) (distances, error) {
	hub := o.hub - o.senders
	d := distances(square[Price](int(hub) + 1))
	d[hub][hub] = exact.Finite(exact.Int{})
	for terminal := range hub {
		d[terminal][terminal] = exact.Finite(exact.Int{})
		l := o.describe(o.hubArc(o.senders + terminal))
		d[terminal][hub] = Price{Value: l.cost, Finite: !l.room[0].IsZero()}
		d[hub][terminal] = Price{Value: l.cost.Neg(), Finite: !l.room[1].IsZero()}
	}
	var s star
	for sender := range o.senders {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		s.load(o, sender)
		for _, in := range s.in {
			for _, out := range s.out {
				d[in.terminal][out.terminal].LowerTo(exact.Finite(in.cost.Add(out.cost)))
			}
		}
	}
	return d, d.close(ctx)
}

// close turns the costs of single steps into those of shortest paths, by Floyd's
// method. It works in machine words first, with every length cut off at noPath. That
// settles all shorter paths, so an unused cost of 1e308 causes no long arithmetic.
func (d distances) close(ctx context.Context) error {
	const noPath = 1<<62 - 1 // two of it still fit a word
	words, mayStop := square[int64](len(d)), false
	for i, row := range d {
		for j, step := range row {
			words[i][j] = noPath
			if step.Finite {
				words[i][j], _ = exact.Min(step.Value, exact.Of(noPath)).Int64()
				mayStop = mayStop || words[i][j] >= noPath/int64(len(d))
			}
		}
	}
	if err := closeWords(ctx, words); err != nil {
		return err
	}
	open := make([][]int, len(d)) // for each terminal, those whose distance from it is in doubt
	for i, row := range words {
		for j, word := range row {
			if word < noPath {
				d[i][j] = exact.Finite(exact.Of(word))
			} else if mayStop {
				open[i] = append(open[i], j)
			}
		}
	}
	return d.closeExactly(ctx, open)
}

func closeWords(ctx context.Context, words [][]int64) error {
	for k, via := range words {
		if err := ctx.Err(); err != nil {
			return err
		}
		for _, row := range words {
			first, row := row[k], row[:len(via)]
			for j, second := range via {
				row[j] = min(row[j], first+second)
			}
		}
	}
	return nil
}

func (d distances) closeExactly(ctx context.Context, open [][]int) error {
	for k, via := range d {
		if err := ctx.Err(); err != nil {
			return err
		}
		for i, row := range d {
			first := row[k]
			if !first.Finite {
				continue
			}
			for _, j := range open[i] {
				// No step is negative, so two comparisons spare most of the long additions.
				known, second := &row[j], &via[j]
				if second.Finite && (!known.Finite || first.Value.Less(known.Value) && second.Value.Less(known.Value)) {
					known.LowerTo(second.Add(first.Value))
				}
			}
		}
	}
	return nil
}

// square returns a table of n rows and n columns.
func square[T any](n int) [][]T { return slices.Collect(slices.Chunk(make([]T, n*n), n)) }
