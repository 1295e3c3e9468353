package e2e

import (
	"bytes"
	"cmp"
	"encoding/json"
	"flag"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"allot/internal/testbook"
)

// allot is the path of the binary, which any user may run.
var allot string

// testsAtOnce is the default of -parallel. It exceeds the cores of a small
// machine, because these tests spend most of their time waiting for a watcher.
const testsAtOnce = "6"

func TestMain(m *testing.M) {
	if err := cmp.Or(flag.Set("test.parallel", testsAtOnce), buildAndRun(m)); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func buildAndRun(m *testing.M) error {
	if allot = os.Getenv("ALLOT_TEST_BINARY"); allot != "" { // under Wine there is no Go to build it with
		m.Run()
		return nil
	}
	dir, err := os.MkdirTemp("", "allot-e2e")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	allot = filepath.Join(dir, "allot"+programSuffix)
	if out, err := exec.Command("go", "build", "-buildvcs=false", "-ldflags=-s -w", "-o", allot, "allot").CombinedOutput(); err != nil {
		return fmt.Errorf("go build: %w\n%s", err, out)
	}
	if err := os.Chmod(dir, 0o755); err != nil {
		return err
	}
	m.Run()
	return nil
}

// office is a working directory for allot, which is also its home.
type office struct {
	*testing.T
	dir        string
	attributes *syscall.SysProcAttr // of its processes, or nil
}

func newOffice(t *testing.T) *office {
	t.Helper()
	t.Parallel()
	dir, err := filepath.EvalSymlinks(t.TempDir())
	testbook.Check(t, err)
	return &office{T: t, dir: dir}
}

// quick is the settings of a watcher that keeps no test waiting.
const quick = "watch: {interval: 50ms, settle: 30ms, patience: 200ms}\n"

func (o *office) path(name string) string     { return filepath.Join(o.dir, name) }
func (o *office) read(name string) []byte     { return testbook.Read(o, o.path(name)) }
func (o *office) configure(text string)       { o.write("config.yaml", []byte(text)) }
func (o *office) save(name string, total int) { o.write(name, testbook.WithTotal(o, total)) }
func (o *office) remove(name string)          { testbook.Check(o, os.RemoveAll(o.path(name))) }

// rename insists, since Windows refuses while anyone is reading the file.
func (o *office) rename(from, to string) {
	o.Helper()
	testbook.Eventually(o, from+" is renamed", func() bool { return os.Rename(o.path(from), o.path(to)) == nil })
}

// write saves in one step, so that a stalled test never shows half a file.
func (o *office) write(name string, data []byte) {
	draft := filepath.Join(filepath.Dir(name), ".saving")
	testbook.Write(o, o.path(draft), data)
	o.rename(draft, name)
}

func (o *office) exists(name string) bool {
	_, err := os.Lstat(o.path(name))
	return err == nil
}

func (o *office) awaitFile(name string) {
	o.Helper()
	testbook.Eventually(o, name+" appears", func() bool { return o.exists(name) })
}

func (o *office) awaitAnswer(name string, total int) {
	o.Helper()
	testbook.Eventually(o, fmt.Sprintf("%s has the total %d", name, total), func() bool { return testbook.Answers(o.path(name), total) })
}

func (o *office) command(program string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(o.Context(), program, args...)
	cmd.Dir, cmd.Env = o.dir, []string{"HOME=" + o.dir, "TMPDIR=" + o.dir, "LocalAppData=" + o.dir, "PATH=" + os.Getenv("PATH")}
	cmd.SysProcAttr = o.attributes
	return cmd
}

// run runs a command to its end.
func (o *office) run(args ...string) (stdout []byte, stderr string, status int) {
	o.Helper()
	p := o.start(o.command(allot, args...))
	testbook.Eventually(o, "the command ends", p.hasEnded)
	return []byte(p.stdout.String()), p.stderr.String(), p.cmd.ProcessState.ExitCode()
}

// report is the JSON line as a script would read it.
type report struct {
	File, Output, Status, Message string
	Problems                      []problem
}

type problem struct {
	Status, Method, Message, Proof string
	Bound                          float64
	Values                         map[string]float64
	Check                          *struct{}
	plan
	Optima struct {
		Count int
		Exact bool
	}
	Alternatives []plan
	NextBest     []plan `json:"next_best"`
	Warnings     []string
}

type plan struct {
	Total json.Number
	Plan  []struct {
		Row, Column  int
		Amount, Cost json.Number
	}
}

func (o *office) reports(lines []byte) (reports []report) {
	for line := range bytes.Lines(lines) {
		var r report
		if bytes.HasSuffix(line, []byte("\n")) { // the last may still be on its way
			testbook.Check(o, json.Unmarshal(line, &r))
			reports = append(reports, r)
		}
	}
	return reports
}

// status is the first folder of `allot status --json`.
type status struct {
	Running                          bool
	Solved, Failed, Waiting, Ignored int
	CannotWrite                      string `json:"cannot_write"`
	Rejected                         string `json:"configuration_rejected"`
	Files                            []struct{ File, Status, Message string }
}

func (o *office) awaitStatus(what string, holds func(status) bool) {
	o.Helper()
	testbook.Eventually(o, "the status says that "+what, func() bool {
		time.Sleep(200 * time.Millisecond) // Each try costs the start of a process, so few should be made in vain.
		var all struct{ Folders []status }
		stdout, _, _ := o.run("status", "--json")
		return json.Unmarshal(stdout, &all) == nil && len(all.Folders) > 0 && holds(all.Folders[0])
	})
}

func (o *office) awaitWaiting(reason string) {
	o.Helper()
	o.awaitStatus("a file waits: "+reason, func(s status) bool { return s.Waiting == 1 && strings.Contains(s.Files[0].Message, reason) })
}

// process is a running allot.
type process struct {
	*office
	cmd            *exec.Cmd
	stdout, stderr transcript
	ended          chan struct{}
}

type transcript struct {
	mu   sync.Mutex
	text []byte
}

func (t *transcript) Write(p []byte) (int, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.text = append(t.text, p...)
	return len(p), nil
}

func (t *transcript) String() string {
	t.mu.Lock()
	defer t.mu.Unlock()
	return string(t.text)
}

func (o *office) watch(args ...string) *process {
	return o.start(o.command(allot, append([]string{"watch", "--json"}, args...)...))
}

func (o *office) start(cmd *exec.Cmd) *process {
	p := &process{office: o, cmd: cmd, ended: make(chan struct{})}
	cmd.Stdout, cmd.Stderr = &p.stdout, &p.stderr
	testbook.Check(o, cmd.Start())
	go func() {
		_ = cmd.Wait() // stop looks at how it ended
		close(p.ended)
	}()
	o.Cleanup(func() {
		p.kill()
		if log := p.stderr.String(); o.Failed() && log != "" {
			o.Log(log[max(0, len(log)-3000):])
		}
	})
	return p
}

func (p *process) kill() {
	_ = p.cmd.Process.Kill() // it may be dead already
	<-p.ended
}

func (p *process) hasEnded() bool {
	select {
	case <-p.ended:
		return true
	default:
		return false
	}
}

func (p *process) awaitLog(text string) {
	p.Helper()
	testbook.Eventually(p, "the log says "+text, func() bool { return strings.Contains(p.stderr.String(), text) })
}

// finished lists the files that the watcher has reported, in order.
func (p *process) finished() (files []string) {
	for _, r := range p.reports([]byte(p.stdout.String())) {
		files = append(files, filepath.ToSlash(strings.TrimPrefix(r.File, p.dir+string(filepath.Separator))))
	}
	return files
}

// settle returns once the watcher has solved two more files, one after the
// other, by which time it has dealt with all that came before. It leaves no trace.
func (p *process) settle(folder string) {
	p.Helper()
	for range 2 {
		before := strings.Count(p.stdout.String(), "\n")
		p.save(folder+"/probe.xlsx", 1+before)
		testbook.Eventually(p, "a probe is solved", func() bool { return slices.Contains(p.finished()[before:], folder+"/probe.xlsx") })
	}
	p.remove(folder + "/probe.xlsx")
	p.remove(folder + "/probe.solved.xlsx")
}

// wantFinished checks the files that have been reported, probes apart, in any order.
func (p *process) wantFinished(want ...string) {
	p.Helper()
	var got []string
	testbook.Eventually(p, fmt.Sprintf("%q are reported", want), func() bool { // a slow disk can hold one up behind the probes
		ended := p.hasEnded()
		got = slices.DeleteFunc(p.finished(), func(file string) bool { return strings.HasSuffix(file, "probe.xlsx") })
		return ended || len(got) >= len(want)
	})
	if slices.Sort(got); !slices.Equal(got, slices.Sorted(slices.Values(want))) {
		p.Errorf("finished %q, want %q", got, want)
	}
}

// awaitPage waits until a watcher that listens answers so.
func (p *process) awaitPage(page string, code int, text string) {
	p.Helper()
	p.awaitLog("listening")
	testbook.Eventually(p, page+" says "+text, func() bool {
		addresses := regexp.MustCompile(`127\.0\.0\.1:\d+`).FindAllString(p.stderr.String(), -1)
		answer, err := http.Get("http://" + addresses[len(addresses)-1] + page)
		if err != nil {
			return false // it is taking up new settings
		}
		defer answer.Body.Close()
		body, _ := io.ReadAll(answer.Body)
		return answer.StatusCode == code && bytes.Contains(body, []byte(text))
	})
}
