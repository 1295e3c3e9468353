package config

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"time"
	_ "time/tzdata" // Windows has no zone database

	"github.com/spf13/viper"

	"allot/sheets"
	"allot/watcher"
)

// FileName is the file that is looked for in the working directory.
const FileName = "config.yaml"

// Source says where settings come from. It can be loaded again and again.
type Source struct {
	File  string            // must exist; "" is FileName, if there is one
	Flags map[string]string // those that were given, by name
}

// Path is the file that Load reads, if it exists.
func (s Source) Path() string { return cmp.Or(s.File, FileName) }

// Load reads and checks the file, the environment and the flags.
func (s Source) Load() (*Config, error) {
	c := Default()
	text, err := os.ReadFile(s.Path())
	switch {
	case err == nil:
		if err := c.readFile(s.Path(), text); err != nil {
			return nil, fmt.Errorf("%s: %w", s.Path(), err)
		}
	case s.File != "" || !errors.Is(err, fs.ErrNotExist):
		return nil, fmt.Errorf("cannot read the settings: %w", err)
	}
	if err := c.readEnvironment(); err != nil {
		return nil, err
	}
	if err := c.readFlags(s.Flags); err != nil {
		return nil, err
	}
	return c, nil
}

func (c *Config) readFile(path string, text []byte) (err error) {
	if c.File, err = filepath.Abs(path); err != nil {
		return err
	}
	v, err := parseYAML(text)
	if err != nil {
		return fmt.Errorf("%w (it must be YAML, saved as UTF-8, with Windows paths in single quotes)", cmp.Or(errors.Unwrap(err), err))
	}
	// Before anything else, since a later format may have keys that this one lacks.
	if version := v.GetInt("version"); version > Version {
		return fmt.Errorf("it is of version %d, and this allot reads up to version %d: install a newer allot", version, Version)
	}
	d := decoder{base: filepath.Dir(c.File)}
	for _, key := range slices.Sorted(slices.Values(v.AllKeys())) {
		if err := d.decode(reflect.ValueOf(c).Elem(), nested(key, v.Get(key)), "", ""); err != nil {
			return err
		}
	}
	return c.check()
}

func parseYAML(text []byte) (*viper.Viper, error) {
	v := viper.New()
	v.SetConfigType("yaml")
	return v, v.ReadConfig(bytes.NewReader(text))
}

func (c *Config) readEnvironment() error {
	for _, key := range Keys() {
		name := "ALLOT_" + strings.ToUpper(strings.ReplaceAll(key, ".", "_"))
		text := os.Getenv(name)
		if text == "" || key == "version" { // ALLOT_VERSION is likelier to be an installer's
			continue
		}
		before := c.Output
		if err := (decoder{}).decode(reflect.ValueOf(c).Elem(), nested(key, text), "", ""); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		if c.Out != before.Out {
			c.InPlace = nil // or the file's in_place would defeat ALLOT_OUT
		}
	}
	return c.Selection.check()
}

// readFlags takes the flags that are settings and passes over the others.
func (c *Config) readFlags(flags map[string]string) error {
	given := struct {
		*Rule
		Workers int `key:"workers" max:"1000"`
	}{&c.flags, c.Workers}
	v := reflect.ValueOf(&given).Elem()
	for _, f := range fieldsOf(v.Type()) {
		name := strings.ReplaceAll(f.Tag.Get("key"), "_", "-")
		if text, ok := flags[name]; ok {
			if err := (decoder{}).decode(v.FieldByIndex(f.Index), text, "--"+name, f.Tag); err != nil {
				return err
			}
		}
	}
	c.Workers = given.Workers
	return nil
}

// check finds the faults that no single value shows, and parses the schedules.
func (c *Config) check() error {
	if err := cmp.Or(c.Output.check(), c.Selection.check()); err != nil {
		return err
	}
	for _, meaning := range slices.Sorted(maps.Keys(c.Words)) {
		if !slices.Contains(sheets.Meanings(), meaning) {
			return fmt.Errorf("words.%s is not a meaning that allot knows; those are %s", meaning, strings.Join(sheets.Meanings(), ", "))
		}
	}
	for i, r := range c.Rules {
		if err := checkPattern(r.Match); err != nil {
			return fmt.Errorf("rules[%d]: match: %w", i+1, err)
		}
		if err := r.check(); err != nil {
			return fmt.Errorf("rules[%d]: %w", i+1, err)
		}
	}
	for i := range c.Folders {
		f := &c.Folders[i]
		err := cmp.Or(f.Output.check(), f.Selection.check(), f.parseSchedule())
		if f.Path == "" {
			err = errors.New("path is missing")
		} else if slices.ContainsFunc(c.Folders[:i], func(earlier Folder) bool { return earlier.Path.Is(string(f.Path)) }) {
			err = errors.New(string(f.Path) + " is listed twice")
		}
		if err != nil {
			return fmt.Errorf("folders[%d]: %w", i+1, err)
		}
	}
	return nil
}

// CheckLog refuses a log file that would be written into, or rotated over,
// something else. Only a watcher logs to a file, so Load does not ask.
func (c *Config) CheckLog() error {
	file := c.Log.File
	info, err := os.Stat(string(file))
	isFolder := err == nil && info.IsDir() || slices.ContainsFunc(c.Folders, func(f Folder) bool {
		return file.Is(string(f.Path)) || slices.ContainsFunc(c.Outs(f.Output), file.Is)
	})
	switch {
	case file == "":
	case isFolder:
		return fmt.Errorf("log.file: %s is a folder; name a file, such as %s", file, filepath.Join(string(file), "allot.log"))
	case file.Is(c.File) || sheets.Supported(string(file)):
		return fmt.Errorf("log.file: %s is no place for a log; name a file such as allot.log", file)
	}
	return nil
}

func (o Output) check() error {
	if o.Out != "" && o.inPlace() {
		return errors.New("out and in_place cannot both be set")
	}
	return nil
}

func (f *Folder) parseSchedule() error {
	zone, err := time.LoadLocation(cmp.Or(f.Timezone, "Local"))
	if err != nil {
		return fmt.Errorf("timezone: %q is not a zone such as Europe/Paris", f.Timezone)
	}
	if f.Cron == "" {
		return nil
	}
	if f.Schedule, err = watcher.ParseSchedule(f.Cron, zone); err != nil {
		return fmt.Errorf(`schedule: %q is not a cron line such as "30 2 * * 1-5": %w`, f.Cron, err)
	}
	return nil
}
