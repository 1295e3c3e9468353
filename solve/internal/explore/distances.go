package explore

import (
	"context"

	"allot/solve/internal/exact"
)

// distances holds the least reduced cost of a path from each place to each.
type distances [][]Price

func (o *Optimum) receiverDistances(ctx context.Context) (distances, error) {
	hub := o.hub - o.senders
	d := distances(table[Price](int(hub)+1, int(hub)+1))
	d[hub][hub] = priceOf(exact.Int{})
	for place := range hub {
		d[place][place] = priceOf(exact.Int{})
		l := o.link(o.hubArc(o.senders + place))
		d[place][hub] = Price{l.cost, !l.room[0].IsZero()}
		d[hub][place] = Price{l.cost.Neg(), !l.room[1].IsZero()}
	}
	var s star
	for sender := range o.senders {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		s.load(o, sender)
		for _, in := range s.in {
			for _, out := range s.out {
				d[in.place][out.place].lowerTo(priceOf(in.cost.Add(out.cost)))
			}
		}
	}
	if words := d.words(); words != nil {
		return d, d.closeWords(ctx, words)
	}
	return d, d.close(ctx)
}

// close turns the costs of single steps into those of shortest paths (Floyd,
// 1962). None is negative, so two comparisons spare most of the long additions.
func (d distances) close(ctx context.Context) error {
	for k, via := range d {
		for _, row := range d {
			if err := ctx.Err(); err != nil {
				return err
			}
			first := row[k]
			for j := 0; j < len(row) && first.Possible; j++ {
				known, second := &row[j], &via[j]
				if second.Possible && (!known.Possible || first.Value.Less(known.Value) && second.Value.Less(known.Value)) {
					known.lowerTo(second.plus(first.Value))
				}
			}
		}
	}
	return nil
}

// noPath exceeds every distance in machine words, and two of it still fit one.
const noPath = 1 << 61

// words returns d in machine words, or nil if a path might not fit one.
func (d distances) words() [][]int64 {
	words, most := table[int64](len(d), len(d)), noPath/int64(len(d))
	for i, row := range d {
		for j, step := range row {
			word, fits := step.Value.Int64()
			if !step.Possible {
				word = noPath
			} else if !fits || word >= most {
				return nil
			}
			words[i][j] = word
		}
	}
	return words
}

// closeWords does what close does, several times faster.
func (d distances) closeWords(ctx context.Context, words [][]int64) error {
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
	for i, row := range words {
		for j, word := range row {
			d[i][j] = Price{exact.Of(word), word < noPath}
		}
	}
	return nil
}
