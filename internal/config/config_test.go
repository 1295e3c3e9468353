package config

import (
	"path/filepath"
	"reflect"
	"regexp"
	"strings"
	"testing"
	"time"

	"allot/internal/testbook"
	"allot/sheets"
	"allot/solve"
)

func load(t *testing.T, text string, flags map[string]string) (*Config, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), FileName)
	testbook.Write(t, path, []byte(text))
	return Source{File: path, Flags: flags}.Load()
}

func TestMistakesNameThemselves(t *testing.T) {
	for text, want := range map[string]string{
		"metod: auto":                                  "metod is not a setting",
		"exclude: ['[']":                               `exclude: "[" is not a pattern`,
		"folders: [{path: a, existing: old}]":          "is not one of solve, skip",
		"metod:":                                       "metod is not a setting",
		"watch: {setle: 1s}":                           "watch.setle is not a setting; those that can stand there are interval, settle,",
		"watch: {settle: 5}":                           `watch.settle: "5" is not a length of time with its unit`,
		"watch: {interval: 0s}":                        "watch.interval",
		"watch: 5s":                                    "watch takes settings of its own",
		"workers: 2.9":                                 `workers: "2.9" is not a whole number`,
		"alternatives: 10001":                          `alternatives: "10001" is not a whole number from 0 to 10000`,
		"rules: [{match: a, next_best: 1e9}]":          "from 0 to 10000",
		"workers: true":                                "workers",
		"workers: [1]":                                 "workers takes a single value",
		"next_best: -1":                                "next_best",
		"backups: 0":                                   "1 or more",
		"method: hungarain":                            "is not one of auto, hungarian,",
		"steps: perhaps":                               "neither true nor false",
		"limits: {file_size: 100}":                     "limits.file_size",
		"log: {level: loud}":                           "log.level",
		"listen: somewhere":                            "listen",
		`out: "C:\new\table"`:                          "single quotes",
		`out: "C:\Users"`:                              "single quotes",
		"{out: a, in_place: true}":                     "cannot both be set",
		"folders: inbox":                               "folders takes a list",
		"folders: [a, a]":                              "folders[2]",
		"folders: [{out: a}]":                          "folders[1]: path is missing",
		"folders: [{path: a, shedule: }]":              "folders[1].shedule is not a setting",
		"folders: [{path: a, schedule: nightly}]":      `schedule: "nightly"`,
		"folders: [{path: a, timezone: Mars/Olympus}]": "Mars/Olympus",
		"rules: [{method: ones}]":                      "rules[1]: match",
		"rules: [{match: '[a'}]":                       "rules[1]: match",
		"words: {suply: [stock]}":                      "words.suply is not a meaning",
		"{version: 2, brand_new: 1}":                   "install a newer allot",
	} {
		if _, err := load(t, text, nil); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), FileName) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}

func TestEachLayerReachesTheSheetApart(t *testing.T) {
	t.Setenv("ALLOT_METHOD", "bradford")
	t.Setenv("ALLOT_LIMITS_TIME", "90s")
	c, err := load(t, `
method: ones
objective: min
out: all
rules:
  - {match: "Sales*.XLSX", objective: max}
  - {match: "north/**", objective: min, steps: yes, in_place: true}
`, map[string]string{"next-best": "0", "workers": "3", "json": "true"})
	testbook.Check(t, err)

	s := c.For("/office/North/2026/sales 1.xlsx", Output{Out: "/folder"})
	want := [3]sheets.Settings{{NextBest: new(0)}, {Objective: solve.Max, Steps: new(true)}, {Objective: solve.Min, Method: solve.Bradford}}
	if got := [3]sheets.Settings{s.Reading.Flags, s.Reading.Rule, s.Reading.Defaults}; !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
	if !s.InPlace || s.Out != "" || s.Limits.Time != 90*time.Second || c.WorkerCount() != 3 {
		t.Errorf("got %+v with %d workers", s, c.WorkerCount())
	}
	if out := c.For("/office/a.xlsx", Output{Out: "/folder"}).Out; out != "/folder" {
		t.Errorf("a folder's out gave %q", out)
	}
	if out := c.For("/office/a.xlsx", Output{}).Out; out != filepath.Join(filepath.Dir(c.File), "all") {
		t.Errorf("the file's out gave %q", out)
	}
}

