package daemon

import (
	"context"
	"fmt"
	"io"
	"log/slog"
	"maps"
	"net"
	"net/http"
	"runtime/metrics"
	"slices"
	"strings"
	"sync"
	"time"

	"allot/internal/job"
	"allot/internal/state"
)

// monitor is what /healthz and /metrics know of the folders.
type monitor struct {
	mu           sync.Mutex
	folders      map[string]folderHealth
	stalledAfter time.Duration // after which a folder that has not reported counts as stalled
	finished     map[job.Status]int
	busy         time.Duration
	rejected     string // why the configuration file is not the one in use, or ""
}

// folderHealth is what a folder last reported.
type folderHealth struct {
	reportedAt  time.Time
	trouble     string // why the folder cannot be worked on, or ""
	cannotWrite string // why a write has failed and not yet been made good, or ""
	files       map[job.Status]int
}

// missedScans is how many scans a folder may miss before it counts as stalled. One
// that is slow to list may be scanned only once a minute, whatever the interval.
const missedScans = 3

func (m *monitor) reset(folders []*watchedFolder, interval time.Duration) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.folders, m.stalledAfter = map[string]folderHealth{}, missedScans*max(interval, time.Minute)
	for _, f := range folders {
		m.folders[f.dir] = folderHealth{reportedAt: time.Now()}
	}
	if m.finished == nil {
		m.finished = map[job.Status]int{}
	}
}

func (m *monitor) update(dir string, report folderHealth) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if _, ok := m.folders[dir]; ok {
		m.folders[dir] = report
	}
}

func (m *monitor) setRejection(reason string) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.rejected = reason
}

func (m *monitor) rejection() string {
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.rejected
}

func (m *monitor) count(status job.Status, took time.Duration) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.finished[status]++
	m.busy += took
}

// clientTimeout keeps a client that has hung from holding a connection for ever.
const clientTimeout = 10 * time.Second

// serve answers at address until ctx ends.
func (m *monitor) serve(ctx context.Context, address string, running *sync.WaitGroup) error {
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return fmt.Errorf("listen: %w", err)
	}
	mux := http.NewServeMux()
	mux.HandleFunc("GET /healthz", m.health)
	mux.HandleFunc("GET /metrics", m.metrics)
	server := &http.Server{Handler: mux, ReadTimeout: clientTimeout, WriteTimeout: clientTimeout}
	context.AfterFunc(ctx, func() { server.Close() })
	running.Go(func() { _ = server.Serve(listener) }) // it ends only by being closed
	slog.Info("listening", "address", listener.Addr().String())
	return nil
}

func (m *monitor) troubleOf(dir string) string {
	switch report := m.folders[dir]; {
	case time.Since(report.reportedAt) >= m.stalledAfter:
		return "scanning it has stalled"
	case report.trouble == "" && report.cannotWrite != "":
		return "cannot write: " + report.cannotWrite
	default:
		return report.trouble
	}
}

func (m *monitor) health(w http.ResponseWriter, _ *http.Request) {
	var troubles []string
	m.mu.Lock()
	if m.rejected != "" {
		troubles = append(troubles, "configuration rejected: "+m.rejected)
	}
	for _, dir := range slices.Sorted(maps.Keys(m.folders)) {
		if trouble := m.troubleOf(dir); trouble != "" {
			troubles = append(troubles, dir+": "+trouble)
		}
	}
	m.mu.Unlock()
	if troubles != nil {
		http.Error(w, strings.Join(troubles, "\n"), http.StatusServiceUnavailable)
		return
	}
	fmt.Fprintln(w, "ok")
}

func (m *monitor) metrics(w http.ResponseWriter, _ *http.Request) {
	var page strings.Builder
	m.writeMetrics(&page)
	w.Header().Set("Content-Type", "text/plain; version=0.0.4; charset=utf-8")
	fmt.Fprint(w, page.String())
}

var labelEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`)

// writeMetrics writes Prometheus's text format.
func (m *monitor) writeMetrics(w io.Writer) {
	m.mu.Lock()
	defer m.mu.Unlock()
	declare := func(name, kind, help string) { fmt.Fprintf(w, "# HELP %s %s\n# TYPE %[1]s %[3]s\n", name, help, kind) }
	dirs := slices.Sorted(maps.Keys(m.folders))

	declare("allot_workbooks_total", "counter", "Workbooks finished since the start.")
	for _, status := range []job.Status{job.Solved, job.Partial, job.Failed, state.Ignored} {
		fmt.Fprintf(w, "allot_workbooks_total{status=%q} %d\n", status, m.finished[status])
	}
	declare("allot_work_seconds_total", "counter", "Time spent on those workbooks.")
	fmt.Fprintf(w, "allot_work_seconds_total %g\n", m.busy.Seconds())

	label := func(dir string) string { return `folder="` + labelEscaper.Replace(dir) + `"` }
	declare("allot_files", "gauge", "Files in a folder, by status.")
	for _, dir := range dirs {
		for _, status := range state.Statuses() {
			fmt.Fprintf(w, "allot_files{%s,status=%q} %d\n", label(dir), status, m.folders[dir].files[status])
		}
	}
	oneIf := map[bool]int{true: 1}
	declare("allot_folder_up", "gauge", "1 if a folder can be worked on.")
	for _, dir := range dirs {
		fmt.Fprintf(w, "allot_folder_up{%s} %d\n", label(dir), oneIf[m.troubleOf(dir) == ""])
	}
	declare("allot_folder_cannot_write", "gauge", "1 if a write for a folder has failed and not yet been made good.")
	for _, dir := range dirs {
		fmt.Fprintf(w, "allot_folder_cannot_write{%s} %d\n", label(dir), oneIf[m.folders[dir].cannotWrite != ""])
	}
	declare("allot_configuration_rejected", "gauge", "1 if the configuration file was rejected, and the old settings hold.")
	fmt.Fprintf(w, "allot_configuration_rejected %d\n", oneIf[m.rejected != ""])
	heap := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(heap)
	declare("allot_heap_bytes", "gauge", "Memory in use at the last garbage collection.")
	fmt.Fprintf(w, "allot_heap_bytes %d\n", heap[0].Value.Uint64())
}
