package daemon

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"allot/internal/catalogue"
	"allot/internal/config"
	"allot/internal/job"
	"allot/internal/state"
	"allot/internal/testbook"
)

// office is a folder that is solved at 02:30 in Berlin, by a fake clock.
type office struct {
	*testing.T
	dir, summary string
	config       *config.Config
	now          atomic.Pointer[time.Time]
	asked        atomic.Int64 // how often the clock has been read
}

func newOffice(t *testing.T) *office {
	t.Helper()
	top := t.TempDir()
	for _, name := range []string{"HOME", "XDG_CACHE_HOME", "LocalAppData"} {
		t.Setenv(name, top)
	}
	file := filepath.Join(top, config.FileName)
	testbook.Write(t, file, []byte(`
folders: [{path: night, schedule: "30 2 * * *", timezone: Europe/Berlin}]
watch: {interval: 10ms, settle: 10ms, patience: 50ms}`))
	c, err := config.Source{File: file}.Load()
	testbook.Check(t, err)
	dir := filepath.Join(top, "night")
	return &office{T: t, dir: dir, summary: filepath.Join(dir, "night.summary.xlsx"), config: c}
}

func (o *office) start(at string) (stop func()) {
	o.set(at)
	ctx, cancel := context.WithCancel(o.Context())
	d := &Daemon{
		Started: func(*config.Config) {}, Finished: func(job.Report, bool) {}, Log: io.Discard,
		Now: func() time.Time {
			o.asked.Add(1)
			return *o.now.Load()
		},
	}
	done := make(chan error)
	go func() { done <- d.Run(ctx, o.config) }()
	return func() {
		cancel()
		testbook.Check(o, <-done)
	}
}

func (o *office) set(at string) {
	now, err := time.Parse("2006-01-02 15:04 -07", at)
	testbook.Check(o, err)
	o.now.Store(&now)
}

// idles checks that the file is left for a later run.
func (o *office) idles(name string) {
	o.Helper()
	asked := o.asked.Load()
	testbook.Eventually(o, name+" waits for the run", func() bool {
		saved, _, _ := state.Read(o.dir)
		return o.asked.Load() > asked+3 && saved != nil && saved.Files[name] != nil && saved.Files[name].Waiting == catalogue.WaitingForRun
	})
}

func (o *office) runs(title string) (summary string) {
	o.Helper()
	testbook.Eventually(o, "the run of "+title, func() bool {
		summary = testbook.Texts(o.summary)["Summary"]
		return strings.Contains(summary, title)
	})
	return summary
}

func (o *office) save(name string, total int) {
	testbook.Write(o, filepath.Join(o.dir, name), testbook.WithTotal(o, total))
}

func TestAScheduledFolder(t *testing.T) {
	o := newOffice(t)
	o.save("a.xlsx", 11)
	testbook.Write(t, filepath.Join(o.dir, "z.xlsx"), []byte("broken"))
	stop := o.start("2026-10-24 18:00 +02")
	o.idles("a.xlsx")
	testbook.WantNames(t, o.dir, "a.xlsx", "z.xlsx")

	o.set("2026-10-25 02:30 +02")
	summary := o.runs("25 October 2026, 02:30")
	if failed, solved := strings.Index(summary, "z.xlsx|"), strings.Index(summary, "a.xlsx|Costs|"); failed < 0 || solved < failed || !strings.Contains(summary, "|11|1|") {
		t.Errorf("the summary is\n%s", summary)
	}

	o.set("2026-10-25 02:30 +01") // the clocks have gone back, and it is 02:30 again
	o.save("b.xlsx", 12)
	o.idles("b.xlsx")
	stop()

	stop = o.start("2026-10-28 09:00 +01") // three runs were missed
	if summary := o.runs("28 October 2026, 09:00"); !strings.Contains(summary, "|11|1|") || !strings.Contains(summary, "|12|1|") {
		t.Errorf("the summary is\n%s", summary)
	}
	o.save("c.xlsx", 13)
	o.idles("c.xlsx")
	stop()
	testbook.WantNames(t, o.dir, "a.xlsx", "a.solved.xlsx", "b.xlsx", "b.solved.xlsx", "c.xlsx", "z.xlsx", "z.problem.txt", "night.summary.xlsx")

	// With the state lost, the summary's own time tells of the missed run.
	testbook.Check(t, os.RemoveAll(filepath.Join(o.dir, ".allot")))
	testbook.Check(t, os.Chtimes(o.summary, *o.now.Load(), *o.now.Load()))
	defer o.start("2026-10-29 09:00 +01")()
	if summary := o.runs("29 October 2026, 09:00"); !strings.Contains(summary, "|11|1|") || !strings.Contains(summary, "|13|1|") {
		t.Errorf("the summary is\n%s", summary)
	}
}

func TestASummaryThatCannotBeWrittenIsNotTriedAtEveryScan(t *testing.T) {
	o := newOffice(t)
	o.save("a.xlsx", 11)
	out := filepath.Join(o.dir, "out")
	testbook.Write(t, out, nil) // in the way of the folder
	o.config.Out, o.config.Watch.Settle = config.Path(out), time.Hour
	w := new(Daemon).watchedFolders(o.config, nil)[0]
	w.thisRun = time.Now()
	w.endRun(false, false)
	testbook.Check(t, os.Remove(out))
	w.endRun(false, false)
	testbook.WantNames(t, o.dir, "a.xlsx")
	w.summary.retryAt = time.Now()
	w.daemon.monitor.reset([]*watchedFolder{w}, time.Second)
	w.endRun(false, false)
	testbook.WantNames(t, o.dir, "a.xlsx", "out/night.summary.xlsx")
}
