package job

import (
	"archive/zip"
	"bytes"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"allot/internal/config"
	"allot/internal/testbook"
	"allot/sheets"
	"allot/solve"
	"allot/watcher"
)

// The files in testdata are as allot once wrote them, and must never be made
// anew. A change of format gets new fixtures beside them, and latest then names those.
const latest = "testdata/release2/"

// storedStamp is the stamp of a workbook as it lies in the document's properties.
type storedStamp struct {
	version string
	fields  []string
	Note    string
	Sheets  []string
}

func stampIn(t *testing.T, workbook []byte) (s storedStamp) {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(workbook), int64(len(workbook)))
	testbook.Check(t, err)
	properties, err := fs.ReadFile(archive, "docProps/custom.xml")
	testbook.Check(t, err)
	var text []byte
	for _, piece := range regexp.MustCompile(`name="allot\.stamp\.\d+"[^>]*><[^>]*>([^<]*)`).FindAllSubmatch(properties, -1) {
		text = append(text, piece[1]...)
	}
	version, body, _ := strings.Cut(string(text), ":")
	record, err := base64.StdEncoding.DecodeString(body)
	var fields map[string]any
	testbook.Check(t, errors.Join(err, json.Unmarshal(record, &s), json.Unmarshal(record, &fields)))
	s.version, s.fields = version, slices.Sorted(maps.Keys(fields))
	return s
}

// wantOnlyNewResultSheets checks that a workbook which was solved again has the
// planner's sheets, and the result sheets of this solve alone.
func (d folder) wantOnlyNewResultSheets(name string, planners ...string) {
	d.Helper()
	got := slices.Sorted(maps.Keys(testbook.Texts(d.path(name))))
	want := slices.Concat(stampIn(d.T, d.read(name)).Sheets, planners)
	if slices.Sort(want); !slices.Equal(got, want) {
		d.Errorf("the sheets are %q, want %q", got, want)
	}
}

func TestWhatIsWrittenHasTheFormOfTheLatestFixtures(t *testing.T) {
	d := newFolder(t)
	d.write("a.xlsx", testbook.Read(t, "testdata/version1/input.xlsx"))
	d.run("a.xlsx")
	written := map[string][]byte{"result.xlsx": d.read("a.solved.xlsx")}
	d.write("a.solved.xlsx", testbook.Read(t, latest+"edited.xlsx"))
	d.run("a.solved.xlsx")
	_, err := WriteSummary(d.path("summary.xlsx"), "Title", []FileSummary{{File: "a.xlsx", Lines: []Line{{Status: Failed}}}}, nil)
	testbook.Check(t, err)
	written["edited-and-solved.xlsx"], written["summary.xlsx"] = d.read("a.solved.xlsx"), d.read("summary.xlsx")
	for name, workbook := range written {
		got, want := stampIn(t, workbook), stampIn(t, testbook.Read(t, latest+name))
		if got.version != want.version || got.Note != want.Note || !slices.Equal(got.fields, want.fields) {
			t.Errorf("the stamp of %s is now %+v, and was %+v; freeze new fixtures", name, got, want)
		}
	}

	frozen := string(testbook.Read(t, latest+"broken.problem.txt"))
	text := frozen[:strings.LastIndex(frozen, "\n[")]
	if got := signed(text, "broken.xlsx", Task{}.source("broken.xlsx", "broken.problem.txt")); got != frozen {
		t.Errorf("freeze new fixtures, because a problem file is now written as\n%s", got)
	}
}

