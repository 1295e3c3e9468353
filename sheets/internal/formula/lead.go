package formula

// LeadingFunction returns the function that a formula begins with, past any sign or rounding, or "".
func LeadingFunction(text string) string {
	n, ok := Parse(text)
	for ok && len(n.Args) > 0 && (n.Op != OpCall || n.Name == "ROUND") {
		n = n.Args[0]
	}
	if !ok || n.Op != OpCall {
		return ""
	}
	return n.Name
}

// IsLink reports whether a formula only shows another cell.
func IsLink(text string) bool {
	n, ok := Parse(text)
	return ok && n.Op == OpCells && n.Area.Size() == 1
}
