package job

import (
	"bytes"
	"context"
	"fmt"
	"log/slog"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"
	"time"

	"allot/internal/config"
	"allot/internal/pool"
	"allot/internal/testbook"
	"allot/solve"
	"allot/watcher"
)

// folder is where a test runs jobs.
type folder struct {
	*testing.T
	dir string
}

func newFolder(t *testing.T) folder {
	t.Helper()
	t.Parallel()
	return folder{t, t.TempDir()}
}

func (d folder) path(name string) string     { return filepath.Join(d.dir, name) }
func (d folder) write(name string, b []byte) { testbook.Write(d, d.path(name), b) }
func (d folder) read(name string) []byte     { return testbook.Read(d, d.path(name)) }
func (d folder) save(name string, total int) { d.write(name, testbook.WithTotal(d, total)) }
func (d folder) edit(name string, total int) { d.write(name, testbook.Edit(d, d.path(name), total)) }
func (d folder) remove(name string)          { testbook.Check(d, os.Remove(d.path(name))) }
func (d folder) wantNames(names ...string)   { d.Helper(); testbook.WantNames(d, d.dir, names...) }
func (d folder) backups(name string) []string {
	paths, _ := filepath.Glob(d.path(".allot/backups/" + name + "/*"))
	return paths
}

func (d folder) run(name string, changes ...func(*Task)) Outcome {
	d.Helper()
	task := Task{Folder: d.dir, Path: name, Discovery: Watched, Settings: config.Default().For(name, config.Output{})}
	whenDrafted(func() {})(&task)
	for _, change := range changes {
		change(&task)
	}
	outcome, err := Run(d.Context(), task)
	testbook.Check(d, err)
	return outcome
}

// solves runs a job, which must leave the answer with this total at result.
func (d folder) solves(name, result string, total int, changes ...func(*Task)) Outcome {
	d.Helper()
	o := d.run(name, changes...)
	if o.Effect != Done || o.Output != d.path(result) || !testbook.Answers(o.Output, total) {
		d.Fatalf("%s: got %+v, want %d in %s", name, o, total, result)
	}
	return o
}

func (d folder) hasEffect(want Effect, name string, changes ...func(*Task)) {
	d.Helper()
	if o := d.run(name, changes...); o.Effect != want {
		d.Fatalf("%s: got %+v, want effect %d", name, o, want)
	}
}

func inPlace(t *Task) { t.Settings.InPlace = true }
func named(t *Task)   { t.Discovery = Named }
func to(out string) func(*Task) {
	return func(t *Task) { t.Settings.Out = out }
}

// whenDrafted acts once, after a result is written and before it gets its name.
func whenDrafted(act func()) func(*Task) {
	ticket := &fakeTicket{release: sync.OnceFunc(act)}
	return func(t *Task) { t.Ticket = ticket }
}

// fakeTicket admits at once and never grows. It is told the first so many times
// that its job is slow.
type fakeTicket struct {
	release func()
	slow    int
	needs   []int64
}

func (f *fakeTicket) Admit(need int64) (context.Context, error) {
	if f.needs = append(f.needs, need); len(f.needs) > f.slow {
		return context.Background(), nil
	}
	ctx, cancel := context.WithCancelCause(context.Background())
	cancel(pool.ErrSlow)
	return ctx, nil
}

func (f *fakeTicket) Grow(need int64) bool { return need <= f.needs[len(f.needs)-1] }
func (f *fakeTicket) Release()             { f.release() }

func TestAJobThatLosesItsPlaceStartsOver(t *testing.T) {
	d := newFolder(t)
	list := []byte("From,To,Cost\n")
	for i := range 300 {
		list = fmt.Appendf(list, "P%d,J%[1]d,%d\nP%[1]d,J%[3]d,9\n", i, 1+i%7, (i+1)%300)
	}
	d.write("a.csv", list)
	ticket := &fakeTicket{release: func() {}, slow: 1}
	o := d.run("a.csv", func(t *Task) { t.Ticket = ticket })
	if n := ticket.needs; o.Report.Status != Solved || len(n) != 3 || n[1] != n[0] || n[2] < 600*perName {
		t.Errorf("got %s after admissions for %d bytes", o.Report.Status, n)
	}
	d.wantNames("a.csv", "a.csv.solved.xlsx")
}