func TestFrozenResultsBesideTheirInput(t *testing.T) {
	for _, release := range []string{"version1", "release2"} {
		t.Run(release, func(t *testing.T) {
			d := newFolder(t)
			d.write("a.xlsx", testbook.Read(t, "testdata/version1/input.xlsx"))
			d.write("a.solved.xlsx", testbook.Read(t, "testdata/"+release+"/result.xlsx"))
			d.hasEffect(UpToDate, "a.xlsx")
			d.hasEffect(PassedOver, "a.solved.xlsx")
			if o, ok := FindOutput(d.dir, "", "a.solved.xlsx"); !ok || o.Input != d.path("a.xlsx") {
				t.Errorf("clean finds %+v", o)
			}
			edited := testbook.Edit(t, d.path("a.solved.xlsx"), 22)
			for _, save := range [][]byte{edited, testbook.WithoutProperties(t, edited)} {
				d.write("a.solved.xlsx", save)
				d.solves("a.solved.xlsx", "a.solved.xlsx", 22)
				d.wantOnlyNewResultSheets("a.solved.xlsx", "Costs")
			}
		})
	}
}

// The first was changed and then saved by LibreOffice, and the second is what allot made of it.
func TestFrozenResultsThatAPlannerHasEdited(t *testing.T) {
	for name, effect := range map[string]Effect{"edited.xlsx": Done, "edited-and-solved.xlsx": UpToDate} {
		t.Run(name, func(t *testing.T) {
			d := newFolder(t)
			d.write("a.solved.xlsx", testbook.Read(t, "testdata/release2/"+name))
			d.save("a.xlsx", 33)
			d.solves("a.xlsx", "a.solved.2.xlsx", 33)
			d.hasEffect(effect, "a.solved.xlsx")
			d.solves("a.solved.xlsx", "a.solved.xlsx", 22, named)
			d.wantOnlyNewResultSheets("a.solved.xlsx", "Costs")
		})
	}
}

func TestFrozenWorkbooksThatWereSolvedInPlace(t *testing.T) {
	for name, want := range map[string]string{
		"transport.xlsx": "transport optimal 28005.5", "network.xlsx": "network optimal 22536", "rules.xlsx": "assignment optimal 460",
		"model.xlsx": "model optimal 781850", "no-plan.xlsx": "assignment infeasible <nil>",
	} {
		t.Run(name, func(t *testing.T) {
			d, frozen := newFolder(t), testbook.Read(t, "testdata/release2/"+name)
			d.write(name, frozen)
			planners := testbook.Texts(d.path(name))
			for _, sheet := range stampIn(t, frozen).Sheets {
				delete(planners, sheet)
			}
			d.hasEffect(UpToDate, name, inPlace)
			problems := d.run(name, inPlace, named).Report.Problems
			if len(problems) != 1 || fmt.Sprintf("%s %s %v", problems[0].Kind, problems[0].Status, problems[0].Total) != want || problems[0].Reading != Sure {
				t.Fatalf("got %+v, want %s", problems, want)
			}
			d.wantOnlyNewResultSheets(name, slices.Collect(maps.Keys(planners))...)
			texts := testbook.Texts(d.path(name))
			for sheet, text := range planners {
				if texts[sheet] != text {
					t.Errorf("the sheet %s has changed", sheet)
				}
			}
		})
	}
}

func TestFrozenSummariesAreNoInputsAndAreReplaced(t *testing.T) {
	d := newFolder(t)
	for _, release := range []string{"version1", "release2"} {
		d.write("night.xlsx", testbook.Read(t, "testdata/"+release+"/summary.xlsx"))
		d.hasEffect(PassedOver, "night.xlsx")
		if path, err := WriteSummary(d.path("night.xlsx"), "Title", nil, nil); err != nil || path != d.path("night.xlsx") {
			t.Errorf("%s: the new summary went to %s, %v", release, path, err)
		}
	}
}

// A backup is a plain copy, so its name is all the format that it has.
func TestBackupsKeepTheFormOfTheirNames(t *testing.T) {
	d := newFolder(t)
	const frozen = "2026-12-01 02.30.01.250Z 2a1375d8.xlsx"
	d.write(".allot/backups/a.xlsx/"+frozen, nil)
	d.save("a.xlsx", 12)
	d.run("a.xlsx", inPlace, func(t *Task) { t.Settings.Backups = 1 })
	form := regexp.MustCompile(`^\d{4}-\d\d-\d\d \d\d\.\d\d\.\d\d\.\d{3}Z [0-9a-f]{8}\.xlsx$`)
	if b := d.backups("a.xlsx"); len(b) != 1 || filepath.Base(b[0]) == frozen || !form.MatchString(filepath.Base(b[0])) {
		t.Errorf("the backups are %q", b)
	}
}

