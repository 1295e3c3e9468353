package e2e

import (
	"bytes"
	"fmt"
	"net/http"
	"os"
	"strings"
	"testing"

	"allot/internal/testbook"
)

// The tests in this file run on Windows too.

func TestSavingAndSolving(t *testing.T) {
	o := newOffice(t)
	o.configure(quick + `rules: [{match: "own*", in_place: true}]`)
	o.save("in/a.xlsx", 11)
	p := o.watch("in")
	o.awaitAnswer("in/a.solved.xlsx", 11)
	o.save("in/a.xlsx", 12)
	o.save("in/sub/own.xlsx", 13)
	o.awaitStatus("both are solved", func(s status) bool { return s.Solved == 2 })
	o.awaitAnswer("in/a.solved.xlsx", 12)
	o.awaitAnswer("in/sub/own.xlsx", 13)
	o.write("in/a.solved.xlsx", testbook.Edit(t, o.path("in/a.solved.xlsx"), 14))
	o.awaitAnswer("in/a.solved.xlsx", 14)
	p.wantFinished("in/a.xlsx", "in/a.xlsx", "in/sub/own.xlsx", "in/a.solved.xlsx")
	p.stop()
	testbook.WantNames(t, o.path("in"), "a.xlsx", "a.solved.xlsx", "sub/own.xlsx")
}

func TestAFolderWithAPast(t *testing.T) {
	o := newOffice(t)
	o.configure(quick + "in_place: true\nexclude: [private]")
	notes := testbook.WithNoProblem(t)
	o.write("in/2019/old.xlsx", notes)
	o.write("in/resaved.xlsx", notes)
	o.save("in/private/a.xlsx", 11)
	p := o.watch("in")
	o.awaitStatus("two are ignored", func(s status) bool { return s.Ignored == 2 && len(s.Files) == 0 })
	p.stop()

	o.write("in/new.xlsx", notes)
	o.rename("in/2019", "in/archive")
	p = o.watch("in")
	o.awaitFile("in/new.problem.txt")
	o.write("in/resaved.xlsx", notes)
	o.awaitFile("in/resaved.problem.txt")
	o.awaitStatus("the moved one is still ignored", func(s status) bool { return s.Ignored == 1 && s.Failed == 2 })
	if text := o.read("in/new.problem.txt"); !bytes.Contains(text, []byte("It looked for a table")) || !bytes.Contains(text, []byte("Notes: ")) {
		t.Errorf("the note says:\n%s", text)
	}

	o.remove("in/resaved.problem.txt")
	o.remove("in/new.xlsx")
	o.awaitStatus("the deleted note stays deleted", func(s status) bool { return s.Ignored == 2 && s.Failed == 0 })
	p.stop()
	testbook.WantNames(t, o.path("in"), "archive/old.xlsx", "resaved.xlsx", "private/a.xlsx")
	if !bytes.Equal(notes, o.read("in/archive/old.xlsx")) || !bytes.Equal(notes, o.read("in/resaved.xlsx")) || testbook.Answers(o.path("in/private/a.xlsx"), 11) {
		t.Error("a workbook was rewritten")
	}
}

func TestAnUpgradeLeavesNoNotesOnTheFilesThatWereThere(t *testing.T) {
	o := newOffice(t)
	o.configure(quick)
	o.write("in/old.xlsx", testbook.WithNoProblem(t))
	info, err := os.Stat(o.path("in/old.xlsx"))
	testbook.Check(t, err)
	o.write("in/.allot/state.json", fmt.Appendf(nil, `{"version":1,"path":%q,"files":{"old.xlsx":{"version":{"size":%d,"modified":%d},"status":"failed"}}}`,
		o.path("in"), info.Size(), info.ModTime().UnixNano()))
	o.write("in/new.xlsx", testbook.WithNoProblem(t))
	p := o.watch("in")
	p.wantFinished("in/old.xlsx", "in/new.xlsx")
	p.stop()
	testbook.WantNames(t, o.path("in"), "old.xlsx", "new.xlsx", "new.problem.txt")
}

func TestOldFilesCanBeSkippedAndNotesTurnedOff(t *testing.T) {
	o := newOffice(t)
	o.configure(quick + "folders: [{path: in, existing: skip}]\nno_problem_note: false")
	o.save("in/old.xlsx", 11)
	o.save("in/resaved.xlsx", 12)
	o.write("in/broken.xlsx", []byte("broken"))
	p := o.watch()
	o.awaitStatus("three are ignored", func(s status) bool { return s.Ignored == 3 })
	o.save("in/resaved.xlsx", 13)
	o.write("in/notes.xlsx", testbook.WithNoProblem(t))
	p.wantFinished("in/resaved.xlsx", "in/notes.xlsx")
	p.stop()
	testbook.WantNames(t, o.path("in"), "old.xlsx", "broken.xlsx", "resaved.xlsx", "resaved.solved.xlsx", "notes.xlsx")

	o.configure(quick + "folders: [in]")
	o.watch()
	o.awaitAnswer("in/old.solved.xlsx", 11)
}

