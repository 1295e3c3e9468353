//go:build unix

package convert

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"syscall"
	"testing"
	"time"
)

func script(t *testing.T, body string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "office")
	if err := os.WriteFile(path, []byte("#!/bin/sh\n"+body), 0o700); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestFailures(t *testing.T) {
	for program, want := range map[string]error{"off": ErrUnavailable, "/no/such/office": ErrUnavailable, script(t, "true"): ErrFailed} {
		if _, err := ToXLSX(t.Context(), program, nil, ".xls"); !errors.Is(err, want) {
			t.Errorf("%s: got %v, want %v", program, err, want)
		}
	}
}

// The launcher's child holds a pipe open, so the pipe ends only when it is dead.
func TestCancellingKillsWhatWasStartedAndLeavesNothing(t *testing.T) {
	pipe, temp := filepath.Join(t.TempDir(), "pipe"), t.TempDir()
	if err := syscall.Mkfifo(pipe, 0o600); err != nil {
		t.Fatal(err)
	}
	program := script(t, "(sleep 20; echo survived) >"+pipe+" &\nwait\n")
	t.Setenv("TMPDIR", temp)
	litter := filepath.Join(temp, folderPrefix+"1")
	if err := errors.Join(os.Mkdir(litter, 0o700), os.Chtimes(litter, time.Time{}, time.Now().AddDate(0, 0, -2))); err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	heard := make(chan []byte)
	go func() {
		r, _ := os.Open(pipe)
		defer r.Close()
		cancel()
		said, _ := io.ReadAll(r)
		heard <- said
	}()
	if _, err := ToXLSX(ctx, program, nil, ".xls"); !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v, want it cancelled", err)
	}
	if said := <-heard; len(said) > 0 {
		t.Errorf("the child %s", said)
	}
	if left, _ := os.ReadDir(temp); len(left) > 0 {
		t.Errorf("%v was left behind", left)
	}
}
