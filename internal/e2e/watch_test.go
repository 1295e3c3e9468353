//go:build unix

package e2e

import (
	"bytes"
	"net/http"
	"os"
	"strings"
	"testing"

	"allot/internal/testbook"
)

func TestFirstStart(t *testing.T) {
	o := newOffice(t)
	p := o.start(o.command(allot))
	o.awaitFile("inbox/drivers-to-routes.solved.xlsx")
	o.save("inbox/mine.xlsx", 11)
	o.awaitAnswer("inbox/mine.solved.xlsx", 11)
	o.awaitStatus("two are solved", func(s status) bool { return s.Running && s.Solved == 2 })
	p.stop()
	if said := p.stdout.String(); !strings.Contains(said, "drop workbooks in "+o.path("inbox")) || !strings.Contains(said, "lowest total 11") {
		t.Errorf("it said:\n%s", said)
	}
	if text, _, _ := o.run("status"); !bytes.Contains(text, []byte("not being watched")) || !bytes.Contains(text, []byte("2 solved")) {
		t.Errorf("the status is:\n%s", text)
	}
}

func TestSeveralFoldersWithRulesAndNoEvents(t *testing.T) {
	o := newOffice(t)
	o.configure(`
watch: {interval: 50ms, settle: 30ms, events: false}
folders: [north, {path: south, out: south/results}]
rules: [{match: "own*", in_place: true}, {match: "taught/**", method: hungarian}]`)
	p := o.watch()
	o.save("north/taught/deep/a.xlsx", 11)
	o.save("north/own.xlsx", 12)
	o.save("south/2026/b.XLSX", 13)
	o.awaitAnswer("north/taught/deep/a.solved.xlsx", 11)
	o.awaitAnswer("north/own.xlsx", 12)
	o.awaitAnswer("south/results/2026/b.solved.xlsx", 13)

	o.write("south/results/2026/b.solved.xlsx", testbook.Edit(t, o.path("south/results/2026/b.solved.xlsx"), 14))
	o.awaitAnswer("south/results/2026/b.solved.xlsx", 14)
	p.settle("north")
	p.wantFinished("north/taught/deep/a.xlsx", "north/own.xlsx", "south/2026/b.XLSX", "south/results/2026/b.solved.xlsx")
	for _, r := range o.reports([]byte(p.stdout.String())) {
		if method := r.Problems[0].Method; (method == "hungarian") != strings.Contains(r.File, "taught") {
			t.Errorf("%s was solved by %s", r.File, method)
		}
	}
}

func TestWaysOfSaving(t *testing.T) {
	o := newOffice(t)
	o.configure("watch: {interval: 50ms, settle: 30ms, patience: 1h}")
	o.save("in/a.xlsx", 11)
	p := o.watch("in")
	o.awaitAnswer("in/a.solved.xlsx", 11)

	// Excel.
	o.write("in/~$a.xlsx", make([]byte, 165))
	o.save("in/3F2A1000", 12)
	o.rename("in/a.xlsx", "in/9B1C.tmp")
	o.rename("in/3F2A1000", "in/a.xlsx")
	o.remove("in/9B1C.tmp")
	o.awaitAnswer("in/a.solved.xlsx", 12)

	// LibreOffice.
	o.write("in/.~lock.a.xlsx#", nil)
	o.rename("in/a.xlsx", "in/a.osl-tmp")
	o.save("in/a.xlsx", 13)
	o.remove("in/a.osl-tmp")
	o.awaitAnswer("in/a.solved.xlsx", 13)

	// A slow copy, which sets the size first.
	whole := testbook.WithTotal(t, 14)
	testbook.Write(t, o.path("in/a.xlsx"), append(whole[:100:100], make([]byte, len(whole)-100)...))
	p.awaitLog("msg=waiting")
	testbook.Write(t, o.path("in/a.xlsx"), whole)
	o.awaitAnswer("in/a.solved.xlsx", 14)

	p.stop()
	testbook.WantNames(t, o.path("in"), "a.xlsx", "a.solved.xlsx", "~$a.xlsx", ".~lock.a.xlsx#")
	p.wantFinished("in/a.xlsx", "in/a.xlsx", "in/a.xlsx", "in/a.xlsx")
}

