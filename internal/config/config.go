// Package config reads config.yaml and the ALLOT_* environment, strictly, and
// says which settings apply to a file.
package config

import (
	"log/slog"
	"runtime"
	"time"

	"allot/sheets"
	"allot/solve"
	"allot/watcher"
)

// Version is that of the file's format.
const Version = 1

// Config is every setting. The key tags are the names in the file, and min and
// max bound a whole number. It is not changed once it is in use.
type Config struct {
	Version int `key:"version"`
	Choices
	Output
	Selection
	Backups int `key:"backups" min:"1"`
	Workers int `key:"workers" max:"1000"`

	Folders []Folder `key:"folders"`
	Rules   []Rule   `key:"rules"`

	Words       map[string][]string `key:"words"`
	Encoding    string              `key:"encoding"`
	LibreOffice string              `key:"libreoffice"`
	CBC         CBC                 `key:"cbc"`

	Watch  Watch   `key:"watch"`
	Limits Limits  `key:"limits"`
	Log    Log     `key:"log"`
	Listen Address `key:"listen"`

	// File is the absolute path that the settings were read from, or "".
	File string

	flags Rule
}

// Choices are the settings that a sheet can also make. A nil or empty field
// makes no choice. The type converts to [sheets.Settings].
type Choices struct {
	Objective    solve.Objective `key:"objective"`
	Method       solve.Method    `key:"method"`
	Alternatives *int            `key:"alternatives" max:"10000"`
	NextBest     *int            `key:"next_best" max:"10000"`
	Steps        *bool           `key:"steps"`
	WhatIf       *bool           `key:"what_if"`
	Fair         *bool           `key:"fair"`
	Seed         *uint64         `key:"seed"`
	Blank        sheets.Blank    `key:"blank"`
	SearchTime   time.Duration   `key:"search_time"`
}

// Output says where results go. The zero value makes no choice.
type Output struct {
	Out     Path  `key:"out"`
	InPlace *bool `key:"in_place"`
}

// Folder is a watched folder.
type Folder struct {
	Path      Path  `key:"path"`
	Recursive *bool `key:"recursive"`
	Output
	Selection
	Cron     string `key:"schedule"`
	Timezone string `key:"timezone"`

	// Schedule is Cron in Timezone, or nil if files are solved as they come.
	Schedule *watcher.Schedule
}

// Deep reports whether subfolders are watched too.
func (f Folder) Deep() bool { return f.Recursive == nil || *f.Recursive }

// Rule holds settings for the files that match a pattern.
type Rule struct {
	Match string `key:"match"`
	Choices
	Output
}

// Watch says how closely folders are watched.
type Watch struct {
	Interval time.Duration `key:"interval"`
	Settle   time.Duration `key:"settle"`
	Patience time.Duration `key:"patience"`
	Events   bool          `key:"events"`
}

// Limits bound what a workbook may take.
type Limits struct {
	FileSize     Size          `key:"file_size"`
	UnzippedSize Size          `key:"unzipped_size"`
	Cells        int           `key:"cells" min:"1"`
	Sheets       int           `key:"sheets" min:"1"`
	Time         time.Duration `key:"time"`
	ConvertTime  time.Duration `key:"convert_time"`
	Memory       Size          `key:"memory"`
}

// Log says what is logged, and where.
type Log struct {
	Level   slog.Level `key:"level"`
	Format  LogFormat  `key:"format"`
	File    Path       `key:"file"`
	MaxSize Size       `key:"max_size"`
	Keep    int        `key:"keep" min:"1"`
}

// LogFormat is how a line of the log is written.
type LogFormat string

// The formats of the log.
const (
	LogText LogFormat = "text"
	LogJSON LogFormat = "json"
)

// Default returns the settings that hold where nothing else is said.
func Default() *Config {
	return &Config{
		Version: Version,
		Backups: 20,
		Watch:   Watch{Interval: time.Second, Settle: 500 * time.Millisecond, Patience: 5 * time.Second, Events: true},
		Limits: Limits{
			FileSize: 500 * Megabyte, UnzippedSize: 4 * Gigabyte, Cells: 50_000_000, Sheets: 1000,
			Time: 5 * time.Minute, ConvertTime: 2 * time.Minute, Memory: 2 * Gigabyte,
		},
		Log: Log{Level: slog.LevelInfo, Format: LogText, MaxSize: 10 * Megabyte, Keep: 5},
	}
}

// WorkerCount is how many workbooks are solved at once.
func (c *Config) WorkerCount() int {
	if c.Workers == 0 {
		return runtime.GOMAXPROCS(0)
	}
	return c.Workers
}