func TestTheFolderIsTheTruth(t *testing.T) {
	d := newFolder(t)
	d.save("a.xlsx", 11)
	input := d.read("a.xlsx")
	content := d.solves("a.xlsx", "a.solved.xlsx", 11).Content
	d.hasEffect(UpToDate, "a.xlsx")
	d.hasEffect(UpToDate, "a.xlsx", func(t *Task) { t.Settings.Limits.Time = time.Hour })
	d.hasEffect(AsKnown, "a.xlsx", func(t *Task) { t.Known = content })
	d.hasEffect(PassedOver, "a.solved.xlsx")
	d.solves("a.xlsx", "a.solved.xlsx", 11, func(t *Task) { t.Settings.Reading.Rule.Method = solve.Hungarian })
	if !bytes.Equal(input, d.read("a.xlsx")) {
		t.Error("the input changed")
	}
	d.save("a.xlsx", 12)
	d.solves("a.xlsx", "a.solved.xlsx", 12, func(t *Task) { t.Known = content })
	d.wantNames("a.xlsx", "a.solved.xlsx")
}

func TestAnEditedResultIsThePlannersForGood(t *testing.T) {
	d := newFolder(t)
	d.save("a.xlsx", 11)
	d.solves("a.xlsx", "a.solved.xlsx", 11)
	sheetCount := len(testbook.Texts(d.path("a.solved.xlsx")))

	d.edit("a.solved.xlsx", 22)
	edited := d.read("a.solved.xlsx")
	content := d.solves("a.solved.xlsx", "a.solved.xlsx", 22).Content
	if b := d.backups("a.solved.xlsx"); len(b) != 1 || !bytes.Equal(testbook.Read(t, b[0]), edited) {
		t.Errorf("the backups are %q", b)
	}
	if got := len(testbook.Texts(d.path("a.solved.xlsx"))); got != sheetCount {
		t.Errorf("%d sheets became %d", sheetCount, got)
	}
	d.hasEffect(UpToDate, "a.solved.xlsx")
	d.hasEffect(UpToDate, "a.xlsx")
	// Were two watchers with different settings to share the folder, they would not take turns.
	d.hasEffect(AsKnown, "a.solved.xlsx", func(t *Task) { t.Known, t.Settings.Reading.Flags.Steps = content, new(true) })

	for total := 33; total <= 34; total++ {
		d.save("a.xlsx", total)
		d.solves("a.xlsx", "a.solved.2.xlsx", total)
	}
	if !testbook.Answers(d.path("a.solved.xlsx"), 22) {
		t.Error("the planner's edit was lost")
	}

	d.remove("a.solved.xlsx")
	d.solves("a.xlsx", "a.solved.xlsx", 34)
	d.wantNames("a.xlsx", "a.solved.xlsx")
}

func TestAnOpenResultHasAStandInUntilItIsClosed(t *testing.T) {
	d := newFolder(t)
	d.save("a.xlsx", 11)
	d.solves("a.xlsx", "a.solved.xlsx", 11)
	for _, name := range []string{"a.xlsx", "a.solved.xlsx"} {
		d.write("~$a.solved.xlsx", nil)
		d.edit(name, len(name))
		held := d.read("a.solved.xlsx")
		if o := d.solves(name, "a.solved.new.xlsx", len(name)); o.Blocker != d.path("a.solved.xlsx") || !bytes.Equal(held, d.read("a.solved.xlsx")) {
			t.Fatalf("got %+v", o)
		}
		d.remove("~$a.solved.xlsx")
		d.write("~$a.solved.new.xlsx", nil)
		if o := d.solves(name, "a.solved.xlsx", len(name)); o.Blocker != d.path("a.solved.new.xlsx") {
			t.Fatalf("with the stand-in open: got %+v", o)
		}
		d.remove("~$a.solved.new.xlsx")
		d.hasEffect(UpToDate, name)
		d.wantNames("a.xlsx", "a.solved.xlsx")
	}
}

