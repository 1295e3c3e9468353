package job

import (
	"bytes"
	"fmt"
	"reflect"
	"strings"

	"allot/internal/config"
	"allot/internal/safefile"
	"allot/sheets"
)

// stampNote is what a job writes in the stamp of a result. Each field is a hash.
type stampNote struct {
	source   string // of the input's path as seen from the result, and the result's name
	input    string // of the input's bytes
	settings string // of the settings that shaped the result

	// edits is of the planner's last save of this very workbook, or "" if there
	// has been none. Once it is set, the workbook is the planner's for good.
	edits string
}

const noteVersion = "allot/1"

// String gives the note as words, for it lives in an XML document property.
func (n stampNote) String() string {
	return strings.TrimSuffix(fmt.Sprintf("%s source=%s input=%s settings=%s edits=%s", noteVersion, n.source, n.input, n.settings, n.edits), " edits=")
}

// mark is what a file's stamp, or the lack of one, says about it.
type mark struct {
	kind   markKind
	edited bool // saved by someone since allot wrote it
	note   stampNote
}

type markKind int

const (
	noMark      markKind = iota // no stamp
	resultMark                  // a stamp with a job's note
	summaryMark                 // a stamp with no job's note in it
	newerMark                   // a note of a later version
)

func markOf(stamp sheets.Stamp, stamped bool) mark {
	m := mark{edited: stamp.Edited}
	version, rest, _ := strings.Cut(stamp.Note, " ")
	switch {
	case !stamped:
	case version == noteVersion:
		fields := map[string]string{}
		for word := range strings.FieldsSeq(rest) {
			name, value, _ := strings.Cut(word, "=")
			fields[name] = value
		}
		m.kind, m.note = resultMark, stampNote{fields["source"], fields["input"], fields["settings"], fields["edits"]}
	case strings.HasPrefix(version, "allot/"):
		m.kind = newerMark
	default:
		m.kind = summaryMark
	}
	return m
}

// holdsEdits reports whether anyone has ever saved the stamped workbook.
func (m mark) holdsEdits() bool { return m.edited || m.note.edits != "" }

// isUntouched reports whether the file is a result that nobody has ever saved.
func (m mark) isUntouched() bool { return m.kind == resultMark && !m.holdsEdits() }

// shortHash is how many digits of a hash are kept where people see it.
const shortHash = 8

func hashOf(data []byte) string { return string(safefile.DigestOf(data)) }

// settingsHash covers the settings that can change a result. The time limit counts
// only if it cut the work short. Unfinished is as in [Outcome]. Settings that are
// not set are left out, so that adding one to allot does not make every result stale.
func settingsHash(s config.Settings, cutShort bool, unfinished string) string {
	h := &bytes.Buffer{}
	for i, layer := range []sheets.Settings{s.Reading.Flags, s.Reading.Rule, s.Reading.Defaults} {
		layer.SearchTime = 0
		for field, value := range reflect.ValueOf(layer).Fields() {
			if !value.IsZero() {
				fmt.Fprintln(h, i, field.Name, reflect.Indirect(value))
			}
		}
	}
	fmt.Fprintln(h, s.Reading.Words, s.Reading.Encoding)
	if cutShort {
		fmt.Fprintln(h, s.Limits.Time)
	}
	return hashOf(append(h.Bytes(), unfinished...))
}

// Fingerprint changes whenever a job under s might end differently, apart from what [SearchFingerprint] covers.
func Fingerprint(s config.Settings) string {
	return hashOf(fmt.Append(nil, settingsHash(s, false, ""), s.Limits, s.Reading.LibreOffice, s.Out, s.InPlace))
}
