package catalogue

import (
	"slices"
	"strconv"
	"strings"
)

// Line is a label and a value that a planner types in two cells side by side.
type Line struct{ Label, Value string }

func (l Line) String() string { return quoted.With(l.Label + " | " + l.Value) }

// IgnoreLine returns the line that says that some cells do not matter.
func IgnoreLine(ranges string) Line { return Line{Ignore, ranges} }

// Lines are lines that are typed together.
type Lines []Line

func (ls Lines) String() string {
	var texts List
	for _, l := range ls {
		texts = append(texts, l.String())
	}
	return texts.String()
}

// Count is a number that chooses between a phrase's singular and plural.
// The verb %s prints it with separators between the thousands.
type Count int64

func (c Count) String() string { return Grouped(strconv.FormatInt(int64(c), 10)) }

// Ordinal is a rank, printed as "first" or "21st".
type Ordinal int

// Quoted is a planner's text, printed in quotation marks and shortened if long.
type Quoted string

func (q Quoted) String() string {
	const longest = 60
	text := string(q)
	if letters := []rune(text); len(letters) > longest {
		text = string(letters[:longest]) + "…"
	}
	return quoted.With(text)
}

// List prints its first few items as in a sentence.
type List []string

func (l List) String() string {
	const most = 6
	if len(l) > most {
		l = append(slices.Clone(l[:most-1]), more.With(len(l)-most+1))
	}
	return l.joinedBy(and)
}

// UpTo prints the list, shortened after the given number of items, or sooner if
// they are long.
func (l List) UpTo(most int) string { return l.shortened(most).joinedBy(and) }

// OneOf is like [List.UpTo], for items that are alternatives.
func (l List) OneOf(most int) string { return l.shortened(most).joinedBy(or) }

func (l List) shortened(most int) List {
	const usualLength = 20
	for k, room := 0, most*usualLength; k < min(most, len(l)); k++ {
		if room -= len(l[k]); room < 0 {
			most = k + 1
		}
	}
	if len(l) > most+1 {
		return append(slices.Clone(l[:most]), andOthers.With(Count(len(l)-most)))
	}
	return l
}

// Stacked prints the items on a line each, or runs them on if a sheet's row could
// not be tall enough for that.
func (l List) Stacked() string {
	const mostLines, mostItems = 12, 1000
	if len(l) > mostLines {
		return l.UpTo(mostItems)
	}
	return strings.Join(l, andOnNewLine)
}

func (l List) joinedBy(conjunction Phrase) string {
	if last := len(l) - 1; last > 0 {
		return conjunction.With(strings.Join(l[:last], comma), l[last])
	}
	return strings.Join(l, "")
}

// Sentences are whole sentences that are said one after another.
type Sentences []string

// Add appends a sentence.
func (s *Sentences) Add(sentence string) { *s = append(*s, sentence) }

func (s Sentences) String() string { return strings.Join(s, " ") }

// Remarks joins the remarks that follow a total, leaving out the empty ones.
func Remarks(remarks ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(remarks), func(r string) bool { return r == "" }), remarkSeparator)
}

// Labelled adds to a place the label that it has, if any.
func Labelled(place, label string) string {
	if label == "" {
		return place
	}
	return labelled.With(place, Quoted(label))
}

// Quantity is a kind of number that a cell is read for.
type Quantity struct{ Name, Remedy string }

// SideSheet names a sheet that goes with a result.
type SideSheet struct {
	Tab   string // follows the name of the planner's sheet
	Title Phrase // takes the problem's title
	Link  string // leads to it from the result
}