func TestASaveMadeMeanwhileIsNeverOverwritten(t *testing.T) {
	for name, c := range map[string]struct {
		saved string
		mode  func(*Task)
	}{
		"in place":      {"a.xlsx", inPlace},
		"of the result": {"a.solved.xlsx", to("")},
		"of the input":  {"a.xlsx", to("")},
	} {
		t.Run(name, func(t *testing.T) {
			d := newFolder(t)
			d.save("a.xlsx", 11)
			d.run("a.xlsx")
			d.save("a.xlsx", 12)
			save := testbook.Edit(t, d.path(c.saved), 1300)
			o := d.run("a.xlsx", c.mode, whenDrafted(func() { d.write(c.saved, save) }))
			if !o.Retry || o.Output != "" || !bytes.Equal(d.read(c.saved), save) || testbook.Answers(d.path("a.solved.xlsx"), 12) {
				t.Errorf("got %+v", o)
			}
			d.wantNames("a.xlsx", "a.solved.xlsx")
		})
	}
}

func TestACommandEndsWithTheLatestSave(t *testing.T) {
	d := newFolder(t)
	d.save("a.xlsx", 11)
	d.solves("a.xlsx", "a.solved.xlsx", 1200, named, whenDrafted(func() { d.save("a.xlsx", 1200) }))
}

func TestInPlace(t *testing.T) {
	d := newFolder(t)
	d.save("a.xlsx", 11)
	d.write(".~lock.a.xlsx#", nil)
	if o := d.run("a.xlsx", inPlace); o.Blocker != d.path("a.xlsx") || o.Output != "" {
		t.Fatalf("while open: got %+v", o)
	}
	d.remove(".~lock.a.xlsx#")
	var saves [][]byte
	for total := 11; total <= 13; total++ {
		d.edit("a.xlsx", total)
		saves = append(saves, d.read("a.xlsx"))
		d.solves("a.xlsx", "a.xlsx", total, inPlace, func(t *Task) { t.Settings.Backups = 2 })
		d.hasEffect(UpToDate, "a.xlsx", inPlace)
	}
	if b := d.backups("a.xlsx"); len(b) != 2 || !bytes.Equal(testbook.Read(t, b[0]), saves[1]) || !bytes.Equal(testbook.Read(t, b[1]), saves[2]) {
		t.Errorf("the backups are %q, want the last two saves", b)
	}

	d.write("d.xlsx", []byte(",X,Y\nA,1,2\nB,3,9\n"))
	d.run("d.xlsx", inPlace)
	d.write("b.csv", []byte(",X,Y\nA,1,2\nB,3,9\n"))
	d.save("c.xlsx", 14)
	testbook.Check(t, os.Chmod(d.path("c.xlsx"), 0o444))
	d.run("b.csv", inPlace)
	d.run("c.xlsx", inPlace)
	d.wantNames("a.xlsx", "b.csv", "b.csv.solved.xlsx", "c.xlsx", "c.solved.xlsx", "d.xlsx", "d.solved.xlsx")
}

func TestASaveThatIsPutBackIsSolvedAgain(t *testing.T) {
	d := newFolder(t)
	d.save("a.xlsx", 11)
	save := d.read("a.xlsx")
	content := d.solves("a.xlsx", "a.xlsx", 11, inPlace).Content
	known := func(t *Task) { t.Known = content }
	d.hasEffect(AsKnown, "a.xlsx", inPlace, known)
	d.write("a.xlsx", save)
	d.solves("a.xlsx", "a.xlsx", 11, inPlace, known)
}

func TestWhatIsNoFileGetsNoProblemFile(t *testing.T) {
	d := newFolder(t)
	if o := d.run(".", named); o.Report.Status != Failed {
		t.Errorf("got %+v", o)
	}
	d.wantNames()
}

