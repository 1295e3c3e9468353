// Package state keeps what a watcher knows of a folder: its lock, what became
// of each file, and which files were being solved when the process last crashed.
//
// All of it can be lost without harm. Without it a watcher takes the folder for a new one:
// it solves every file once more, finds the results up to date, and writes nothing.
package state

import (
	"encoding/json"
	"fmt"
	"maps"
	"time"

	"allot/internal/job"
	"allot/watcher"
)

// version is that of the stored formats.
const version = 1

// Folder is the state of one folder.
type Folder struct {
	Version int               `json:"version"`
	Path    string            `json:"path"`
	Updated time.Time         `json:"updated"`
	LastRun time.Time         `json:"last_run,omitzero"` // scheduled times up to this one are done
	Scope   string            `json:"scope,omitempty"`   // stands for the settings that chose the files
	Files   map[string]*Entry `json:"files"`             // by path within the folder
}

// Entry is what became of a file.
type Entry struct {
	// Of the last job that ended.
	Version  watcher.Version `json:"version"`
	Settings string          `json:"settings,omitempty"` // a [job.Fingerprint]
	Content  string          `json:"content,omitempty"`
	Status   job.Status      `json:"status,omitempty"` // "" for allot's own output
	Output   string          `json:"left,omitempty"`
	Blocker  string          `json:"blocker,omitempty"`
	Lines    []job.Line      `json:"lines,omitempty"`
	At       time.Time       `json:"at,omitzero"`

	// Unfinished is as in [job.Outcome].
	Unfinished string `json:"unfinished,omitempty"`

	// Waiting says why the file has no answer yet, or is "".
	Waiting string `json:"waiting,omitempty"`

	// Existing is the save that the folder held before it was watched, or one whose
	// problem file the planner has deleted. It gets no note that it holds no problem.
	Existing watcher.Version `json:"existing,omitzero"`
	// NoProblem marks a file that holds nothing to solve, and Skipped one left unread.
	NoProblem bool `json:"no_problem,omitempty"`
	Skipped   bool `json:"skipped,omitempty"`
}

// The statuses that only a watcher gives.
const (
	Waiting job.Status = "waiting" // its job is still to come
	Ignored job.Status = "ignored" // it holds no problem or was skipped, and nothing was written for it
)

// Statuses lists those of a planner's file, worst first.
func Statuses() []job.Status {
	return []job.Status{job.Failed, job.Partial, Waiting, job.Solved, Ignored}
}

// CurrentStatus is one of Statuses, or "" for allot's own output.
func (e *Entry) CurrentStatus() job.Status {
	switch {
	case e.Waiting != "":
		return Waiting
	case e.Skipped || e.NoProblem && e.Output == "":
		return Ignored
	}
	return e.Status
}

// NewerError says that a later allot wrote a folder's state.
type NewerError struct {
	Folder  string
	Version int
}

func (e *NewerError) Error() string {
	return fmt.Sprintf("a newer allot has watched %s (its state is of version %d, and this one reads %d): use that allot, or delete %s in the folder %s there",
		e.Folder, e.Version, version, stateFile, private)
}

// parse reads the state of the folder at path. Damaged state is no state: nil.
func parse(path string, data []byte) (*Folder, error) {
	var f Folder
	err := json.Unmarshal(data, &f) // a field of the wrong type does not stop the others
	if f.Version > version {
		return nil, &NewerError{path, f.Version}
	}
	if err != nil || f.Version != version {
		return nil, nil //nolint:nilerr // the state is only a cache
	}
	maps.DeleteFunc(f.Files, func(_ string, e *Entry) bool { return e == nil })
	return &f, nil
}
