package config

import (
	"log/slog"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"allot/internal/testbook"
	"allot/sheets"
	"allot/solve"
)

// The files in testdata are never to be changed, because every later allot must
// read them. A new setting gets a new fixture, and latest then names that.
const latest = "testdata/release2.yaml"

func besideFile(c *Config) func(name string) Path {
	return func(name string) Path { return Path(filepath.Join(filepath.Dir(c.File), name)) }
}

func TestVersion1IsStillRead(t *testing.T) {
	c, err := Source{File: "testdata/version1.yaml"}.Load()
	testbook.Check(t, err)
	path := besideFile(c)
	choices := Choices{solve.Max, solve.Hungarian, new(2), new(3), new(true), new(false), new(true), new(uint64(7)), sheets.BlankZero, 0}
	want := &Config{
		Version: 1, Choices: choices, Output: Output{Out: path("results")}, Backups: 4, Workers: 2,
		Folders: []Folder{
			{Path: path("inbox")},
			{path("night"), new(false), Output{InPlace: new(true)}, Selection{}, "30 2 * * 1-5", "Europe/London", c.Folders[1].Schedule},
		},
		Rules: []Rule{{"sales*.xlsx", choices, Output{path("sales"), new(false)}}},
		Words: map[string][]string{"supply": {"On Hand"}}, Encoding: "windows-1251", LibreOffice: "off",
		Watch:  Watch{2 * time.Second, 250 * time.Millisecond, time.Minute, false},
		Limits: Limits{50 << 20, 3 << 29, 25_000_000, 100, time.Hour, 30 * time.Second, 512 << 20},
		Log:    Log{-4, LogJSON, path("allot.log"), 1 << 20, 2},
		Listen: "127.0.0.1:9180", File: string(path("version1.yaml")),
	}
	if !reflect.DeepEqual(c, want) || c.Folders[1].Schedule == nil {
		t.Errorf("got %+v\nwant %+v", c, want)
	}
}

func TestTheSettingsOfRelease2AreStillRead(t *testing.T) {
	c, err := Source{File: "testdata/release2.yaml"}.Load()
	testbook.Check(t, err)
	path := besideFile(c)
	choices := Choices{solve.Max, solve.NetworkSimplex, new(2), new(3), new(true), new(false), new(true), new(uint64(7)), sheets.BlankError, 90 * time.Second}
	want := &Config{
		Version: 1, Choices: choices, Output: Output{path("results"), new(false)}, Backups: 4, Workers: 2,
		Selection: Selection{[]string{"archive", "*.csv"}, SkipExisting, new(false)},
		Folders: []Folder{{
			path("night"), new(false), Output{path("morning"), new(false)}, Selection{[]string{"20??"}, SolveExisting, new(true)},
			"30 2 * * 5-7", "Europe/London", c.Folders[0].Schedule,
		}},
		Rules: []Rule{{"sales*.xlsx", choices, Output{path("sales"), new(false)}}},
		Words: map[string][]string{"demand": {"call-off"}}, Encoding: "windows-1252", LibreOffice: "off", CBC: CBC(path("tools/cbc")),
		Watch:  Watch{2 * time.Second, 250 * time.Millisecond, time.Minute, false},
		Limits: Limits{50 << 20, 3 << 29, 25_000_000, 100, time.Hour, 30 * time.Second, 512 << 20},
		Log:    Log{slog.LevelWarn, LogJSON, path("allot.log"), 1 << 20, 2},
		Listen: "0.0.0.0:9180", File: string(path("release2.yaml")),
	}
	if !reflect.DeepEqual(c, want) || c.Folders[0].Schedule == nil {
		t.Errorf("got %+v\nwant %+v", c, want)
	}
}

func TestEverySettingHasAFixture(t *testing.T) {
	v, err := parseYAML(testbook.Read(t, latest))
	testbook.Check(t, err)
	for _, key := range Keys() {
		if !v.IsSet(strings.Replace(key, "[]", ".0", 1)) {
			t.Errorf("%s has no %s; freeze a new fixture", latest, key)
		}
	}
}