func TestABadFileIsExplainedAndStopsNoOther(t *testing.T) {
	o := newOffice(t)
	o.configure(quick)
	o.write("in/bad.xlsx", testbook.WithTotal(t, 11)[:500])
	o.save("in/good.xlsx", 12)
	p := o.watch("in")
	o.awaitFile("in/bad.problem.txt")
	o.awaitAnswer("in/good.solved.xlsx", 12)
	o.awaitStatus("one failed", func(s status) bool { return s.Failed == 1 && s.Solved == 1 && s.Files[0].File == "bad.xlsx" })
	o.save("in/bad.xlsx", 11)
	o.awaitStatus("both are solved", func(s status) bool { return s.Solved == 2 })
	p.stop()
	testbook.WantNames(t, o.path("in"), "bad.xlsx", "bad.solved.xlsx", "good.xlsx", "good.solved.xlsx")
}

func TestAPlannerEditsTheResult(t *testing.T) {
	o := newOffice(t)
	o.configure(quick)
	o.save("in/a.xlsx", 11)
	p := o.watch("in")
	o.awaitAnswer("in/a.solved.xlsx", 11)

	o.write("in/~$a.solved.xlsx", nil)
	o.write("in/a.solved.xlsx", testbook.Edit(t, o.path("in/a.solved.xlsx"), 22))
	o.awaitAnswer("in/a.solved.new.xlsx", 22)
	o.remove("in/~$a.solved.xlsx")
	o.awaitAnswer("in/a.solved.xlsx", 22)
	theirs := o.read("in/a.solved.xlsx")

	o.save("in/a.xlsx", 33)
	o.awaitAnswer("in/a.solved.2.xlsx", 33)
	p.settle("in")
	p.stop()
	p.wantFinished("in/a.xlsx", "in/a.solved.xlsx", "in/a.solved.xlsx", "in/a.xlsx")

	o.remove("in/.allot") // the folder alone must tell that nothing is left to do
	p = o.watch("in")
	p.settle("in")
	p.stop()
	p.wantFinished()
	testbook.WantNames(t, o.path("in"), "a.xlsx", "a.solved.xlsx", "a.solved.2.xlsx")
	if !bytes.Equal(theirs, o.read("in/a.solved.xlsx")) {
		t.Error("the planner's workbook changed")
	}
}

func TestInPlaceWaitsWhileTheFileIsOpen(t *testing.T) {
	o := newOffice(t)
	o.configure(quick + "in_place: true")
	o.write("in/~$a.xlsx", nil)
	o.save("in/a.xlsx", 11)
	original := o.read("in/a.xlsx")
	p := o.watch("in")
	o.awaitWaiting("a.xlsx is open")
	if !bytes.Equal(original, o.read("in/a.xlsx")) {
		t.Fatal("the open file was rewritten")
	}
	o.remove("in/~$a.xlsx")
	o.awaitAnswer("in/a.xlsx", 11)
	p.settle("in")
	p.wantFinished("in/a.xlsx")
}

func TestUnchangedFilesAreNotReadAgainButMissingResultsAreMade(t *testing.T) {
	o := newOffice(t)
	o.configure(quick + "log: {level: debug}")
	o.save("in/a.xlsx", 11)
	p := o.watch("in")
	p.wantFinished("in/a.xlsx")
	p.stop()
	p = o.watch("in")
	p.settle("in")
	if log := p.stderr.String(); strings.Contains(log, "a.xlsx") {
		t.Errorf("the log is:\n%s", log)
	}
	o.remove("in/a.solved.xlsx")
	o.awaitAnswer("in/a.solved.xlsx", 11)
}