// Results that planners have kept hold these very words and hashes.
func TestVersion1OfTheNote(t *testing.T) {
	const text = "allot/1 source=a input=b settings=c edits=d"
	n := stampNote{"a", "b", "c", "d"}
	if m := markOf(sheets.Stamp{Note: text}, true); n.String() != text || m != (mark{kind: resultMark, note: n}) {
		t.Errorf("wrote %q and read %+v", n, m)
	}
	if m := markOf(sheets.Stamp{Note: "allot/2 source=a"}, true); m.kind != newerMark || m.isUntouched() {
		t.Errorf("a newer note was read as %+v", m)
	}
	s := config.Settings{Reading: sheets.Options{Rule: sheets.Settings{Method: solve.Ones, Steps: new(false)}}}
	if got := settingsHash(s, false, ""); got != "c6dab0550c9b409539fef237" {
		t.Errorf("the settings hash to %s, so every result would be written again", got)
	}
	s.Reading = sheets.Options{Words: map[string][]string{"supply": {"on hand"}}, Encoding: "windows-1252", Flags: sheets.Settings{
		Objective: solve.Max, Method: solve.Ones, Alternatives: new(2), NextBest: new(3), Steps: new(true), WhatIf: new(true),
		Fair: new(true), Seed: new(uint64(7)), Blank: sheets.BlankZero, SearchTime: time.Second,
	}}
	if got := settingsHash(s, true, "9a1e"); got != "6a5084bfda0d3c9c5f30312f" {
		t.Errorf("all the settings together hash to %s", got)
	}
}

func TestProblemFilesOfEveryVersionAreStillKnown(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*/*" + problemSuffix)
	if len(paths) < 5 {
		t.Fatalf("the fixtures are %q", paths)
	}
	for _, path := range paths {
		t.Run(path, func(t *testing.T) {
			d, name, frozen := newFolder(t), filepath.Base(path), testbook.Read(t, path)
			input := strings.NewReplacer("broken"+problemSuffix, "broken.xlsx", "notes"+problemSuffix, "notes.csv").Replace(name)
			d.write(name, frozen)
			if o, ok := FindOutput(d.dir, "", name); !ok || o.Input != d.path(input) {
				t.Errorf("clean finds %+v", o)
			}
			d.write(input, []byte(",X,Y\nA,1,2\nB,3,9\n"))
			d.run(input)
			d.wantNames(input, ResultName(input))

			d.write(name, append(bytes.Clone(frozen), "Ask Ann.\n"...))
			d.write("copy"+problemSuffix, frozen)
			d.remove(input)
			RemoveOrphanProblemFiles(d.dir, "", watcher.Filter{})
			d.wantNames(name, "copy"+problemSuffix, ResultName(input))
		})
	}
}

func TestAProblemFileIsKnownInAnyLanguageAndForAnyName(t *testing.T) {
	const text = "allot konnte die Datei nicht lösen.\n\n[allot/2 \"b.xlsx\" 1 2]\n"
	for _, name := range []string{"a.xlsx", `Plan "Süd" [2].xlsx`, "two\nlines.csv", "\xff.xlsx"} {
		content := signed(text, name, "c0ffee")
		if input, source := signature(content); input != name || source != "c0ffee" {
			t.Errorf("got %q and %q from\n%s", input, source, content)
		}
		newer := text + strings.Replace(content[len(text):], "allot/2", "allot/3", 1)
		for _, other := range []string{"Ann: " + content, newer} {
			if input, _ := signature(other); input != "" {
				t.Errorf("this was taken for allot's own:\n%s", other)
			}
		}
	}
}
