package service

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"time"

	manager "github.com/kardianos/service"
	"golang.org/x/sys/windows"
	"golang.org/x/sys/windows/registry"
	"golang.org/x/sys/windows/svc"
	"golang.org/x/sys/windows/svc/eventlog"
	"golang.org/x/sys/windows/svc/mgr"
)

func (s Spec) configure(c *manager.Config) error {
	// Windows expands variables in a service's command, and has no escape for them.
	command := windows.ComposeCommandLine(s.command())
	if expanded, err := registry.ExpandString(command); err == nil && expanded != command {
		return fmt.Errorf("Windows would take part of %s for a variable; use paths without %%", command)
	}
	for _, path := range slices.Concat(s.command(), s.Paths) {
		drive := filepath.VolumeName(path)
		if len(drive) == len("C:") && windows.GetDriveType(windows.StringToUTF16Ptr(drive+`\`)) == windows.DRIVE_REMOTE {
			return fmt.Errorf(`%s is on a mapped drive, which a service does not see; write it as \\server\share\...`, path)
		}
	}
	c.Arguments = append(c.Arguments, "--"+Flag)
	c.Option["OnFailure"], c.Option["OnFailureDelayDuration"] = "restart", restartPause.String()
	return nil
}

// finishInstall has a failed start count as a crash, so that it is tried again too.
func finishInstall() {
	m, err := mgr.Connect()
	if err != nil {
		return
	}
	defer m.Disconnect() //nolint:errcheck // nothing is left to do
	if s, err := m.OpenService(name); err == nil {
		_ = s.SetRecoveryActionsOnNonCrashFailures(true) // Wine has no such setting
		s.Close()
	}
}

func finishUninstall() {}

func isInstalled(s manager.Service) bool {
	_, err := s.Status()
	return !errors.Is(err, manager.ErrNotInstalled)
}

// staysUp waits for the start to end one way or the other, which the library
// cannot, since it takes a service that is starting for a running one.
func staysUp(manager.Service) bool {
	all, err := windows.OpenSCManager(nil, nil, windows.SC_MANAGER_CONNECT)
	if err != nil {
		return false
	}
	defer windows.CloseServiceHandle(all) //nolint:errcheck // nothing was written
	handle, err := windows.OpenService(all, windows.StringToUTF16Ptr(name), windows.SERVICE_QUERY_STATUS)
	if err != nil {
		return false
	}
	s := mgr.Service{Name: name, Handle: handle}
	defer s.Close()
	for ; ; time.Sleep(100 * time.Millisecond) {
		if status, err := s.Query(); err != nil || status.State != svc.StartPending {
			return status.State == svc.Running
		}
	}
}

func logTail() string { return lastLine(defaultLog()) }

func defaultLog() string {
	folder, _ := windows.KnownFolderPath(windows.FOLDERID_ProgramData, 0) // every Windows has one
	return filepath.Join(folder, name, name+".log")
}

func openDefaultLog() (*os.File, error) {
	_ = os.Mkdir(filepath.Dir(defaultLog()), 0o777) // opening the file says what is wrong
	return os.OpenFile(defaultLog(), os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o666)
}

// Run runs the watcher, answering the service manager if that has started it,
// or if told so by [Flag].
func Run(ctx context.Context, told bool, watch Watcher) error {
	if detected, _ := svc.IsWindowsService(); !told && !detected {
		return watch(ctx, "", func() {})
	}
	return svc.Run(name, handler{watch})
}

type handler struct{ watch Watcher }

// Execute stays "starting" until the folders are held, so that a failure shows
// in the Services console as one to start.
func (h handler) Execute(_ []string, requests <-chan svc.ChangeRequest, status chan<- svc.Status) (ownCode bool, code uint32) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	log := ""
	if f, err := openDefaultLog(); err == nil {
		log = f.Name()
		f.Close()
	}
	started, ended := make(chan struct{}), make(chan error, 1)
	go func() { ended <- h.watch(ctx, log, sync.OnceFunc(func() { close(started) })) }()

	const heartbeat = time.Second
	beats := time.Tick(heartbeat)
	now := svc.Status{State: svc.StartPending, WaitHint: uint32(10 * heartbeat.Milliseconds())}
	for ; ; now.CheckPoint++ {
		status <- now
		select {
		case <-beats: // listing a large share can take longer than Windows waits for a silent service
		case <-started:
			started, beats = nil, nil
			now = svc.Status{State: svc.Running, Accepts: svc.AcceptStop | svc.AcceptShutdown}
		case request := <-requests:
			if request.Cmd == svc.Stop || request.Cmd == svc.Shutdown {
				now = svc.Status{State: svc.StopPending}
				cancel()
			}
		case err := <-ended:
			if err == nil {
				return false, 0
			}
			report(err)
			return true, 1
		}
	}
}

// report leaves the reason in both places where an administrator would look.
func report(reason error) {
	if f, err := openDefaultLog(); err == nil {
		fmt.Fprintf(f, "time=%s level=ERROR msg=\"cannot run\" error=%q\n", time.Now().Format(time.RFC3339), reason)
		f.Close()
	}
	if events, err := eventlog.Open(name); err == nil {
		_ = events.Error(1, "allot cannot run: "+reason.Error()) // there is nobody else to tell
		events.Close()
	}
}
