package job

import (
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"regexp"
	"strconv"
	"strings"

	"allot/internal/catalogue"
	"allot/internal/safefile"
)

// largestProblemFile is more than any that allot writes.
const largestProblemFile = 64 << 10

// mostSkippedListed keeps the note short.
const mostSkippedListed = 5

func noProblemText(input string, skipped []Skipped) string {
	var lines strings.Builder
	for _, s := range skipped[:min(len(skipped), mostSkippedListed)] {
		fmt.Fprintf(&lines, "  %s\n", catalogue.ProblemFileSheet.With(s.Sheet, s.Reason))
	}
	if more := len(skipped) - mostSkippedListed; more > 0 {
		fmt.Fprintf(&lines, "  %s\n", catalogue.ProblemFileMoreSheets.With(catalogue.Count(more)))
	}
	return catalogue.ProblemFileNoProblem.With(input, lines.String())
}

// signed ends the text of a problem file with a line by which allot knows it
// again in any language. The line has the version of the format, the input's
// name, the source, and a checksum that shows whether anyone has changed the text.
func signed(text, input, source string) string {
	return fmt.Sprintf("%s\n[allot/2 %q %s %s]\n", text, input, source, checksum(text))
}

func checksum(text string) string { return hashOf([]byte(text))[:shortHash] }

// The forms of a problem file. Each finds the text, the input's name, the source
// and the checksum. Version 1 was only ever written in these words, so they must
// not follow the catalogue. Its first release wrote no checksum.
var (
	problemFileV2 = regexp.MustCompile(`^((?s:.*))\n\[allot/2 (".*") (\w+) (\w+)\]\n$`)
	problemFileV1 = regexp.MustCompile(
		`(?s)^(allot (?:could not solve|found nothing to solve in) (.+?)\.\n\n.*)This note goes away once the file solves\. \[(\w+)(?: (\w+))?\]\n$`)
)

// signature returns the input's name and the source that a problem file was
// signed with. Both are "" if it is not signed, or if its text has been changed.
func signature(content string) (input, source string) {
	parts := problemFileV2.FindStringSubmatch(content)
	if parts != nil {
		parts[2], _ = strconv.Unquote(parts[2]) // A damaged name is "", which no input has.
	} else if parts = problemFileV1.FindStringSubmatch(content); parts == nil {
		return "", ""
	}
	if text, sum := parts[1], parts[4]; sum != "" && sum != checksum(text) {
		return "", ""
	}
	return parts[2], parts[3]
}

// problemFile is whatever has a name that a problem file may take.
type problemFile struct {
	name    string
	exists  bool
	content string
	input   string // the name of the file that it is about, or "" unless it is allot's and untouched
}

// readProblemFile looks at a file in the task's destination, which is dir.
func (t Task) readProblemFile(dir *safefile.Dir, name string) problemFile {
	info, err := dir.Lstat(name)
	p := problemFile{name: name, exists: !errors.Is(err, fs.ErrNotExist)}
	if err != nil || !isFile(info) || info.Size() > largestProblemFile {
		return p
	}
	data, _ := dir.ReadFile(name) // A file that cannot be read counts as someone else's.
	p.content = string(data)
	if input, source := signature(p.content); source == t.source(input, name) || source == t.source(input, dir.Spelling(name)) {
		p.input = input
	}
	return p
}

func (p problemFile) digest() safefile.Digest {
	if !p.exists {
		return safefile.Absent
	}
	return safefile.DigestOf([]byte(p.content))
}

func (d *destination) owns(p problemFile) bool {
	return p.input == d.in.name || d.in.dir.SameName(p.input, d.in.name)
}

// leaveProblemFile leaves a problem file for the planner, who reads no log.
func (j *job) leaveProblemFile(text string) {
	name, err := j.dest.writeProblemFile(text)
	if err != nil {
		slog.Warn("cannot write a problem file", "file", j.File(), "error", err)
		j.outcome.Retry, j.outcome.Unwritable = true, WriteFault(err)
		return
	}
	j.outcome.Output = j.dest.path(name)
}

var errNamesTaken = errors.New("other files have its names")

func (d *destination) writeProblemFile(text string) (string, error) {
	if err := d.open(); err != nil {
		return "", err
	}
	for _, name := range problemNames(d.in.name) {
		content := signed(text, d.in.name, d.source(name))
		switch p := d.task.readProblemFile(d.dir, name); {
		case p.content == content:
			return name, nil
		case !p.exists || d.owns(p):
			return name, d.dir.Write(name, []byte(content), d.in.rights, p.digest())
		}
	}
	return "", errNamesTaken
}

// removeProblemFiles removes those of the input that do not say what is still true.
func (d *destination) removeProblemFiles(stillTrue string) {
	for _, name := range problemNames(d.in.name) {
		if p := d.task.readProblemFile(d.dir, name); d.owns(p) && p.content != signed(stillTrue, d.in.name, d.source(name)) {
			_ = d.dir.RemoveIf(name, p.digest()) // the next job tries again
		}
	}
}
