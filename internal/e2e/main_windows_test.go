package e2e

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"allot/internal/testbook"
)

const programSuffix = ".exe"

// stop kills, since Windows has no signal to send.
func (p *process) stop() { p.kill() }

func TestWildcardsAndCase(t *testing.T) {
	o := newOffice(t)
	o.save("Crews.xlsx", 11)
	o.save("vans.XLSX", 12)
	o.write("~$vans.XLSX", nil)
	for range 2 {
		if said, _, status := o.run("solve", "*.xlsx", "CREWS.XLSX"); status != 0 || !bytes.Contains(said, []byte("2 workbooks: 2 solved")) {
			t.Errorf("exit status %d after %s", status, said)
		}
	}
	testbook.WantNames(t, o.dir, "Crews.xlsx", "Crews.solved.xlsx", "vans.XLSX", "vans.solved.xlsx", "~$vans.XLSX")
}

func TestTheService(t *testing.T) {
	if os.Getenv("WINEPREFIX") == "" {
		t.Skip("it installs a service, which only a Wine prefix is fair game for")
	}
	o := newOffice(t)
	const inbox = "100% of our plans"
	service := func(want int, args ...string) string {
		t.Helper()
		_, said, status := o.run(append([]string{"service"}, args...)...)
		if status != want {
			t.Fatalf("service %s: exit status %d after %s", args[0], status, said)
		}
		return said
	}
	defer o.run("service", "uninstall")
	if said := service(1, "install", "%PATH%"); !strings.Contains(said, "for a variable") {
		t.Errorf("it said %s", said)
	}
	o.configure(quick)
	service(0, "install", inbox)
	if said := service(1, "install", inbox); strings.Contains(said, "administrator") {
		t.Errorf("it said %s", said)
	}

	o.save(inbox+"/a.xlsx", 11)
	service(0, "start")
	o.awaitAnswer(inbox+"/a.solved.xlsx", 11)
	service(0, "stop")
	if log := testbook.Read(t, filepath.Join(os.Getenv("ProgramData"), "allot", "allot.log")); !bytes.Contains(log, []byte(inbox)) {
		t.Errorf("the log is:\n%s", log)
	}

	o.configure("metod: ones")
	if said := service(1, "start"); !strings.Contains(said, "metod is not a setting") {
		t.Errorf("it said %s", said)
	}
}
