package diagnostic

// The catalogue.
var (
	File    = Message{"file", Notice, "%s", ""}
	Reading = Message{"reading", Doubt, "%s", ""}
)
