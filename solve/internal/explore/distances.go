package explore

import (
	"context"

	"allot/solve/internal/exact"
)

// distances holds the least reduced cost of a path from each terminal to each.
type distances [][]Price

func (o *Optimum) receiverDistances(ctx context.Context) (distances, error) {
	hub := o.hub - o.senders
	d := distances(table[Price](int(hub)+1, int(hub)+1))
	d[hub][hub] = priceOf(exact.Int{})
	for terminal := range hub {
		d[terminal][terminal] = priceOf(exact.Int{})
		l := o.link(o.hubArc(o.senders + terminal))
		d[terminal][hub] = Price{l.cost, !l.room[0].IsZero()}
		d[hub][terminal] = Price{l.cost.Neg(), !l.room[1].IsZero()}
	}
	var s star
	for sender := range o.senders {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		s.load(o, sender)
		for _, in := range s.in {
			for _, out := range s.out {
				d[in.terminal][out.terminal].lowerTo(priceOf(in.cost.Add(out.cost)))
			}
		}
	}
	return d, d.close(ctx)
}

// close turns the costs of single steps into those of shortest paths (Floyd,
// 1962). It goes through machine words first, where a length stops at noPath.
// That settles every shorter path, so an unused cost of 1e308 does no harm.
func (d distances) close(ctx context.Context) error {
	const noPath = 1<<62 - 1 // two of it still fit a word
	words, mayStop := table[int64](len(d), len(d)), false
	for i, row := range d {
		for j, step := range row {
			words[i][j] = noPath
			if step.Possible {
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
				d[i][j] = priceOf(exact.Of(word))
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
			if !first.Possible {
				continue
			}
			for _, j := range open[i] {
				// No step is negative, so two comparisons spare most of the long additions.
				known, second := &row[j], &via[j]
				if second.Possible && (!known.Possible || first.Value.Less(known.Value) && second.Value.Less(known.Value)) {
					known.lowerTo(second.plus(first.Value))
				}
			}
		}
	}
	return nil
}