func TestOthersFilesKeepTheirNames(t *testing.T) {
	d := newFolder(t)
	d.save("a.xlsx", 11)
	d.write("a.solved.xlsx", []byte("not ours"))
	d.write("a.problem.txt", []byte("not ours"))
	d.solves("a.xlsx", "a.solved.2.xlsx", 11)
	d.write("a.xlsx", []byte("broken"))
	d.run("a.xlsx")
	if string(d.read("a.solved.xlsx")) != "not ours" || string(d.read("a.problem.txt")) != "not ours" {
		t.Error("a file was overwritten")
	}
	d.wantNames("a.xlsx", "a.solved.xlsx", "a.solved.2.xlsx", "a.problem.txt", "a.xlsx.problem.txt")
}

func TestAResultSavedWithoutItsPropertiesIsAnEditedResult(t *testing.T) {
	d := newFolder(t)
	d.save("a.xlsx", 11)
	sheetCount := len(testbook.Texts(d.run("a.xlsx").Output))
	for total := 21; total <= 22; total++ {
		d.write("a.solved.xlsx", testbook.WithoutProperties(t, testbook.Edit(t, d.path("a.solved.xlsx"), total)))
		d.solves("a.solved.xlsx", "a.solved.xlsx", total)
		d.hasEffect(UpToDate, "a.solved.xlsx")
		d.hasEffect(UpToDate, "a.xlsx")
	}
	if got, backups := len(testbook.Texts(d.path("a.solved.xlsx"))), d.backups("a.solved.xlsx"); got != sheetCount || len(backups) != 2 {
		t.Errorf("%d sheets became %d, with the backups %q", sheetCount, got, backups)
	}
	d.wantNames("a.xlsx", "a.solved.xlsx")
}

func TestAFileThatIsOnlyNamedLikeAResultIsSolvedButNotForEver(t *testing.T) {
	d := newFolder(t)
	d.save("a.solved.xlsx", 11)
	d.solves("a.solved.xlsx", "a.solved.solved.xlsx", 11)
	d.save("a.solved.solved.solved.solved.xlsx", 11)
	d.hasEffect(PassedOver, "a.solved.solved.solved.solved.xlsx")
}

func TestACopyOfAResultIsNeverReplacedOrTidiedAway(t *testing.T) {
	d := newFolder(t)
	d.save("a.xlsx", 11)
	d.run("a.xlsx")
	d.write("a.solved.2.xlsx", d.read("a.solved.xlsx"))
	d.save("a.xlsx", 12)
	d.solves("a.xlsx", "a.solved.xlsx", 12)
	d.edit("a.solved.xlsx", 99)
	d.save("a.xlsx", 13)
	d.solves("a.xlsx", "a.solved.3.xlsx", 13)
	if !testbook.Answers(d.path("a.solved.2.xlsx"), 11) {
		t.Error("the copy was lost")
	}
}

func TestTwoInputsNeverShareAResult(t *testing.T) {
	d := newFolder(t)
	d.save("north/a.xlsx", 11)
	d.save("south/a.xlsx", 12)
	from := func(folder string) func(*Task) {
		return func(t *Task) { t.Folder, t.Discovery, t.Settings.Out = d.path(folder), Named, d.path("out") }
	}
	for range 2 {
		d.solves("a.xlsx", "out/a.solved.xlsx", 11, from("north"))
		d.solves("a.xlsx", "out/a.solved.2.xlsx", 12, from("south"))
	}
}

func TestASolvedWorkbookIsSolvedAgainWithItsSheetsReplaced(t *testing.T) {
	d := newFolder(t)
	d.save("a.xlsx", 11)
	want := len(testbook.Texts(d.run("a.xlsx").Output))
	d.write("again.xlsx", d.read("a.solved.xlsx"))
	for _, o := range []Outcome{
		d.solves("again.xlsx", "again.solved.xlsx", 11),
		d.solves("a.solved.xlsx", "a.solved.xlsx", 11, named),
		d.solves("a.solved.xlsx", "out/a.solved.xlsx", 11, named, to(d.path("out"))),
	} {
		if got := len(testbook.Texts(o.Output)); got != want {
			t.Errorf("%s has %d sheets, want %d", o.Output, got, want)
		}
	}
	d.hasEffect(UpToDate, "a.xlsx")
}

