//go:build unix

package service

import (
	"context"
	_ "embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"time"

	manager "github.com/kardianos/service"
)

// The managers, as the library names them.
const (
	systemd = "linux-systemd"
	systemV = "unix-systemv"
	launchd = "darwin-launchd"
)

const (
	runFolder = "/var/run"
	logFolder = "/var/log"
)

// configure gives the library a unit or a script to install, since its own
// ignore the account under System V, do not restart there, and misquote paths.
func (s Spec) configure(c *manager.Config) error {
	account, err := lookUp(s.User)
	if err != nil {
		return err
	}
	switch platform := Platform(); platform {
	case systemd:
		if strings.ContainsAny(s.Program, `"'\`) {
			return fmt.Errorf("systemd cannot run %s, for the quote or backslash in its path; move it", s.Program)
		}
		c.Option["SystemdScript"] = s.Unit()
	case systemV:
		if _, err := exec.LookPath("setpriv"); err != nil && s.User != "" {
			return errors.New("running as another account under System V init takes the program setpriv, of util-linux")
		}
		c.Option["SysvScript"] = s.initScript(account, runFolder, logFolder)
	case launchd:
		c.Option["KeepAlive"], c.Option["RunAtLoad"] = true, true
	default:
		return fmt.Errorf("allot cannot set up a service under %s; have it run: %s", platform, shellWords(s.command()...))
	}
	return s.tryAs(account)
}

// lookUp asks id(1), which unlike a program without cgo knows a domain's accounts.
// The system's own account is nil.
func lookUp(user string) (*syscall.Credential, error) {
	if user == "" {
		return nil, nil
	}
	var ids []uint32 // the user, its group, and all its groups
	for _, flag := range []string{"-u", "-g", "-G"} {
		text, err := exec.Command("id", flag, "--", user).Output()
		if err != nil {
			return nil, fmt.Errorf("there is no account %q", user)
		}
		for word := range strings.FieldsSeq(string(text)) {
			id, err := strconv.ParseUint(word, 10, 32)
			if err != nil {
				return nil, fmt.Errorf("id %s: %w", flag, err)
			}
			ids = append(ids, uint32(id))
		}
	}
	return &syscall.Credential{Uid: ids[0], Gid: ids[1], Groups: ids[2:]}, nil
}

// tryAs makes sure that the account can run the program and read its settings.
// A folder that is out of reach is no reason to refuse, since a watcher waits for it.
func (s Spec) tryAs(account *syscall.Credential) error {
	if account == nil || os.Geteuid() != 0 {
		return nil
	}
	const badSettings = 2
	check := exec.Command(s.Program, append([]string{"check"}, s.Args...)...)
	check.Dir, check.Env, check.SysProcAttr = "/", []string{"PATH=" + os.Getenv("PATH")}, &syscall.SysProcAttr{Credential: account}
	said, err := check.CombinedOutput()
	switch {
	case check.ProcessState == nil:
		return fmt.Errorf("%s cannot run %s: %s", s.User, s.Program, errors.Unwrap(err).Error())
	case check.ProcessState.ExitCode() == badSettings:
		return fmt.Errorf("as %s: %s", s.User, strings.TrimSpace(string(said)))
	case err != nil:
		fmt.Fprintf(os.Stderr, "As %s, the service will not work until this is mended:\n%s", s.User, said)
	}
	return nil
}

//go:embed initscript.sh
var initScript string

func (s Spec) initScript(account *syscall.Credential, run, log string) string {
	command := s.command()
	if account != nil {
		become := []string{"setpriv", fmt.Sprint("--reuid=", account.Uid), fmt.Sprint("--regid=", account.Gid), "--init-groups", "--reset-env"}
		command = append(become, command...)
	}
	return strings.NewReplacer(
		"@DESCRIPTION@", description, "@COMMAND@", shellWords(command...), "@PAUSE@", fmt.Sprint(restartPause.Seconds()),
		"@RUN@", shellWords(run), "@LOG@", shellWords(log),
	).Replace(initScript)
}

// shellEscaper also separates braces, since the library takes a script for a template.
var shellEscaper = strings.NewReplacer("'", `'\''`, "{", "{''")

func shellWords(words ...string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		quoted[i] = "'" + shellEscaper.Replace(word) + "'"
	}
	return strings.Join(quoted, " ")
}

func finishInstall() {}

// finishUninstall removes the links to the init script, which the library leaves.
func finishUninstall() {
	links, _ := filepath.Glob("/etc/rc?.d/[SK][0-9][0-9]" + name) // the pattern is sound
	for _, link := range links {
		if target, _ := os.Readlink(link); target == initScriptPath {
			_ = os.Remove(link) // a dangling one is only untidy
		}
	}
}

const initScriptPath = "/etc/init.d/" + name

func isInstalled(s manager.Service) bool {
	if Platform() == systemV {
		_, err := os.Stat(initScriptPath)
		return err == nil
	}
	_, err := s.Status()
	return !errors.Is(err, manager.ErrNotInstalled)
}

// startGrace is how long a watcher must last to count as started.
const startGrace = 2 * time.Second

func staysUp(s manager.Service) bool {
	time.Sleep(startGrace)
	if Platform() == systemd { // the library takes a pause between restarts for running
		return exec.Command("systemctl", "is-active", "--quiet", name).Run() == nil
	}
	status, err := s.Status()
	return err == nil && status == manager.StatusRunning
}

func logTail() string {
	switch Platform() {
	case systemd:
		text, _ := exec.Command("journalctl", "--unit", name, "--lines", "5", "--output", "cat").CombinedOutput() // or its complaint
		return strings.TrimSpace(string(text))
	case launchd:
		return lastLine(filepath.Join(logFolder, name+".err.log"))
	}
	return lastLine(filepath.Join(logFolder, name+".err"))
}

// Run just runs the watcher, since these managers stop it with a signal and keep
// its standard error.
func Run(ctx context.Context, _ bool, watch Watcher) error { return watch(ctx, "", func() {}) }
