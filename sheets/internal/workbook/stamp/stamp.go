// Package stamp keeps a record in each workbook that we write, so that it is
// known again wherever it is copied and whatever saves it next. The record is
// in custom document properties, which Excel, LibreOffice and SharePoint keep.
// For the programs that drop those, there is a spare in hidden defined names.
package stamp

import (
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"allot/sheets/internal/workbook/markup"
	"allot/sheets/internal/workbook/opc"
	"allot/sheets/internal/workbook/xlsx"
)

const (
	version   = 1
	prefix    = "allot.stamp." // of the properties, which are numbered from 1
	pieceSize = 250            // Excel allows 255 characters in a property, or in a text in a formula
	sealBytes = 16             // of a SHA-256 sum

	userDefined = "{D5CDD505-2E9C-101B-9397-08002B2CF9AE}" // the set that custom properties belong to
	contentType = "application/vnd.openxmlformats-officedocument.custom-properties+xml"

	relation, strictRelation = "custom-properties", "customProperties"
)

// ErrNewer means that a later version of allot wrote the stamp.
var ErrNewer = errors.New("the stamp is of a newer version")

// Stamp is the record.
type Stamp struct {
	Note   string   `json:"note"`   // the caller's
	Sheets []string `json:"sheets"` // the names of those we drew
	Seal   string   `json:"seal"`   // of the package as we wrote it

	// Tables has the number of columns in each Excel table that we drew, by its
	// sheet. Stamps of version 1 are valid with or without it.
	Tables map[string]int `json:"tables,omitempty"`
}

// Seal returns a digest of a package's directory that changes when the workbook
// does. It leaves out what SharePoint rewrites in a file that nobody has edited.
func Seal(entries []opc.Entry) string {
	var lines []string
	for _, e := range entries {
		key := opc.Key(e.Name)
		top, _, _ := strings.Cut(key, "/")
		if !strings.HasSuffix(key, ".rels") && !slices.Contains(unsealed, top) {
			lines = append(lines, fmt.Sprintf("%s %d %08x\n", key, e.Size, e.Checksum))
		}
	}
	slices.Sort(lines)
	sum := sha256.Sum256([]byte(strings.Join(lines, "")))
	return hex.EncodeToString(sum[:sealBytes])
}

// unsealed are the parts and folders that the seal leaves out.
var unsealed = []string{"[content_types].xml", "docprops", "docmetadata", "customxml", "[trash]"}

// properties returns the name and tree of the part with the custom properties.
// The tree is nil if there is no such part, and the name is "" if no relation leads to one.
func properties(pkg *opc.Package) (name string, tree *markup.Element, err error) {
	top, err := pkg.Relations("")
	name = top.Target(relation, strictRelation)
	if err == nil {
		tree, err = pkg.OptionalTree(name, "Properties")
	}
	return name, tree, err
}

// Read returns a package's stamp, or nil if it has none that can be read.
func Read(pkg *opc.Package) (*Stamp, error) {
	_, tree, err := properties(pkg)
	if err != nil {
		return nil, err
	}
	pieces := map[string]string{}
	for _, property := range tree.All() {
		if number, ours := strings.CutPrefix(property.Attr("name"), prefix); ours && len(property.Children) > 0 {
			pieces[number] = strings.TrimSpace(property.Children[0].Text)
		}
	}
	if s, err := decode(pieces); s != nil || err != nil {
		return s, err
	}
	if index, err := xlsx.ReadIndex(pkg); err == nil {
		return decode(index.SparePieces())
	}
	return nil, nil
}

// decode reads a stamp from its pieces, which are numbered from 1.
func decode(pieces map[string]string) (*Stamp, error) {
	var text strings.Builder
	for n := range len(pieces) {
		text.WriteString(pieces[strconv.Itoa(n+1)])
	}
	head, body, _ := strings.Cut(text.String(), ":")
	written, _ := strconv.Atoi(head)
	if written > version {
		return nil, ErrNewer
	}
	var s *Stamp
	if record, err := base64.StdEncoding.DecodeString(body); err == nil && written == version && json.Unmarshal(record, &s) == nil {
		return s, nil
	}
	return nil, nil
}

// Pieces returns the stamp as it is stored. It is in base64 because programs trim,
// wrap and unescape other text.
func (s Stamp) Pieces() (pieces []string) {
	record, _ := json.Marshal(s) // Strings and numbers cannot fail.
	text := base64.StdEncoding.AppendEncode(fmt.Appendf(nil, "%d:", version), record)
	for piece := range slices.Chunk(text, pieceSize) {
		pieces = append(pieces, string(piece))
	}
	return pieces
}

// Write seals the copy that e has made of pkg and stamps it, in place of any
// earlier stamp. It is the last edit.
func (s Stamp) Write(e *opc.Editor, pkg *opc.Package, d xlsx.Dialect) error {
	s.Seal = Seal(e.Entries())
	pieces := s.Pieces()
	name, tree, err := properties(pkg)
	if err == nil && name == "" {
		name = e.UsualName("docProps/custom")
		_, err = e.Relate("", d.Relation(d.Either(relation, strictRelation)), name)
	}
	types := d.Namespace("officeDocument", "docPropsVTypes")
	if err == nil && tree == nil {
		tree, err = markup.Parse(markup.Declaration + `<Properties xmlns="` +
			d.Namespace("officeDocument", d.Either(relation, strictRelation)) + `" xmlns:vt="` + types + `"/>`)
	}
	if err != nil {
		return err
	}

	tree.Remove(func(property *markup.Element) bool { return strings.HasPrefix(property.Attr("name"), prefix) })
	lastID := 1 // The IDs of custom properties begin at 2.
	for _, property := range tree.Children {
		id, _ := property.Int("pid")
		lastID = max(lastID, id)
	}
	declaration := ""
	if tree.Attr("xmlns:vt") != types {
		declaration = ` xmlns:vt="` + types + `"`
	}
	for i, piece := range pieces {
		tree.Append(fmt.Sprintf(`<property fmtid="%s" pid="%d" name="%s%d"><vt:lpwstr%s>%s</vt:lpwstr></property>`,
			userDefined, lastID+i+1, prefix, i+1, declaration, piece))
	}
	e.SetType(name, contentType)
	e.Put(name, opc.Compress(tree.AppendDocument))
	return nil
}