func TestAProblemFileComesAndGoes(t *testing.T) {
	d := newFolder(t)
	whole := testbook.WithTotal(t, 11)
	d.write("a.xlsx", whole[:len(whole)/2])
	if o := d.run("a.xlsx", func(t *Task) { t.Patient = true }); !o.Retry || o.Output != "" {
		t.Errorf("while patient: got %+v", o)
	}
	if o := d.run("a.xlsx"); o.Report.Status != Failed || !strings.Contains(string(d.read("a.problem.txt")), o.Report.Message) {
		t.Errorf("got %+v", o)
	}
	d.write("a.csv", []byte(",X,Y\nA,1,2\nB,3,9\n"))
	d.run("a.csv")
	d.wantNames("a.xlsx", "a.problem.txt", "a.csv", "a.csv.solved.xlsx")
	d.write("a.xlsx", whole)
	d.run("a.xlsx")
	d.wantNames("a.xlsx", "a.solved.xlsx", "a.csv", "a.csv.solved.xlsx")
}

func TestAWorkbookWithNoProblemIsLeftAloneAndLosesItsStaleResult(t *testing.T) {
	d := newFolder(t)
	notes := testbook.WithNoProblem(t)
	d.write("a.xlsx", notes)
	for _, mode := range []func(*Task){named, inPlace, to(d.path("out"))} {
		o := d.run("a.xlsx", mode)
		if !o.NoProblem || o.Report.Status != Failed || o.Report.Output != "" || !bytes.Equal(notes, d.read("a.xlsx")) {
			t.Errorf("got %+v", o)
		}
	}
	if entries, _ := os.ReadDir(d.dir); len(entries) != 1 {
		t.Errorf("the folder holds %v", entries)
	}

	d.save("a.xlsx", 11)
	d.run("a.xlsx")
	d.edit("a.solved.xlsx", 22)
	d.save("a.xlsx", 12)
	d.solves("a.xlsx", "a.solved.2.xlsx", 12)
	d.write("a.xlsx", notes)
	d.write("~$a.solved.2.xlsx", nil)
	if o := d.run("a.xlsx"); o.Blocker != d.path("a.solved.2.xlsx") {
		t.Errorf("with the stale result open: got %+v", o)
	}
	d.remove("~$a.solved.2.xlsx")
	d.run("a.xlsx")
	d.wantNames("a.xlsx", "a.solved.xlsx")
}

func TestAProblemFileGoesWithItsInputUnlessSomeoneWroteInIt(t *testing.T) {
	d := newFolder(t)
	for _, name := range []string{"gone", "here", "noted"} {
		d.write(name+".xlsx", []byte("broken"))
		d.run(name + ".xlsx")
	}
	d.write("noted.problem.txt", bytes.Replace(d.read("noted.problem.txt"), []byte("The file"), []byte("Ask Ann. The file"), 1))
	d.write("copy.problem.txt", d.read("gone.problem.txt"))
	for _, name := range []string{"gone", "noted"} {
		d.remove(name + ".xlsx")
	}
	RemoveOrphanProblemFiles(d.dir, "", watcher.Filter{})
	d.wantNames("here.xlsx", "here.problem.txt", "noted.problem.txt", "copy.problem.txt")
}

func TestNamesThatDifferInCaseAreOneFileWhereTheFileSystemSaysSo(t *testing.T) {
	d := newFolder(t)
	d.save("Crews.xlsx", 11)
	d.run("Crews.xlsx")
	if _, err := os.Stat(d.path("CREWS.XLSX")); err != nil {
		d.save("crews.xlsx", 12)
		d.solves("crews.xlsx", "crews.solved.xlsx", 12)
		d.wantNames("Crews.xlsx", "Crews.solved.xlsx", "crews.xlsx", "crews.solved.xlsx")
		return
	}
	d.solves("CREWS.XLSX", "Crews.solved.xlsx", 11, named)
	d.remove("Crews.xlsx")
	d.save("crews.xlsx", 12)
	d.solves("crews.xlsx", "crews.solved.xlsx", 12)
	d.solves("CREWS.xlsx", "crews.xlsx", 12, named, inPlace)
	d.wantNames("crews.xlsx", "crews.solved.xlsx")
}

