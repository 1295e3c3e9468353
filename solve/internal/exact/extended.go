package exact

// Extended is an integer or infinity, such as the length of a path that may not
// exist. The zero value is infinite.
type Extended struct {
	Value  Int
	Finite bool
}

// Finite returns v as an Extended.
func Finite(v Int) Extended { return Extended{v, true} }

// Above reports whether e > v.
func (e Extended) Above(v Int) bool { return !e.Finite || v.Less(e.Value) }

// Add returns e + v.
func (e Extended) Add(v Int) Extended { return Extended{e.Value.Add(v), e.Finite} }

// Sub returns e − v.
func (e Extended) Sub(v Int) Extended { return Extended{e.Value.Sub(v), e.Finite} }

// LowerTo makes e the lesser of e and f.
func (e *Extended) LowerTo(f Extended) {
	if f.Finite && e.Above(f.Value) {
		*e = f
	}
}
