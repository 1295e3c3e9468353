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

// board is what the sites show of themselves to /healthz and /metrics.
type board struct {
	mu       sync.Mutex
	folders  map[string]standing
	silence  time.Duration // after which a site counts as stuck
	finished map[job.Status]int
	busy     time.Duration
}

type standing struct {
	heard   time.Time
	trouble string
	files   map[job.Status]int
}

func (b *board) reset(sites []*site, interval time.Duration) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.folders, b.silence = map[string]standing{}, 3*max(interval, time.Minute)
	for _, s := range sites {
		b.folders[s.dir] = standing{heard: time.Now()}
	}
	if b.finished == nil {
		b.finished = map[job.Status]int{}
	}
}

func (b *board) update(dir, trouble string, files map[job.Status]int) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if _, ok := b.folders[dir]; ok {
		b.folders[dir] = standing{time.Now(), trouble, files}
	}
}

func (b *board) count(status job.Status, took time.Duration) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.finished[status]++
	b.busy += took
}

// serve answers at address until ctx ends.
func (b *board) serve(ctx context.Context, address string, running *sync.WaitGroup) error {
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return fmt.Errorf("listen: %w", err)
	}
	mux := http.NewServeMux()
	mux.HandleFunc("GET /healthz", b.health)
	mux.HandleFunc("GET /metrics", b.metrics)
	server := &http.Server{Handler: mux, ReadTimeout: 10 * time.Second, WriteTimeout: 10 * time.Second}
	context.AfterFunc(ctx, func() { server.Close() })
	running.Go(func() { _ = server.Serve(listener) }) // it ends only by being closed
	slog.Info("listening", "address", listener.Addr().String())
	return nil
}

func (b *board) troubleOf(dir string) string {
	if s := b.folders[dir]; time.Since(s.heard) < b.silence {
		return s.trouble
	}
	return "scanning it has stalled"
}

func (b *board) health(w http.ResponseWriter, _ *http.Request) {
	var troubles []string
	b.mu.Lock()
	for _, dir := range slices.Sorted(maps.Keys(b.folders)) {
		if trouble := b.troubleOf(dir); trouble != "" {
			troubles = append(troubles, dir+": "+trouble)
		}
	}
	b.mu.Unlock()
	if troubles != nil {
		http.Error(w, strings.Join(troubles, "\n"), http.StatusServiceUnavailable)
		return
	}
	fmt.Fprintln(w, "ok")
}

func (b *board) metrics(w http.ResponseWriter, _ *http.Request) {
	var page strings.Builder
	b.writeMetrics(&page)
	w.Header().Set("Content-Type", "text/plain; version=0.0.4; charset=utf-8")
	fmt.Fprint(w, page.String())
}

var labelEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`)

// writeMetrics writes Prometheus's text format.
func (b *board) writeMetrics(w io.Writer) {
	b.mu.Lock()
	defer b.mu.Unlock()
	declare := func(name, kind, help string) { fmt.Fprintf(w, "# HELP %s %s\n# TYPE %[1]s %[3]s\n", name, help, kind) }
	dirs := slices.Sorted(maps.Keys(b.folders))

	declare("allot_workbooks_total", "counter", "Workbooks finished since the start.")
	for _, status := range []job.Status{job.Solved, job.Partial, job.Failed} {
		fmt.Fprintf(w, "allot_workbooks_total{status=%q} %d\n", status, b.finished[status])
	}
	declare("allot_work_seconds_total", "counter", "Time spent on those workbooks.")
	fmt.Fprintf(w, "allot_work_seconds_total %g\n", b.busy.Seconds())

	declare("allot_files", "gauge", "Files in a folder, by how they stand.")
	for _, dir := range dirs {
		for _, status := range state.Standings() {
			fmt.Fprintf(w, "allot_files{folder=\"%s\",status=%q} %d\n", labelEscaper.Replace(dir), status, b.folders[dir].files[status])
		}
	}
	declare("allot_folder_up", "gauge", "1 if a folder can be worked on.")
	for _, dir := range dirs {
		up := 0
		if b.troubleOf(dir) == "" {
			up = 1
		}
		fmt.Fprintf(w, "allot_folder_up{folder=\"%s\"} %d\n", labelEscaper.Replace(dir), up)
	}
	heap := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(heap)
	declare("allot_heap_bytes", "gauge", "Memory in use at the last garbage collection.")
	fmt.Fprintf(w, "allot_heap_bytes %d\n", heap[0].Value.Uint64())
}
