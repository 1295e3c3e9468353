package opc

import (
	"net/url"
	"path"
	"slices"
	"strings"
)

// RelationsNamespace is that of the parts which list relations.
const RelationsNamespace = "http://schemas.openxmlformats.org/package/2006/relationships"

// Relation leads from one part to another.
type Relation struct {
	ID string
	// Kind is the last word of the relationship's type, such as "worksheet",
	// which is the same in Strict and in ordinary workbooks.
	Kind   string
	Target string // a part's name; "" for something outside the package
}

// Relations are those of one part.
type Relations []Relation

// Target returns the part that the first relation of a kind leads to, or "".
func (all Relations) Target(kinds ...string) string {
	for _, r := range all {
		if slices.Contains(kinds, r.Kind) {
			return r.Target
		}
	}
	return ""
}

// RelationsPart returns the name of the part that lists the relations of
// source. The package's own relations are those of "".
func RelationsPart(source string) string {
	dir, file := path.Split(source)
	return dir + "_rels/" + file + ".rels"
}

// Relations returns the relations of a part.
func (p *Package) Relations(source string) (Relations, error) {
	if p.Part(RelationsPart(source)) == nil {
		return nil, nil
	}
	tree, err := p.Tree(RelationsPart(source), "Relationships")
	if err != nil {
		return nil, err
	}
	all := make(Relations, len(tree.Children))
	for i, e := range tree.Children {
		all[i] = Relation{ID: e.Attr("Id"), Kind: path.Base(e.Attr("Type"))}
		if e.Attr("TargetMode") != "External" {
			all[i].Target = resolve(source, e.Attr("Target"))
		}
	}
	return all, nil
}

func resolve(source, target string) string {
	target = strings.ReplaceAll(target, `\`, "/")
	if !path.IsAbs(target) {
		target = path.Join("/", path.Dir(source), target)
	}
	return path.Clean(target)[len("/"):]
}

// Key returns the same string for all the spellings of a part's name, which
// may differ in case and in percent-encoding.
func Key(name string) string {
	if plain, err := url.PathUnescape(name); err == nil {
		name = plain
	}
	return strings.ToLower(strings.TrimPrefix(name, "/"))
}
