package explore

import (
	"context"

	"allot/solve/internal/exact"
	"allot/solve/internal/residual"
)

// OneMore returns, by node, the change in the best total with one more unit of
// supply at each node, or of demand if it has one. The instance
// must have its smaller side filled, and no other minimum on a node. The error
// is ctx's.
//
// On the smaller side that unit must be served, which takes a path to or from a
// node of the other side that has room. On the larger side, or if the two are
// equal, it may stand in for a unit of any node of its own side, itself included.
func (o *Optimum) OneMore(ctx context.Context) ([]Price, error) {
	in := o.in
	// A node's sign is 1 if it supplies and −1 if it demands, and its size is how much.
	signs, sizes := make([]int, in.Nodes()), make([]exact.Int, in.Nodes())
	potentials := make([]exact.Int, in.Nodes())
	var surplus exact.Int
	for node := range signs {
		b := in.Range(node)
		switch {
		case b.Low.Sign() < 0 || node >= in.Rows:
			signs[node], sizes[node], surplus = -1, b.Low.Neg(), surplus.Add(b.Low)
		default:
			signs[node], sizes[node], surplus = 1, b.High, surplus.Add(b.High)
		}
		potentials[node] = o.sol.Potential(node)
	}

	prices, balances := make([]Price, in.Nodes()), in.Balances(o.sol.Flows)
	for direction, sign := range []int{residual.Forward: -1, residual.Backward: 1} {
		// The search starts at the far ends, with the potentials that turn its lengths into costs.
		mustBeServed, unit := surplus.Sign() == -sign, exact.Of(int64(sign))
		distances := make([]exact.Extended, in.Nodes())
		for node, balance := range balances {
			hasRoom, isUsed := balance.Abs().Less(sizes[node]), !balance.IsZero()
			if mustBeServed && signs[node] == -sign && hasRoom || !mustBeServed && signs[node] == sign && isUsed {
				distances[node] = exact.Finite(potentials[node].Mul(unit).Neg())
			}
		}
		if err := residual.New(in, o.sol.Flows, residual.Direction(direction)).Shorten(ctx, potentials, distances); err != nil {
			return nil, err
		}
		for node, d := range distances {
			if signs[node] == sign {
				prices[node] = Price{Finite: !mustBeServed}
				prices[node].LowerTo(Price{Value: d.Value.Add(potentials[node].Mul(unit)), Finite: d.Finite})
			}
		}
	}
	return prices, nil
}