func TestABadVariableNamesItself(t *testing.T) {
	t.Setenv("ALLOT_WATCH_SETTLE", "5")
	if _, err := load(t, "", nil); err == nil || !strings.Contains(err.Error(), "ALLOT_WATCH_SETTLE") {
		t.Errorf("got %v", err)
	}
}

func TestPatterns(t *testing.T) {
	for pattern, want := range map[string]bool{
		"*.xlsx": true, "a.xlsx": true, "west/*": true, "north/**": true, "north/**/a.*": true, "west/**/a.xlsx": true,
		"north/*": false, "*.csv": false, "west": false, "south/**": false,
	} {
		if got := matches(pattern, "/office/north/west/A.xlsx"); got != want {
			t.Errorf("%s: got %v", pattern, got)
		}
	}
}

func TestListeningIsOnLoopbackUnlessAHostIsNamed(t *testing.T) {
	for text, want := range map[string]Address{"9180": "127.0.0.1:9180", ":9180": "127.0.0.1:9180", "0.0.0.0:9180": "0.0.0.0:9180"} {
		if got, err := parseAddress(text); got != want {
			t.Errorf("%s: got %q, %v", text, got, err)
		}
	}
}

func TestNotepadsEncodings(t *testing.T) {
	for _, text := range []string{"\ufeffworkers: 3\r\n", "\xff\xfew\x00o\x00r\x00k\x00e\x00r\x00s\x00:\x00 \x003\x00"} {
		if c, err := load(t, text, nil); err != nil || c.Workers != 3 {
			t.Errorf("%q: got %+v, %v", text, c, err)
		}
	}
}

func TestTheShippedFileShowsTheDefaultsAndSoundExamples(t *testing.T) {
	text := string(testbook.Read(t, "../../config.yaml"))
	c, err := load(t, text, nil)
	testbook.Check(t, err)
	want := Default()
	want.File, want.Choices = c.File, Choices{Method: solve.Auto, Alternatives: new(5), NextBest: new(5)}
	if !reflect.DeepEqual(c, want) {
		t.Errorf("got %+v, want %+v", c, want)
	}

	text = regexp.MustCompile(`(?m)^( *)# ( *(?:- )?[a-z_]+:)`).ReplaceAllString(text, "$1$2")
	c, err = load(t, strings.Replace(text, "\nin_place:", "\n#", 1), nil)
	if err != nil || len(c.Folders) != 2 || len(c.Rules) != 2 {
		t.Errorf("with its examples switched on: got %+v, %v", c, err)
	}
}

func TestExclusionsAddUpAndStayWithinTheFolder(t *testing.T) {
	c, err := load(t, "exclude: '*.csv'\nexisting: skip\nfolders: [{path: archive/in, exclude: [Archive/**, '20??/', north/old*], existing: solve}]", nil)
	testbook.Check(t, err)
	s := c.SelectionFor(c.Folders[0])
	for path, want := range map[string]bool{
		"a.xlsx": false, "sub/A.CSV": true, "archive": true, "north/2019": true, "north/old.xlsx": true, "south/old.xlsx": false,
	} {
		if s.Excludes(filepath.FromSlash(path)) != want {
			t.Errorf("%s: want %v", path, want)
		}
	}
	if s.Existing != SolveExisting || c.SelectionFor(Folder{}).Existing != SkipExisting || !s.LeavesNotes() {
		t.Errorf("got %+v", s)
	}
}

func TestALogFileMustNotBeSomethingElse(t *testing.T) {
	for file, sound := range map[string]bool{"allot.log": true, "in/allot.log": true, ".": false, "in": false, "out": false, FileName: false, "a.xlsx": false} {
		c, err := load(t, "folders: [{path: in, out: out}]\nlog: {file: "+file+"}", nil)
		testbook.Check(t, err)
		if err := c.CheckLog(); (err == nil) != sound {
			t.Errorf("%s: got %v", file, err)
		}
	}
}

func TestTheFoldersOfABrokenFileAreSalvaged(t *testing.T) {
	const folders = "folders:\n  - north\n\n# The other depot\n  - path: south\n    recursive: perhaps\n"
	for _, text := range []string{"metod: ones\n" + folders, folders + "watch: {settle", "rules: [\n" + folders + "workers: 2"} {
		path := filepath.Join(t.TempDir(), FileName)
		testbook.Write(t, path, []byte(text))
		if got := (Source{File: path}).Salvage().Folders; len(got) != 2 || got[1].Path != Path(filepath.Join(filepath.Dir(path), "south")) {
			t.Errorf("%q: got %+v", text, got)
		}
	}
}