func TestLimits(t *testing.T) {
	for want, limit := range map[string]func(*config.Settings){
		"limits.file_size": func(s *config.Settings) { s.Limits.FileSize = 100 },
		"limits.time":      func(s *config.Settings) { s.Limits.Time = 0 },
		"cells":            func(s *config.Settings) { s.Reading.Limits.Cells = 5 },
	} {
		t.Run(want, func(t *testing.T) {
			d := newFolder(t)
			d.save("a.xlsx", 11)
			if o := d.run("a.xlsx", func(t *Task) { limit(&t.Settings) }); o.Retry || !strings.Contains(string(d.read("a.problem.txt")), want) {
				t.Errorf("got %+v", o)
			}
		})
	}
}

func TestAPanicFailsOneFile(t *testing.T) {
	slog.SetDefault(slog.New(slog.DiscardHandler))
	d := newFolder(t)
	d.save("a.xlsx", 11)
	if o := d.run("a.xlsx", whenDrafted(func() { panic("out of its depth") })); o.Report.Status != Failed || !strings.Contains(o.Report.Message, "out of its depth") {
		t.Errorf("got %+v", o)
	}
	d.wantNames("a.xlsx", "a.problem.txt")
	d.solves("a.xlsx", "a.solved.xlsx", 11)
}

func TestResultsAreAsAccessibleAsTheirInputs(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has no modes")
	}
	d := newFolder(t)
	d.save("team/a.xlsx", 11)
	testbook.Check(t, os.Chmod(d.path("team"), 0o770))
	for _, mode := range []os.FileMode{0o666, 0o600} {
		testbook.Check(t, os.Chmod(d.path("team/a.xlsx"), mode))
		d.solves("team/a.xlsx", "out/team/a.solved.xlsx", 11, named, to(d.path("out")))
		for name, want := range map[string]os.FileMode{"out/team": 0o770, "out/team/a.solved.xlsx": mode} {
			if info, err := os.Stat(d.path(name)); err != nil || info.Mode().Perm() != want {
				t.Errorf("%s: got %v, %v; want %v", name, info.Mode(), err, want)
			}
		}
	}
}

func TestASummaryIsNoInputAndReplacesOnlyASummary(t *testing.T) {
	d := newFolder(t)
	d.save("morning.xlsx", 11)
	report := d.run("morning.xlsx").Report
	for range 2 {
		path, err := WriteSummary(d.path("morning.xlsx"), "Title", []FileSummary{{"morning.xlsx", report.Output, report.Lines()}}, nil)
		if err != nil || path != d.path("morning.2.xlsx") || !strings.Contains(testbook.Texts(path)["Summary"], "|11|1|199993|") {
			t.Fatalf("got %s with %q, %v", path, testbook.Texts(path), err)
		}
	}
	d.hasEffect(PassedOver, "morning.2.xlsx")
}

func TestNames(t *testing.T) {
	for input, result := range map[string]string{
		"a.xlsx": "a.solved.xlsx", "a.xlsm": "a.solved.xlsm", "a.csv": "a.csv.solved.xlsx", "a.xls": "a.xls.solved.xlsx", "v1.2.xlsx": "v1.2.solved.xlsx",
	} {
		if got := ResultName(input); got != result {
			t.Errorf("%s gives %s, want %s", input, got, result)
		}
		for _, name := range []string{input, result, numbered(result, 2), standIn(result)} {
			if got := Original(name); got != input {
				t.Errorf("the original of %s is %s, want %s", name, got, input)
			}
		}
	}
}
