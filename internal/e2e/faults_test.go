//go:build unix

package e2e

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"allot/internal/effort"
	"allot/internal/testbook"
)

func TestRepeatedKillsDuringABatch(t *testing.T) {
	o := newOffice(t)
	o.configure(quick + `rules: [{match: "own*", in_place: true}]`)
	count, kills := effort.Trials(60, 300), effort.Trials(5, 12)
	var books [7][]byte
	for k := range books {
		books[k] = testbook.WithTotal(t, 100+k)
	}
	names := func(i int) (input, result string) {
		if i%5 == 0 {
			return fmt.Sprintf("in/own%03d.xlsx", i), fmt.Sprintf("in/own%03d.xlsx", i)
		}
		return fmt.Sprintf("in/%03d.xlsx", i), fmt.Sprintf("in/%03d.solved.xlsx", i)
	}
	for i := range count {
		input, _ := names(i)
		o.write(input, books[i%len(books)])
	}

	// Each file is at every moment as it was saved, or a whole result.
	checked := map[int]bool{}
	check := func() {
		for i := range count {
			input, result := names(i)
			untouched := bytes.Equal(o.read(input), books[i%len(books)])
			switch {
			case input != result && !untouched:
				t.Fatalf("%s changed", input)
			case checked[i] || !o.exists(result) || input == result && untouched:
			case !testbook.Answers(o.path(result), 100+i%len(books)):
				t.Fatalf("%s is torn", result)
			default:
				checked[i] = true
			}
		}
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range kills {
		p := o.watch("in")
		for deadline := time.Now().Add(time.Minute); len(checked) < count && strings.Count(p.stdout.String(), "\n") < min(8, count-len(checked)); {
			if time.Sleep(time.Millisecond); time.Now().After(deadline) {
				t.Fatal("the watcher makes no progress")
			}
		}
		time.Sleep(time.Duration(random.IntN(5000)) * time.Microsecond)
		p.kill()
		check()
	}

	p := o.watch("in")
	o.awaitStatus("all are solved", func(s status) bool { return s.Solved == count })
	p.stop()
	if check(); len(checked) != count {
		t.Errorf("%d of %d are solved", len(checked), count)
	}
	if got := testbook.Names(o.path("in")); len(got) != 2*count-count/5 {
		t.Errorf("there is litter among %q", got)
	}
	for i := 0; i < count; i += 5 {
		input, _ := names(i)
		backups, _ := filepath.Glob(o.path("in/.allot/backups/" + filepath.Base(input) + "/*"))
		if len(backups) != 1 || !bytes.Equal(testbook.Read(t, backups[0]), books[i%len(books)]) {
			t.Errorf("the backups of %s are %q", input, backups)
		}
	}
}

// withConverter saves an .ods file and returns the settings under which opening
// it runs the script, so that a real file can hang or kill the real process.
func (o *office) withConverter(name, script string) string {
	var b bytes.Buffer
	z := zip.NewWriter(&b)
	w, err := z.Create("META-INF/manifest.xml")
	testbook.Check(o, err)
	fmt.Fprint(w, `<manifest:manifest><manifest:file-entry manifest:media-type="application/vnd.oasis.opendocument.spreadsheet"/></manifest:manifest>`)
	testbook.Check(o, z.Close())
	o.write(name, b.Bytes())
	// Written by a child, since a program that this process has open for writing,
	// or that a fork of it still has, cannot be run.
	write := o.command("sh", "-c", "cat > converter && chmod +x converter")
	write.Stdin = strings.NewReader("#!/bin/sh\n" + script + "\n")
	testbook.Check(o, write.Run())
	return fmt.Sprintf("libreoffice: '%s'\n", o.path("converter"))
}

func TestAFileThatKillsTheProcessIsSetAside(t *testing.T) {
	o := newOffice(t)
	o.configure(quick + o.withConverter("in/a.ods", "kill -9 $PPID"))
	o.save("in/b.xlsx", 11)
	for range 3 {
		testbook.Eventually(t, "the file kills the watcher", o.watch("in").hasEnded)
	}
	p := o.watch("in")
	o.awaitStatus("one is set aside", func(s status) bool { return s.Failed == 1 && s.Solved == 1 })
	p.stop()
	if text := o.read("in/a.problem.txt"); !bytes.Contains(text, []byte("set it aside")) {
		t.Errorf("the problem file says:\n%s", text)
	}
}

func TestASlowFileHoldsUpNeitherOthersNorAStop(t *testing.T) {
	o := newOffice(t)
	o.configure(quick + "workers: 1\n" + o.withConverter("in/a.ods", fmt.Sprintf("touch '%s'; exec sleep 100", o.path("busy"))))
	for total := range 4 { // more stops than it takes deaths to set a file aside
		p := o.watch("in")
		o.awaitFile("busy")
		o.save("in/b.xlsx", 11+total)
		o.awaitAnswer("in/b.solved.xlsx", 11+total)
		p.stop()
		o.remove("busy")
	}
	testbook.WantNames(t, o.path("in"), "a.ods", "b.xlsx", "b.solved.xlsx")
}

func TestASecondWatcherIsRefusedUntilTheFirstIsDead(t *testing.T) {
	o := newOffice(t)
	o.configure(quick)
	first := o.watch("in")
	first.awaitLog("watching")
	testbook.Check(t, os.Symlink("in", o.path("alias")))
	if _, said, status := o.run("watch", "alias"); status != 1 || !strings.Contains(said, "another allot is already watching") {
		t.Errorf("exit status %d after %q", status, said)
	}
	first.kill()
	o.watch("in").settle("in")
}

// A limit on the size of files makes writes fail midway, as a full disk does.
func TestAFullDisk(t *testing.T) {
	o := newOffice(t)
	o.configure(quick + `rules: [{match: "own*", in_place: true}]` + "\nlisten: 0")
	o.save("in/a.xlsx", 11)
	o.run("solve", "in")
	o.save("in/a.xlsx", 12)
	o.save("in/own.xlsx", 13)
	own := o.read("in/own.xlsx")

	p := o.start(o.command("sh", "-c", `ulimit -f 4 && exec "$0" watch --json in`, allot))
	testbook.Eventually(t, "both writes fail", func() bool { return strings.Count(p.stderr.String(), "could not be written") >= 2 })
	p.awaitPage("/healthz", http.StatusServiceUnavailable, "cannot write: file too large")
	p.awaitPage("/metrics", http.StatusOK, fmt.Sprintf("allot_folder_cannot_write{folder=%q} 1", o.path("in")))
	if said, _, status := o.run("check", "in"); status != 0 {
		t.Errorf("with no limit, check said %s", said)
	}
	check := o.command("sh", "-c", `ulimit -f 4 && exec "$0" check in`, allot)
	if said, err := check.Output(); err == nil || !bytes.Contains(said, []byte("cannot write: file too large")) {
		t.Errorf("check said %s", said)
	}
	p.stop()
	testbook.WantNames(t, o.path("in"), "a.xlsx", "a.solved.xlsx", "own.xlsx")
	if !testbook.Answers(o.path("in/a.solved.xlsx"), 11) || !bytes.Equal(own, o.read("in/own.xlsx")) {
		t.Fatal("a file was damaged")
	}

	o.watch("in")
	o.awaitAnswer("in/a.solved.xlsx", 12)
	o.awaitAnswer("in/own.xlsx", 13)
}

func TestStatusTellsOfADiskThatWasFullFromTheStart(t *testing.T) {
	o := newOffice(t)
	o.configure(quick)
	o.save("in/a.xlsx", 11)
	o.start(o.command("sh", "-c", `ulimit -f 0 && exec "$0" watch in`, allot))
	testbook.Eventually(t, "the status says so", func() bool {
		said, _, _ := o.run("status", "in")
		return bytes.Contains(said, []byte("cannot write"))
	})
}

func TestAReadOnlyFolder(t *testing.T) {
	o := newOffice(t)
	o.configure(quick)
	o.save("in/a.xlsx", 11)
	if os.Getuid() == 0 { // root may write anywhere
		const nobody = 65534
		o.attributes = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: nobody, Gid: nobody}}
		if errors.Join(os.Chmod(filepath.Dir(o.dir), 0o755), os.Chmod(o.dir, 0o777), o.command(allot, "version").Run()) != nil {
			t.Skip("cannot run as another user")
		}
	}
	testbook.Check(t, os.Chmod(o.path("in"), 0o555))
	defer os.Chmod(o.path("in"), 0o777) //nolint:errcheck // the removal of the folder will complain
	if said, _, status := o.run("solve", "in"); status != 1 || !bytes.Contains(said, []byte("could not be written: permission denied")) {
		t.Errorf("exit status %d after %q", status, said)
	}
	o.watch("in")
	o.awaitWaiting("permission denied")
	o.awaitStatus("it cannot write", func(s status) bool { return s.CannotWrite == "permission denied" })
	testbook.Check(t, os.Chmod(o.path("in"), 0o777))
	o.awaitAnswer("in/a.solved.xlsx", 11)
	o.awaitStatus("it can write again", func(s status) bool { return s.Running && s.CannotWrite == "" })
	if _, said, status := o.run("watch", "in"); status != 1 {
		t.Errorf("a second watcher was not refused: %s", said)
	}
}
