package linear

import (
	"math"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/calc"
)

// listed returns the values of some arguments, as SUM takes them: a text or a truth value
// counts as a number only if it is given directly.
func (f frame) listed(args []array) (values []Value) {
	for _, a := range args {
		if a.Sheet == nil && a.Size() == 1 {
			values = append(values, f.numeric(a.items[0]))
		} else {
			values = append(values, f.items(a)...)
		}
	}
	return values
}

// numbers returns those of some values that are numbers or have a fault, to be counted.
func (f frame) numbers(values []Value) (numbers []Value) {
	for _, v := range values {
		if v.kind == formula.OpNumber || v.Fault != nil {
			numbers = append(numbers, v)
			f.noteCounted(v)
		}
	}
	return numbers
}

// noteCounted is for a value that is taken for a number, whatever its cell holds now.
func (f frame) noteCounted(v Value) {
	f.untestable = f.untestable || len(v.Terms) == 1 && !holdsNumber(v.Terms[0].Changing)
}

func (f frame) aggregate(name string, args []array) array {
	return single(f.reduce(name, f.listed(args)))
}

func (f frame) reduce(name string, values []Value) Value {
	sum := total(values)
	switch name {
	case "SUM":
		return sum
	case "COUNT", "COUNTA":
		if sum.Fault != nil {
			return blockedBy(sum)
		}
		if count := len(f.numbers(values)); name == "COUNT" {
			return Number(float64(count))
		}
		return Number(float64(len(slices.DeleteFunc(slices.Clone(values), func(v Value) bool { return v.kind == formula.OpMissing }))))
	case "AVERAGE":
		return f.quotient(sum, Number(float64(len(f.numbers(values)))))
	}
	factors := f.numbers(values)
	product := Number(min(1, float64(len(factors))))
	for _, v := range factors {
		product = f.product(v, product)
	}
	return product
}

// subtotal passes over the subtotals among its cells. Whether it also passes over hidden
// rows depends on how they were hidden, which is not known.
func (f frame) subtotal(name string, args []array) array {
	code, fault := f.constants(name, args[:1])
	if fault != nil {
		return single(Value{Fault: fault})
	}
	const visibleOnly = 100 // is added to the code
	function := map[float64]string{1: "AVERAGE", 2: "COUNT", 6: "PRODUCT", 9: "SUM"}[math.Mod(code[0], visibleOnly)]
	if function == "" {
		return single(f.notLinearIn(name))
	}
	var values []Value
	for _, a := range args[1:] {
		if a.Sheet == nil || slices.ContainsFunc(a.Sheet.HiddenRows, func(row int) bool { return a.First.Row <= row && row <= a.Last.Row }) {
			return single(f.unfollowed(catalogue.ModelUnfollowed, name))
		}
		for k, v := range f.items(a) {
			if !strings.Contains(strings.ToUpper(a.Sheet.Formula(a.Cell(k).Ref)), name+"(") {
				values = append(values, v)
			}
		}
	}
	return single(f.reduce(function, values))
}

// mismatch is the result of a function whose arrays do not fit together.
func (f frame) mismatch(args []array) array {
	for _, a := range args {
		if len(a.items) == 1 && a.items[0].Fault != nil {
			return single(blockedBy(a.items[0]))
		}
	}
	return single(f.excelError("#VALUE!"))
}

// sumProduct takes anything but a number for 0, as Excel does. Such a cell is still the
// price of its changing cell.
func (f frame) sumProduct(_ string, args []array) array {
	if slices.ContainsFunc(args, func(a array) bool { return !a.hasShapeOf(args[0]) }) {
		return f.mismatch(args)
	}
	return single(total(f.each(func(factors []Value) (product Value) {
		for k, v := range factors {
			if v.kind != formula.OpNumber {
				v = Value{kind: formula.OpNumber, Source: v.Source, Fault: v.Fault}
			}
			if k > 0 {
				v = f.product(product, v)
			}
			product = v
		}
		return product
	}, args...).items))
}

// sumIf gives the range that is added up the shape of the one that is tested, as Excel does.
func (f frame) sumIf(name string, args []array) array {
	tested, added := args[0], args[0]
	if len(args) > 2 {
		added = args[2]
	}
	if added.Sheet != nil && tested.Sheet != nil {
		added.Last = added.First.Step(tested.Rows()-1, tested.Cols()-1)
		f.rangeMayVary(added.Range)
	}
	return f.sumIfs(name, []array{added, tested, args[1]})
}

