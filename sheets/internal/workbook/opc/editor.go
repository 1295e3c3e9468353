package opc

import (
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"

	"allot/sheets/internal/workbook/markup"
)

// RelationsDefault declares the content type of every part that lists relations.
const RelationsDefault = `<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>`

// Editor makes a changed copy of a package. Parts that it is not asked to
// change are copied as they are stored, without being unzipped.
type Editor struct {
	pkg       *Package
	names     []string           // of the copy's parts, in order
	changed   map[string]Content // by key
	gone      map[string]bool    // by key
	types     *markup.Element
	overrides map[string]*markup.Element // among the types, by key
	relations map[string]*relationList   // those being edited, by the name of their part
	numbered  map[string]int             // the last number that FreeName gave to each stem
}

// relationList is a part's relations while they are edited.
type relationList struct {
	*markup.Element
	taken  map[string]bool // the IDs that were there before
	lastID int             // the number in the last ID that Relate gave
}

// Edit begins a copy of the package.
func (p *Package) Edit() (*Editor, error) {
	types, err := p.Tree(ContentTypes, "Types")
	e := &Editor{
		pkg: p, types: types, changed: map[string]Content{}, gone: map[string]bool{},
		overrides: map[string]*markup.Element{}, relations: map[string]*relationList{}, numbered: map[string]int{},
	}
	for _, c := range types.All() {
		if c.Name == "Override" {
			e.overrides[Key(c.Attr("PartName"))] = c
		}
	}
	for _, part := range p.Parts {
		e.names = append(e.names, part.Name)
	}
	return e, err
}

// original returns the part with a name, unless it was never there or is gone.
func (e *Editor) original(name string) *Part {
	if e.gone[Key(name)] {
		return nil
	}
	return e.pkg.Part(name)
}

func (e *Editor) has(name string) bool {
	_, changed := e.changed[Key(name)]
	return changed || e.original(name) != nil
}

// FreeName returns a name for a new XML part: stem, the lowest number that no
// part has or has been promised, and ".xml".
func (e *Editor) FreeName(stem string) string {
	for {
		e.numbered[stem]++
		if name := stem + strconv.Itoa(e.numbered[stem]) + ".xml"; !e.has(name) && !e.has(RelationsPart(name)) {
			return name
		}
	}
}

// UsualName is like FreeName for a part of which a package has only one, and
// whose name therefore has a number only if it is taken without one.
func (e *Editor) UsualName(stem string) string {
	if e.has(stem + ".xml") {
		return e.FreeName(stem)
	}
	return stem + ".xml"
}

// Put gives a part its content, adding the part if it is new.
func (e *Editor) Put(name string, c Content) {
	if !e.has(name) {
		e.names = append(e.names, name)
	}
	e.changed[Key(name)] = c
}

// SetType declares a part's content type.
func (e *Editor) SetType(name, contentType string) {
	override := e.overrides[Key(name)]
	if override == nil {
		override = e.types.Add("Override")
		override.Set("PartName", "/"+name)
		e.overrides[Key(name)] = override
	}
	override.Set("ContentType", contentType)
}

// declareRelations gives a content type to the parts that list relations. Some
// programs declare each of theirs by name, which does not cover ours.
func (e *Editor) declareRelations() {
	if !slices.ContainsFunc(e.types.Children, func(c *markup.Element) bool { return strings.EqualFold(c.Attr("Extension"), "rels") }) {
		e.types.Append(RelationsDefault)
	}
}

func (e *Editor) relationsOf(source string) (*relationList, error) {
	name := RelationsPart(source)
	if list, ok := e.relations[name]; ok {
		return list, nil
	}
	list := &relationList{taken: map[string]bool{}}
	var err error
	if e.original(name) != nil {
		list.Element, err = e.pkg.Tree(name, "Relationships")
	} else {
		list.Element, err = markup.Parse(markup.Declaration + `<Relationships xmlns="` + RelationsNamespace + `"/>`)
	}
	if err != nil {
		return nil, err
	}
	for _, c := range list.Children {
		list.taken[c.Attr("Id")] = true
	}
	e.relations[name] = list
	return list, nil
}

// Relate adds a relation from one part to another and returns its ID.
func (e *Editor) Relate(source, relationType, target string) (string, error) {
	up := "" // The target is written relative to the source's folder.
	for dir := path.Dir(source); dir != "."; dir, up = path.Dir(dir), up+"../" {
		if below, ok := strings.CutPrefix(target, dir+"/"); ok {
			target = below
			break
		}
	}
	list, err := e.relationsOf(source)
	if err != nil {
		return "", err
	}
	var id string
	for id == "" || list.taken[id] {
		list.lastID++
		id = "rId" + strconv.Itoa(list.lastID)
	}
	relation := list.Add("Relationship")
	relation.Set("Id", id)
	relation.Set("Type", relationType)
	relation.Set("Target", up+target)
	return id, nil
}

// RelateOutside adds a relation, with an ID of the caller's, to an address
// outside the package.
func (e *Editor) RelateOutside(source, id, relationType, address string) error {
	list, err := e.relationsOf(source)
	if err == nil {
		list.Append(`<Relationship Id="` + id + `" Type="` + relationType + `" Target="` + markup.Escape(address) + `" TargetMode="External"/>`)
	}
	return err
}

// Unrelate removes some of a part's relations, and the parts that could be
// reached only through them. It must come before any part is added.
func (e *Editor) Unrelate(source string, ids map[string]bool) error {
	list, err := e.relationsOf(source)
	if err != nil {
		return err
	}
	list.Remove(func(c *markup.Element) bool { return ids[c.Attr("Id")] })
	maps.DeleteFunc(list.taken, func(id string, _ bool) bool { return ids[id] })
	before, after := map[string]bool{}, map[string]bool{}
	if err := e.pkg.reach("", before, func(string, Relation) bool { return true }); err != nil {
		return err
	}
	kept := func(from string, r Relation) bool { return Key(from) != Key(source) || !ids[r.ID] }
	if err := e.pkg.reach("", after, kept); err != nil {
		return err
	}
	for key := range before {
		if !after[key] {
			e.gone[key] = true
			delete(e.overrides, key)
		}
	}
	e.names = slices.DeleteFunc(e.names, func(name string) bool { return e.gone[Key(name)] })
	e.types.Remove(func(c *markup.Element) bool { return c.Name == "Override" && e.gone[Key(c.Attr("PartName"))] })
	return nil
}

// reach adds to seen the keys of the parts that source leads to.
func (p *Package) reach(source string, seen map[string]bool, follow func(string, Relation) bool) error {
	seen[Key(source)], seen[Key(RelationsPart(source))] = true, true
	relations, err := p.Relations(source)
	for _, r := range relations {
		if err == nil && !seen[Key(r.Target)] && follow(source, r) {
			err = p.reach(r.Target, seen, follow)
		}
	}
	return err
}
