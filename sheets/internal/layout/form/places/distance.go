package places

import (
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/numeral"
	"allot/sheets/internal/layout/records"
)

const (
	earthRadius = 6371 // km
	radians     = math.Pi / 180
	thousandths = 1000 // to which distances are rounded
)

// distance returns the length of the straight line between two points or, on the
// earth, that of the great circle in kilometres by the haversine formula. It has
// three decimals. The conversions keep a processor from fusing a product with a
// sum, so that every machine rounds alike.
func distance(a, b candidate.Point, spherical bool) float64 {
	length := math.Hypot(a.X-b.X, a.Y-b.Y)
	if spherical {
		north, east := math.Sin((a.Y-b.Y)*radians/2), math.Sin((a.X-b.X)*radians/2)
		haversine := float64(north*north) + float64(math.Cos(a.Y*radians)*math.Cos(b.Y*radians)*east*east)
		length = 2 * earthRadius * math.Asin(math.Sqrt(min(1, haversine)))
	}
	return math.Round(length*thousandths) / thousandths
}

// within returns a function that gives the columns whose places may be no farther than
// some length from a row's. It sorts them into cubes of that side, and looks in those
// that touch the row's own. On the earth the cubes are in space, where no chord is longer
// than its arc and neither the poles nor the date line need care.
func within(m *candidate.Map, farthest float64) func(row int) []int {
	side := farthest + 1.0/thousandths // for a distance that is rounded down
	cubeOf := func(p candidate.Point) (cube [3]int64) {
		at := [3]float64{p.X, p.Y}
		if m.Spherical {
			fromAxis := earthRadius * math.Cos(p.Y*radians)
			at = [3]float64{fromAxis * math.Cos(p.X*radians), fromAxis * math.Sin(p.X*radians), earthRadius * math.Sin(p.Y*radians)}
		}
		for k, v := range at {
			cube[k] = int64(math.Floor(v / side))
		}
		return cube
	}
	columns := map[[3]int64][]int{}
	for col, p := range m.Points[grid.Cols] {
		cube := cubeOf(p)
		columns[cube] = append(columns[cube], col)
	}
	var near []int
	return func(row int) []int {
		from, steps := m.Points[grid.Rows][row], []int64{-1, 0, 1}
		own := cubeOf(from)
		near = near[:0]
		for _, x := range steps {
			for _, y := range steps {
				for _, z := range steps {
					near = append(near, columns[[3]int64{own[0] + x, own[1] + y, own[2] + z}]...)
				}
			}
		}
		return slices.DeleteFunc(near, func(col int) bool { return distance(from, m.Points[grid.Cols][col], m.Spherical) > side })
	}
}

// The furthest that a coordinate can be from 0.
const (
	mostLongitude = 180
	mostLatitude  = 90
	mostInPlane   = 1e12 // beyond which a distance has no thousandths
)

// pointsOf reads a list's coordinates, and returns the first fault among them.
func pointsOf(side records.Side, spherical bool) (points []candidate.Point, faults []diagnostic.Diagnostic) {
	limits := [2]float64{mostInPlane, mostInPlane}
	if spherical {
		limits = [2]float64{mostLongitude, mostLatitude}
	}
	for _, row := range side.Rows {
		var point [2]float64
		for k, c := range side.Data {
			at := side.Place(c.In(row))
			v, ok := coordinate(side, at.Ref, spherical)
			switch fault, broken := records.Unreadable(at, catalogue.Coordinate.With()); {
			case faults != nil:
			case broken:
				faults = append(faults, fault)
			case !ok:
				faults = append(faults, diagnostic.At(catalogue.NoCoordinate, at, catalogue.Quoted(c.Label), catalogue.Quoted(side.Name(side.Names, row))))
			case math.Abs(v) > limits[k]:
				faults = append(faults, diagnostic.At(catalogue.CoordinateBeyond, at, side.Label(at.Ref), catalogue.Quoted(c.Label), limits[k], limits[k]))
			}
			point[k] = v
		}
		points = append(points, candidate.Point{X: point[0], Y: point[1]})
	}
	return points, faults
}

// coordinate takes no unit but degrees, since "0.12 W" is not 0.12.
func coordinate(side records.Side, ref grid.Ref, spherical bool) (float64, bool) {
	cell := side.At(ref)
	if cell.Kind == grid.Number {
		return cell.Value, true
	}
	n, ok := numeral.Parse(side.Text(cell))
	switch {
	case !ok || n.Unit != "" && n.Unit != "°":
		return 0, false
	case n.Ambiguous() && spherical: // no angle is in the thousands
		return math.Copysign(min(math.Abs(n.AsPoint), math.Abs(n.AsComma)), n.AsPoint), true
	}
	return n.In(side.Styles), !n.Ambiguous() || side.Styles == numeral.Point || side.Styles == numeral.Comma
}
