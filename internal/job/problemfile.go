package job

import (
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"regexp"
	"strings"

	"allot/internal/safefile"
)

// largestProblemFile is more than any that allot writes.
const largestProblemFile = 64 << 10

func failureText(input, message string) string {
	return fmt.Sprintf("allot could not solve %s.\n\n%s\n\nThe file has not been changed. Any result that you see for it is from an earlier save.\n", input, message)
}

// mostSkippedListed keeps the note short.
const mostSkippedListed = 5

func noProblemText(input string, skipped []Skipped) string {
	var b strings.Builder
	fmt.Fprintf(&b, "allot found nothing to solve in %s.\n\n", input)
	b.WriteString("It looked for a table of costs, times or scores, with one set of names down the side (people, vans, depots)\n" +
		"and another across the top (jobs, routes, customers), or for a list of such pairs.\n\n")
	for _, s := range skipped[:min(len(skipped), mostSkippedListed)] {
		fmt.Fprintf(&b, "  %s: %s\n", s.Sheet, s.Reason)
	}
	if more := len(skipped) - mostSkippedListed; more > 0 {
		fmt.Fprintf(&b, "  and %d more\n", more)
	}
	b.WriteString("\nTo have a table solved, type Solve in an empty cell of its sheet and yes in the cell to the right, and save.\n" +
		"If there is nothing to solve, all is well, and you may delete this note.\n\n" +
		"The file has not been changed. Any result that you see for it is from an earlier save.\n")
	return b.String()
}

// signed ends a problem file with whose it is, and a checksum that shows whether
// anyone has written in it.
func signed(text, source string) string {
	return fmt.Sprintf("%sThis note goes away once the file solves. [%s %s]\n", text, source, checksum(text))
}

func checksum(text string) string { return hashOf([]byte(text))[:8] }

// problemFileForm finds the text, the input's name, the source and the checksum,
// which the first release did not write.
var problemFileForm = regexp.MustCompile(
	`(?s)^(allot (?:could not solve|found nothing to solve in) (.+?)\.\n\n.*)This note goes away once the file solves\. \[(\w+)(?: (\w+))?\]\n$`)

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
	data, _ := dir.ReadFile(name) // then it is nobody's
	p.content = string(data)
	parts := problemFileForm.FindStringSubmatch(p.content)
	if parts == nil {
		return p
	}
	text, input, source, sum := parts[1], parts[2], parts[3], parts[4]
	if (sum == "" || sum == checksum(text)) && (source == t.source(input, name) || source == t.source(input, dir.Spelling(name))) {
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

// explain leaves a problem file for the planner, who reads no log.
func (j *job) explain(text string) {
	name, err := j.dest.writeProblemFile(text)
	if err != nil {
		slog.Warn("cannot write a problem file", "file", j.File(), "error", err)
		j.outcome.Retry, j.outcome.Unwritable = true, WriteFault(err)
		return
	}
	j.outcome.Left = j.dest.path(name)
}

var errNamesTaken = errors.New("other files have its names")

func (d *destination) writeProblemFile(text string) (string, error) {
	if err := d.open(); err != nil {
		return "", err
	}
	for _, name := range problemNames(d.in.name) {
		content := signed(text, d.source(name))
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
		if p := d.task.readProblemFile(d.dir, name); d.owns(p) && p.content != signed(stillTrue, d.source(name)) {
			_ = d.dir.RemoveIf(name, p.digest()) // the next job tries again
		}
	}
}
