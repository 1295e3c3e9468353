// Package service has the system run the watcher: under systemd, System V init,
// launchd or Windows. Under each it runs as the account asked for, starts with
// the machine, and is started again when it dies. Any other manager is refused.
package service

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"
	"time"
	"unicode"

	manager "github.com/kardianos/service"
)

const (
	name        = "allot"
	description = "Solves the assignment and transport problems in Excel workbooks"

	// restartPause is how long a manager waits before it starts a dead watcher again.
	restartPause = 5 * time.Second
)

// Spec says what the service runs. Every path in it is absolute, since a
// service starts in a folder of the system's choosing.
type Spec struct {
	Program string
	Args    []string // of `allot watch`
	User    string   // "" for the system's own account
	Paths   []string // the others that the service must be able to reach
}

func (s Spec) command() []string { return append([]string{s.Program, "watch"}, s.Args...) }

// Flag is the flag of `allot watch` by which Windows' service manager says that it is the caller.
const Flag = "service"

// Watcher watches until ctx ends, and calls started once it holds its folders.
// It logs to defaultLog, if that is not "" and its settings name no other file.
type Watcher func(ctx context.Context, defaultLog string, started func()) error

// Platform names the system's service manager.
func Platform() string { return manager.Platform() }

// Install registers the service, or says why it would not work as specified.
func Install(s Spec) error {
	for _, word := range append(s.command(), s.User) {
		if strings.ContainsFunc(word, unicode.IsControl) {
			return fmt.Errorf("%q holds a control character, which a service cannot be given", word)
		}
	}
	c := &manager.Config{
		Name: name, DisplayName: name, Description: description,
		Executable: s.Program, Arguments: s.command()[1:], UserName: s.User,
		Option: manager.KeyValue{},
	}
	if err := s.configure(c); err != nil {
		return err
	}
	if err := control(c, manager.Service.Install); err != nil {
		return err
	}
	finishInstall()
	return nil
}

// Start starts the service, and says why if it does not stay up.
func Start() error {
	return control(&manager.Config{Name: name}, func(s manager.Service) error {
		if !isInstalled(s) {
			return errors.New("the service is not installed; run `allot service install` first")
		}
		if err := s.Start(); err != nil {
			return err
		}
		if staysUp(s) {
			return nil
		}
		return fmt.Errorf("the service did not stay up, and is tried again until it is stopped; its log ends with:\n%s", logTail())
	})
}

// Stop stops the service.
func Stop() error { return control(&manager.Config{Name: name}, manager.Service.Stop) }

// Uninstall stops the service and removes it.
func Uninstall() error {
	return control(&manager.Config{Name: name}, func(s manager.Service) error {
		_ = s.Stop() // it may not be running
		if err := s.Uninstall(); err != nil {
			return err
		}
		finishUninstall()
		return nil
	})
}

func control(c *manager.Config, act func(manager.Service) error) error {
	s, err := manager.New(nil, c)
	if err == nil {
		err = act(s)
	}
	if lacksRights(err) {
		return fmt.Errorf("%w (managing a service takes root or an administrator)", err)
	}
	return err
}

// lacksRights goes by the error where there is one to go by. The commands that
// Unix managers are driven with give only an exit status.
func lacksRights(err error) bool {
	_, isExit := errors.AsType[interface {
		error
		ExitCode() int
	}](err)
	return errors.Is(err, fs.ErrPermission) || isExit && os.Geteuid() > 0
}

// lastLine returns the end of a log file, or why there is none.
func lastLine(path string) string {
	text, err := os.ReadFile(path)
	if err != nil {
		return err.Error()
	}
	lines := strings.TrimSpace(string(text))
	return lines[strings.LastIndexByte(lines, '\n')+1:] + " (" + path + ")"
}
