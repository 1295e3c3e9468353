package job

import (
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"strings"

	"allot/internal/safefile"
)

// largestProblemFile is more than any that allot writes.
const largestProblemFile = 64 << 10

// explain leaves a problem file for the planner, who reads no log.
func (j *job) explain(r *refusal) {
	name, err := j.dest.writeProblemFile(r.message)
	if err != nil {
		slog.Warn("cannot write a problem file", "file", j.File(), "error", err)
		j.outcome.Retry = true
		return
	}
	j.outcome.Left = j.dest.path(name)
}

func (d *destination) writeProblemFile(message string) (string, error) {
	if err := d.open(); err != nil {
		return "", err
	}
	for _, name := range problemNames(d.in.name) {
		text := fmt.Sprintf("allot could not solve %s.\n\n%s\n\nThe file has not been changed. Any result that you see for it is from an earlier save.\n%s",
			d.in.name, message, d.signature(name))
		switch info, held, ours := d.problemFile(name); {
		case held == text:
			return name, nil
		case info == nil:
			return name, d.dir.Write(name, []byte(text), d.in.rights, safefile.Absent)
		case ours:
			return name, d.dir.Write(name, []byte(text), d.in.rights, safefile.DigestOf([]byte(held)))
		}
	}
	return "", errors.New("other files have its names")
}

// signature ends a problem file, and says whose it is.
func (d *destination) signature(name string) string {
	return fmt.Sprintf("This note goes away once the file solves. [%s]\n", d.source(name))
}

// problemFile looks at what has this name, and whether it is the input's problem file.
func (d *destination) problemFile(name string) (info fs.FileInfo, text string, ours bool) {
	info, err := d.dir.Lstat(name)
	if err != nil || !isFile(info) || info.Size() > largestProblemFile {
		return info, "", false
	}
	data, err := d.dir.ReadFile(name)
	return info, string(data), err == nil && strings.HasSuffix(string(data), d.signature(name))
}

func (d *destination) removeProblemFiles() {
	for _, name := range problemNames(d.in.name) {
		if _, _, ours := d.problemFile(name); ours {
			_ = d.dir.Remove(name) // the next job tries again
		}
	}
}
