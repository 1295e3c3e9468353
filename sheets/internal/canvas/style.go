package canvas

// StyleID is an index into Book.Styles.
type StyleID uint32

// Colour is six hexadecimal digits, RRGGBB, or "" for the default.
type Colour string

// Style is how a cell looks. The zero value is plain 11-point Calibri.
type Style struct {
	Format string // number format code; "" is General

	Size                    float64 // in points; 0 is 11
	Bold, Italic, Underline bool
	Font, Fill              Colour

	Box    Border // all four sides
	Bottom Border // overrides Box

	Align Align // across; cells are always centred top to bottom
	Wrap  bool
}

// Border is a line along a cell's edge. The zero value is no line.
type Border struct {
	Line   Line
	Colour Colour
}

// Line is a line style, by its name in the file format.
type Line string

// The line styles.
const (
	Thin         Line = "thin"
	Medium       Line = "medium"
	Dotted       Line = "dotted"
	MediumDashed Line = "mediumDashed"
)

// Align is a horizontal alignment, by its name in the file format.
type Align string

// The alignments. The zero value puts text left and numbers right.
const (
	Left   Align = "left"
	Centre Align = "center"
)