func TestARejectedConfigurationShowsAndDropsNoFolder(t *testing.T) {
	o := newOffice(t)
	const sound = quick + "listen: 0\nfolders: [in]\n"
	o.configure(sound)
	p := o.watch()
	p.awaitPage("/healthz", http.StatusOK, "ok")
	for i, c := range [][2]string{
		{"", "is empty"}, {"# nothing\n", "no longer names a folder"}, {sound + "metod: [", "YAML"}, {sound + "log: {file: in}", "is a folder"},
	} {
		o.configure(c[0])
		p.awaitPage("/healthz", http.StatusServiceUnavailable, c[1])
		p.awaitPage("/metrics", http.StatusOK, "allot_configuration_rejected 1")
		o.awaitStatus("it is rejected", func(s status) bool { return strings.Contains(s.Rejected, c[1]) })
		o.save("in/a.xlsx", 11+i)
		o.awaitAnswer("in/a.solved.xlsx", 11+i)
	}
	o.configure(sound)
	p.awaitPage("/healthz", http.StatusOK, "ok")
	o.awaitStatus("it is accepted", func(s status) bool { return s.Running && s.Rejected == "" })
	if o.exists("inbox") {
		t.Error("an inbox was made")
	}
}

func TestCheck(t *testing.T) {
	o := newOffice(t)
	o.save("in/a.xlsx", 11)
	for text, want := range map[string]int{
		"folders: [{path: in, out: out}]\nlog: {file: logs/allot.log}\nlisten: 0": 0,
		"folders: [in, away/in]":                1,
		"folders: [{path: in, out: in/a.xlsx}]": 1,
		"folders: [in]\nlog: {file: in}":        2,
		"metod: ones":                           2,
	} {
		o.configure(text)
		if said, complaint, status := o.run("check"); status != want || bytes.Contains(said, []byte("FAILED")) != (want == 1) {
			t.Errorf("%s: exit status %d after %s%s", text, status, said, complaint)
		}
	}
	if entries, _ := os.ReadDir(o.dir); len(entries) != 2 {
		t.Errorf("it left %v", entries)
	}
	testbook.WantNames(t, o.path("in"), "a.xlsx")
}

func TestCleanRemovesOnlyWhatIsAllotsAndUntouched(t *testing.T) {
	o := newOffice(t)
	o.configure(`rules: [{match: "own*", in_place: true}, {match: "far*", out: out}]`)
	inputs := []string{"a.xlsx", "sub/B.XLSX", "edited.xlsx", "own.xlsx", "far.xlsx", "open.xlsx"}
	for _, name := range inputs {
		o.save("in/"+name, 11)
	}
	o.write("in/bad.xlsx", []byte("broken"))
	o.run("solve", "--recursive", "in")
	o.write("in/edited.solved.xlsx", testbook.Edit(t, o.path("in/edited.solved.xlsx"), 12))
	o.run("solve", "in/edited.solved.xlsx")
	o.write("in/a.solved (1).xlsx", o.read("in/a.solved.xlsx"))
	o.save("in/mine.solved.xlsx", 13)
	o.write("in/mine.problem.txt", []byte("Ring the depot."))
	o.write("in/~$open.solved.xlsx", nil)

	before := testbook.Names(o.dir)
	if said, _, status := o.run("clean", "in"); status != 0 || !bytes.Contains(said, []byte("5 files to remove")) || !bytes.Contains(said, []byte(o.path("out/far.solved.xlsx"))) {
		t.Errorf("exit status %d after %s", status, said)
	}
	testbook.WantNames(t, o.dir, before...)
	if said, _, status := o.run("clean", "in", "--yes"); status != 1 || !bytes.Contains(said, []byte("Removed 4 files")) {
		t.Errorf("exit status %d after %s", status, said)
	}
	testbook.WantNames(t, o.path("out"))
	testbook.WantNames(t, o.path("in"), append(inputs,
		"bad.xlsx", "edited.solved.xlsx", "a.solved (1).xlsx", "mine.solved.xlsx", "mine.problem.txt", "open.solved.xlsx", "~$open.solved.xlsx")...)
}