func (f frame) sumIfs(name string, args []array) array {
	if v, stops := f.requireConstant(name, args[1:]...); stops {
		return single(v)
	}
	added := args[0]
	var tested, criteria []array
	for pair := range slices.Chunk(args[1:], 2) {
		if len(pair) < 2 || !pair[0].hasShapeOf(added) || pair[0].Sheet == nil || added.Sheet == nil {
			return f.mismatch(args)
		}
		if f.intersects {
			pair[1] = f.intersection(pair[1])
		}
		tested, criteria = append(tested, pair[0]), append(criteria, pair[1])
	}
	return f.each(func(given []Value) Value {
		if f.exhausted() {
			return f.tooLarge()
		}
		if fault := total(given).Fault; fault != nil {
			return blockedBy(given...)
		}
		return f.reduce(strings.TrimSuffix(strings.TrimSuffix(name, "S"), "IF"), f.matching(added.Range, tested, given))
	}, criteria...)
}

// matching returns the values of the cells at whose places every list meets its criterion.
func (f frame) matching(cells grid.Range, lists []array, criteria []Value) (values []Value) {
	var item formula.Node
	var places []int
	first, groups := calc.Criterion(new(criteria[0].literal())), f.groupsIn(lists[0])
	for _, g := range groups {
		if item = g.value; first(&item) {
			places = append(places, g.places...)
		}
	}
	f.visits += len(groups) + len(places)*len(lists)
	for i := 1; i < len(lists); i++ {
		meets := calc.Criterion(new(criteria[i].literal()))
		places = slices.DeleteFunc(places, func(k int) bool {
			item = f.cell(lists[i].Cell(k)).literal()
			return !meets(&item)
		})
	}
	slices.Sort(places)
	for _, k := range places {
		values = append(values, f.cell(cells.Cell(k)))
	}
	return values
}

// group is the places in a range that have the same value.
type group struct {
	value  formula.Node
	places []int
}

// groupsIn lets a criterion be tested once for each value in a range. A network's list of
// routes is searched for every place, and has far fewer names than rows.
func (f frame) groupsIn(list array) []group {
	if groups, known := f.groups[list.Range]; known {
		return groups
	}
	type key struct {
		op     formula.Op
		number float64
		text   string
	}
	var groups []group
	index := map[key]int{}
	for place, v := range f.items(list) {
		n := v.literal()
		k, seen := index[key{n.Op, n.Number, n.Name}]
		if !seen {
			k, groups = len(groups), append(groups, group{value: n})
			index[key{n.Op, n.Number, n.Name}] = k
		}
		groups[k].places = append(groups[k].places, place)
	}
	f.groups[list.Range] = groups
	return groups
}

func (f frame) matrixProduct(_ string, args []array) array {
	a, b := args[0], args[1]
	if a.Cols() != b.Rows() {
		return f.mismatch(args)
	}
	left, right := f.items(a), f.items(b)
	if f.visits += a.Size() * b.Cols(); f.exhausted() || a.Rows()*b.Cols() > mostHeld {
		return single(f.tooLarge())
	}
	items, products := make([]Value, a.Rows()*b.Cols()), make([]Value, a.Cols())
	for k := range items {
		row, col := k/b.Cols(), k%b.Cols()
		for i := range products {
			products[i] = f.product(f.numeric(left[row*a.Cols()+i]), f.numeric(right[i*b.Cols()+col]))
		}
		if items[k] = total(products); f.hold(items[k]) {
			return single(f.tooLarge())
		}
	}
	return shaped(a.Rows(), b.Cols(), items)
}

func (f frame) transpose(_ string, args []array) array {
	a, from := args[0], f.items(args[0])
	if len(from) == 1 {
		return single(from[0])
	}
	items := make([]Value, len(from))
	for k, v := range from {
		items[k%a.Cols()*a.Rows()+k/a.Cols()] = v
	}
	return shaped(a.Cols(), a.Rows(), items)
}

func (f frame) netPresentValue(name string, args []array) array {
	rate, fault := f.constants(name, args[:1])
	if fault != nil {
		return single(Value{Fault: fault})
	}
	flows := f.numbers(f.listed(args[1:]))
	for k, v := range flows {
		flows[k] = f.quotient(v, Number(math.Pow(1+rate[0], float64(k+1))))
	}
	return single(total(flows))
}

// annuity solves PV × growth + PMT × series + FV = 0 for one of the three. The arguments
// are the rate, the periods, two of the three, and whether payments come first.
func (f frame) annuity(name string, args []array) array {
	args = append(slices.Clone(args), single(Value{}), single(Value{}))
	given, fault := f.constants(name, []array{args[0], args[1], args[4]})
	if fault != nil {
		return single(Value{Fault: fault})
	}
	rate, periods := given[0], given[1]
	growth, series := math.Pow(1+rate, periods), periods
	if rate != 0 {
		series = (growth - 1) / rate
	}
	if given[2] != 0 {
		series *= 1 + rate
	}
	// The factors of the third and the fourth argument, and of the result.
	factors := map[string][3]float64{"PV": {series, 1, growth}, "FV": {series, growth, 1}, "PMT": {growth, 1, series}}[name]
	known := f.numeric(f.scalar(args[2])).times(Number(factors[0])).plus(f.numeric(f.scalar(args[3])).times(Number(factors[1])))
	return single(f.quotient(known, Number(-factors[2])))
}