func TestChangedSettingsSolveAgainWhatTheyAffect(t *testing.T) {
	o := newOffice(t)
	o.configure(quick)
	o.save("in/a.xlsx", 11)
	o.save("in/b.xlsx", 12)
	p := o.watch("in")
	p.wantFinished("in/a.xlsx", "in/b.xlsx")

	o.configure(quick + "metod: ones")
	p.awaitLog("metod is not a setting")
	p.settle("in")

	o.remove("config.yaml")
	o.configure(quick + "rules: [{match: b.xlsx, objective: max}]")
	p.awaitLog("settings reloaded")
	p.settle("in")
	p.wantFinished("in/a.xlsx", "in/b.xlsx", "in/b.xlsx")
	if summary := testbook.Texts(o.path("in/b.solved.xlsx"))["Summary"]; !strings.Contains(summary, "|300012|") {
		t.Errorf("the summary is:\n%s", summary)
	}
}

func TestHealthMetricsAndLogFileThroughAnOutage(t *testing.T) {
	o := newOffice(t)
	o.configure(quick + "folders: [share/in]\nlisten: 0\nlog: {file: allot.log, format: json}")
	o.save("share/in/a.xlsx", 11)
	p := o.watch()
	await := p.awaitPage
	await("/metrics", http.StatusOK, `allot_workbooks_total{status="solved"} 1`)
	await("/healthz", http.StatusOK, "ok")

	o.rename("share", "away")
	await("/healthz", http.StatusServiceUnavailable, "share/in")
	o.save("away/in/b.xlsx", 12)
	o.rename("away", "share")
	o.awaitAnswer("share/in/b.solved.xlsx", 12)
	await("/healthz", http.StatusOK, "ok")

	o.rename("share", "away")
	o.save("share/in/c.xlsx", 13) // a new folder of the same name
	o.awaitAnswer("share/in/c.solved.xlsx", 13)
	if _, said, status := o.run("watch"); status != 1 {
		t.Errorf("the new folder is not locked: %s", said)
	}
	p.stop()
	p.wantFinished("share/in/a.xlsx", "share/in/b.xlsx", "share/in/c.xlsx")
	if log := o.read("allot.log"); !bytes.Contains(log, []byte(`"msg":"folder is back"`)) {
		t.Errorf("the log file is:\n%s", log)
	}
}

func TestLinksLeadNowhere(t *testing.T) {
	o := newOffice(t)
	o.configure(quick + "folders: [{path: in, out: out}]\nrules: [{match: own.xlsx, in_place: true}]")
	o.save("elsewhere/secret.xlsx", 99)
	secret := o.read("elsewhere/secret.xlsx")
	o.save("in/a.xlsx", 11)
	o.save("in/sub/b.xlsx", 12)
	o.save("in/private/own.xlsx", 13)
	testbook.Check(t, os.Mkdir(o.path("out"), 0o777))
	for link, target := range map[string]string{
		"in/link.xlsx": "elsewhere/secret.xlsx", "out/a.solved.xlsx": "elsewhere/secret.xlsx",
		"in/linked": "elsewhere", "out/sub": "elsewhere", "in/.allot": "elsewhere", "in/private/.allot": "elsewhere",
	} {
		testbook.Check(t, os.Symlink(o.path(target), o.path(link)))
	}
	p := o.watch()
	o.awaitStatus("two cannot be written", func(s status) bool {
		return s.Solved == 1 && s.Waiting == 2 && strings.Contains(s.Files[0].Message, "escapes") && strings.Contains(s.Files[1].Message, "escapes")
	})
	p.stop()
	p.wantFinished("in/a.xlsx")
	testbook.WantNames(t, o.path("elsewhere"), "secret.xlsx")
	if !bytes.Equal(secret, o.read("elsewhere/secret.xlsx")) || !testbook.Answers(o.path("out/a.solved.2.xlsx"), 11) {
		t.Error("a link was written through")
	}
}
