package service

import (
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"allot/internal/testbook"
)

const awkward = `/srv/100% of "Ann's" {{plans}} $HOME\x`

func TestAUnitPassesItsWordsAsTheyAre(t *testing.T) {
	program := filepath.Join(t.TempDir(), "100% $sure", "allot")
	testbook.Write(t, program, nil)
	testbook.Check(t, os.Chmod(program, 0o755))
	unit := Spec{Program: program, Args: []string{awkward}, User: "nobody"}.Unit()
	for _, want := range []string{`100%% $sure/allot" "watch" "/srv/100%% of \"Ann's\" \x7b\x7bplans}} $$HOME\\x"` + "\n", "\nUser=nobody\n", "\nRestartSec=5\n"} {
		if !strings.Contains(unit, want) {
			t.Errorf("no %q in\n%s", want, unit)
		}
	}
	if _, err := exec.LookPath("systemd-analyze"); err == nil {
		path := filepath.Join(t.TempDir(), "allot.service")
		testbook.Write(t, path, []byte(unit))
		if said, err := exec.Command("systemd-analyze", "verify", path).CombinedOutput(); err != nil {
			t.Errorf("systemd-analyze: %v\n%s", err, said)
		}
	}
}

func TestAnInitScriptKeepsTheAccountAndTheWordsAndRestarts(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "a 100% odd folder")
	program, script := filepath.Join(dir, "allot"), filepath.Join(dir, "init")
	spec, user := Spec{Program: program, Args: []string{awkward}}, os.Getuid()
	if _, err := exec.LookPath("setpriv"); err == nil && user == 0 {
		spec.User = "nobody"
	}
	account, err := lookUp(spec.User)
	testbook.Check(t, err)
	if account != nil {
		user = int(account.Uid)
	}
	text := spec.initScript(account, dir, dir)
	if strings.Contains(text, "{{") {
		t.Error("the library would read part of the script as a template")
	}
	for path, text := range map[string]string{
		program: "#!/bin/sh\nprintf '%s|' $$ $(id -u) \"$@\"; echo; exec sleep 100\n",
		script:  strings.Replace(text, "sleep 5 &", "sleep 0.1 &", 1),
	} {
		testbook.Write(t, path, []byte(text))
		testbook.Check(t, os.Chmod(path, 0o755))
	}
	for _, path := range []string{filepath.Dir(dir), filepath.Dir(filepath.Dir(dir))} {
		testbook.Check(t, os.Chmod(path, 0o755))
	}
	do := func(action string) error { return exec.Command(script, action).Run() }
	awaitRun := func(n int) (pid int) {
		t.Helper()
		var runs []string
		testbook.Eventually(t, "the program runs", func() bool {
			log, _ := os.ReadFile(filepath.Join(dir, "allot.log"))
			runs = strings.Split(string(log), "\n")
			return len(runs) > n && do("status") == nil
		})
		first, rest, _ := strings.Cut(runs[n-1], "|")
		if want := strconv.Itoa(user) + "|watch|" + awkward + "|"; rest != want {
			t.Errorf("got %s, want %s", rest, want)
		}
		pid, err := strconv.Atoi(first)
		testbook.Check(t, err)
		return pid
	}

	testbook.Check(t, do("start"))
	defer do("stop") //nolint:errcheck // for a test that fails
	testbook.Check(t, syscall.Kill(awaitRun(1), syscall.SIGKILL))
	second := awaitRun(2)
	testbook.Check(t, do("stop"))
	if do("status") == nil || syscall.Kill(second, 0) == nil {
		t.Error("it still runs")
	}
}

func TestAnUnknownAccountIsRefused(t *testing.T) {
	if _, err := lookUp("no such planner"); err == nil {
		t.Error("it was accepted")
	}
}
