package state

import (
	"bytes"
	"encoding/json"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"allot/internal/testbook"
	"allot/watcher"
)

// The files in testdata are never to be changed, because every later allot must
// read them. A change of format gets new fixtures, and latest then names those.
const latest = "testdata/release2"

func TestEveryFrozenStateIsReadWhole(t *testing.T) {
	for _, path := range []string{"testdata/version1.json", "testdata/release2/state.json"} {
		want := bytes.TrimSpace(testbook.Read(t, path))
		f, err := parse("inbox", want)
		testbook.Check(t, err)
		if got, err := json.Marshal(f); !bytes.Equal(got, want) {
			t.Errorf("%s: got %s, %v", path, got, err)
		}
	}
}

// jsonKeys lists the keys that a value of the type can have, at any depth.
func jsonKeys(t reflect.Type) (keys []string) {
	switch t.Kind() {
	case reflect.Pointer, reflect.Slice, reflect.Map:
		return jsonKeys(t.Elem())
	case reflect.Struct:
		for f := range t.Fields() {
			if key, _, _ := strings.Cut(f.Tag.Get("json"), ","); f.IsExported() {
				keys = append(append(keys, key), jsonKeys(f.Type)...)
			}
		}
	}
	return keys
}

func TestEveryStoredFieldHasAFixture(t *testing.T) {
	for name, stored := range map[string]any{stateFile: Folder{}, healthFile: Health{}, crashFile("crews.xlsx"): crashRecord{}} {
		frozen := string(testbook.Read(t, filepath.Join(latest, name)))
		for _, key := range jsonKeys(reflect.TypeOf(stored)) {
			if !strings.Contains(frozen, `"`+key+`":`) {
				t.Errorf("%s has no %q; freeze a new fixture", name, key)
			}
		}
	}
}

func TestTheSmallFilesAreReadAndWrittenAsFrozen(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{"HOME", "XDG_CACHE_HOME", "LocalAppData"} {
		t.Setenv(name, dir)
	}
	health := Health{"no space left on device", "config.yaml is empty"}
	save, folders := watcher.Version{Size: 6100, Modified: 1, Changed: 2}, []string{"/office/inbox", "/office/night"}
	s := open(t, dir)
	s.SetHealth(health)
	s.BeginWork("crews.xlsx", save, 1)
	Remember(folders)

	recent := filepath.Join(cacheDir(), recentFile)
	for _, path := range []string{filepath.Join(dir, private, healthFile), filepath.Join(dir, private, crashFile("crews.xlsx")), recent} {
		if got := testbook.Read(t, path); !bytes.Equal(got, testbook.Read(t, filepath.Join(latest, filepath.Base(path)))) {
			t.Errorf("%s is now written as %s; freeze a new fixture", filepath.Base(path), got)
		}
	}
	if got, crashes := readHealth(filepath.Join(dir, private)), s.Crashes("crews.xlsx", save); got != health || crashes != 2 {
		t.Errorf("got %+v and %d crashes", got, crashes)
	}
	for _, path := range []string{"testdata/version1-watched.txt", "testdata/release2/watched.txt"} {
		if testbook.Write(t, recent, testbook.Read(t, path)); !slices.Equal(Recent(), folders) {
			t.Errorf("%s: got %q", path, Recent())
		}
	}
}
