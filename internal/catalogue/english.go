package catalogue

// mostForms is the most forms that a phrase has. English needs two: for one and
// many, for rows and columns, or for the lowest and the highest total.
const mostForms = 2

// pluralForm returns which of a phrase's forms goes with a count.
func pluralForm(n Count) int { return secondIf(n != 1) }

// The joints of a list.
var (
	comma = ", "
	or    = Phrase{"%s or %s"}
)
