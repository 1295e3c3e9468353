package report

import "allot/sheets/internal/canvas"

const (
	navy        canvas.Colour = "1F3864"
	white       canvas.Colour = "FFFFFF"
	slate       canvas.Colour = "595959"
	grey        canvas.Colour = "808080"
	midGrey     canvas.Colour = "999999"
	hairline    canvas.Colour = "D9D9D9"
	paleGrey    canvas.Colour = "F2F2F2"
	green       canvas.Colour = "1E6B34"
	paleGreen   canvas.Colour = "CDEBD3"
	blue        canvas.Colour = "1F5FA8"
	paleBlue    canvas.Colour = "DEEBF7"
	amber       canvas.Colour = "7F5200"
	paleAmber   canvas.Colour = "FFF2CC"
	darkAmber   canvas.Colour = "4A3000"
	brightAmber canvas.Colour = "FFC94D"
	red         canvas.Colour = "9C0006"
	paleRed     canvas.Colour = "FFD9DC"
)

var underline = canvas.Border{Line: canvas.Thin, Colour: hairline}

// Lines of text.
var (
	titleStyle       = canvas.Style{Size: 16, Bold: true, Font: navy, Wrap: true}
	sectionStyle     = canvas.Style{Size: 12, Bold: true, Font: navy, Wrap: true}
	textStyle        = canvas.Style{Wrap: true}
	noteStyle        = canvas.Style{Size: 10, Font: slate, Wrap: true}
	linkStyle        = canvas.Style{Font: blue, Underline: true, Wrap: true}
	goodStyle        = canvas.Style{Bold: true, Font: green, Fill: paleGreen, Wrap: true}
	warningStyle     = canvas.Style{Font: amber, Fill: paleAmber, Wrap: true}
	questionStyle    = canvas.Style{Bold: true, Wrap: true}
	doubtStyle       = canvas.Style{Bold: true, Font: darkAmber, Fill: brightAmber, Wrap: true}
	doubtDetailStyle = canvas.Style{Font: darkAmber, Fill: brightAmber, Wrap: true}
	badStyle         = canvas.Style{Bold: true, Font: red, Fill: paleRed, Wrap: true}
)

// Cells of tables. An aside is a row or column of lesser weight, such as a subtotal or the check.
var (
	cornerStyle    = canvas.Style{Bold: true, Font: white, Fill: navy, Wrap: true}
	headStyle      = canvas.Style{Bold: true, Font: white, Fill: navy, Align: canvas.Centre, Wrap: true}
	asideHeadStyle = canvas.Style{Font: white, Fill: slate, Align: canvas.Centre, Wrap: true}
	nameStyle      = canvas.Style{Bold: true, Bottom: underline, Wrap: true}
	asideNameStyle = canvas.Style{Font: slate, Bottom: underline, Wrap: true}
	cellStyle      = canvas.Style{Align: canvas.Centre, Bottom: underline}
	asideStyle     = canvas.Style{Font: slate, Align: canvas.Centre, Bottom: underline}
	strongStyle    = canvas.Style{Bold: true, Align: canvas.Centre, Bottom: underline}
	tickStyle      = canvas.Style{Font: green, Align: canvas.Centre, Bottom: underline}
	proseStyle     = canvas.Style{Bottom: underline, Wrap: true}
)

// mark is what a cell of the cost table stands for.
type mark uint8

const (
	unmarked mark = iota
	inBest
	inTie
	inNext
	notAllowed
	markCount
)

// markStyles differ by border and weight as well as by colour, so that they
// survive colour blindness and a black-and-white printer.
var markStyles = [markCount]canvas.Style{
	unmarked:   cellStyle,
	inBest:     {Align: canvas.Centre, Bold: true, Fill: paleGreen, Box: canvas.Border{Line: canvas.Medium, Colour: green}},
	inTie:      {Align: canvas.Centre, Fill: paleBlue, Box: canvas.Border{Line: canvas.MediumDashed, Colour: blue}},
	inNext:     {Align: canvas.Centre, Italic: true, Fill: paleAmber, Box: canvas.Border{Line: canvas.Dotted, Colour: amber}},
	notAllowed: {Align: canvas.Centre, Font: grey, Fill: paleGrey, Bottom: underline},
}

func formatted(s canvas.Style, format string) canvas.Style {
	s.Format = format
	return s
}

func wrapped(s canvas.Style) canvas.Style {
	s.Wrap = true
	return s
}

func ruled(s canvas.Style) canvas.Style {
	s.Bottom = underline
	return s
}

func centred(s canvas.Style) canvas.Style {
	s.Align = canvas.Centre
	return s
}

// markStyle and tickStyle keep green off a plan that is not proven.
func (s *solution) markStyle(m mark) canvas.Style {
	style := markStyles[m]
	if m == inBest && s.outOfTime() {
		style.Fill, style.Box.Colour = paleAmber, amber
	}
	return style
}

func (s *solution) tickStyle() canvas.Style {
	if s.outOfTime() {
		return asideStyle
	}
	return tickStyle
}

func (s *solution) markIDs(p *page, format string) (ids [markCount]canvas.StyleID) {
	for m := range markCount {
		ids[m] = p.book.Style(formatted(s.markStyle(m), format))
	}
	return ids
}
