package xlsx

// Dialect is one of the two vocabularies of the file format. What is added to a
// workbook has to be in the workbook's own.
type Dialect struct{ Strict bool }

// Namespace returns the namespace of a markup language, such as "drawingml",
// and of a module in it, such as "chart".
func (d Dialect) Namespace(language, module string) string {
	if d.Strict {
		return strictRoot + language + "/" + module
	}
	return "http://schemas.openxmlformats.org/" + language + "/2006/" + module
}

const strictRoot = "http://purl.oclc.org/ooxml/"

// Main returns the namespace of sheets, styles and the index.
func (d Dialect) Main() string { return d.Namespace("spreadsheetml", "main") }

// Relations returns the namespace of the attributes that name a relation.
func (d Dialect) Relations() string { return d.Namespace("officeDocument", "relationships") }

// Relation returns the type of a kind of relation.
func (d Dialect) Relation(kind string) string { return d.Relations() + "/" + kind }

// Either returns the dialect's own form of a word.
func (d Dialect) Either(ordinary, strict string) string {
	if d.Strict {
		return strict
	}
	return ordinary
}
