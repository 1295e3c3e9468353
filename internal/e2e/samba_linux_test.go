package e2e

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"allot/internal/testbook"
)

// sambaSettings serve one folder to guests, on loopback only, and keep all of
// the server's own files out of the system's folders.
const sambaSettings = `[global]
interfaces = 127.0.0.1
bind interfaces only = yes
smb ports = %[1]s
disable netbios = yes
server role = standalone server
map to guest = bad user
guest account = nobody
load printers = no
disable spoolss = yes
private dir = %[2]s
lock directory = %[2]s
state directory = %[2]s
cache directory = %[2]s
pid directory = %[2]s
ncalrpc dir = %[2]s/rpc
log file = %[2]s/log

[plans]
path = %[3]s
guest ok = yes
read only = no
vfs objects = acl_xattr
`

// share is the folder "in" of an office, as a Windows client sees it.
type share struct {
	*office
	port, settings string
}

func serve(o *office) share {
	o.Helper()
	for _, program := range []string{"smbd", "smbclient", "setfacl"} {
		if _, err := exec.LookPath(program); err != nil || os.Getuid() != 0 {
			o.Skip("it takes root, Samba and setfacl")
		}
	}
	// The server's sockets need a shorter path than a test's folder has.
	own, err := os.MkdirTemp("", "smb")
	testbook.Check(o, err)
	o.Cleanup(func() { os.RemoveAll(own) })
	testbook.Check(o, os.Mkdir(o.path("in"), 0o777))
	for path, mode := range map[string]os.FileMode{own: 0o755, filepath.Dir(o.dir): 0o755, o.dir: 0o755, o.path("in"): 0o777} {
		testbook.Check(o, os.Chmod(path, mode))
	}
	s := share{o, freePort(o), filepath.Join(own, "smb.conf")}
	testbook.Write(o, s.settings, fmt.Appendf(nil, sambaSettings, s.port, own, o.path("in")))

	cmd := o.command("smbd", "--foreground", "--no-process-group", "--configfile", s.settings)
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) } // with its helpers
	testbook.Check(o, cmd.Start())
	o.Cleanup(func() { _ = cmd.Wait() }) // it has been killed
	testbook.Eventually(o, "the server answers", func() bool { _, ok := s.try("ls"); return ok })
	return s
}

// freePort lies below those that the system hands out, which another test could
// be given before the server is up.
func freePort(o *office) (port string) {
	testbook.Eventually(o, "a port is free", func() bool {
		port = strconv.Itoa(20_000 + rand.IntN(10_000))
		listener, err := net.Listen("tcp", "127.0.0.1:"+port)
		return err == nil && listener.Close() == nil
	})
	return port
}

func (s share) client(commands string) *exec.Cmd {
	return s.command("smbclient", "//127.0.0.1/plans", "--port", s.port, "--no-pass", "--configfile", s.settings, "--command", commands)
}

func (s share) try(commands string) (said string, ok bool) {
	text, err := s.client(commands).CombinedOutput()
	return string(text), err == nil && !bytes.Contains(text, []byte("NT_STATUS_"))
}

func (s share) do(commands string) string {
	s.Helper()
	said, ok := s.try(commands)
	if !ok {
		s.Fatalf("%s: %s", commands, said)
	}
	return said
}

// fetches waits until the client can get an answer with this total.
func (s share) fetches(name string, total int) {
	s.Helper()
	testbook.Eventually(s, "the client gets "+name, func() bool {
		_, ok := s.try("get " + name + " fetched.xlsx")
		return ok && testbook.Answers(s.path("fetched.xlsx"), total)
	})
}

func TestAClientSavesThroughSamba(t *testing.T) {
	o := newOffice(t)
	s := serve(o)
	o.configure(quick + `rules: [{match: "own*", in_place: true}]`)
	o.watch("in").awaitLog("watching")

	o.save("local.xlsx", 11)
	s.do("put local.xlsx a.xlsx")
	s.fetches("a.solved.xlsx", 11)

	// As Excel saves, and then a planner's change to the result.
	o.save("local.xlsx", 12)
	s.do("put local.xlsx 3F2A1000; rename a.xlsx 9B1C.tmp; rename 3F2A1000 a.xlsx; del 9B1C.tmp")
	s.fetches("a.solved.xlsx", 12)
	o.write("local.xlsx", testbook.Edit(t, o.path("fetched.xlsx"), 13))
	s.do("put local.xlsx a.solved.xlsx")
	s.fetches("a.solved.xlsx", 13)
	if listing := strings.Fields(s.do("ls .allot")); len(listing) < 2 || listing[1] != "DH" {
		t.Errorf("the client sees %q", listing)
	}

	// A client that has a workbook open keeps it from being rewritten, even with no owner file.
	o.save("local.xlsx", 14)
	s.do("put local.xlsx held.tmp")
	holder := o.start(s.client("open held.tmp; mkdir opened; notify opened")) // the last waits for ever
	o.awaitFile("in/opened")
	o.rename("in/held.tmp", "in/own.xlsx")
	o.awaitWaiting("Another program")
	holder.kill()
	s.fetches("own.xlsx", 14)

	// The guest is in the file's group, and a list shuts that out while the mode does not.
	o.save("secret.xlsx", 15)
	testbook.Check(t, o.command("sh", "-c", "chgrp $(id -g nobody) secret.xlsx && setfacl -m u:1234:rw,g::-,o::- secret.xlsx").Run())
	o.rename("secret.xlsx", "in/secret.xlsx")
	o.awaitAnswer("in/secret.solved.xlsx", 15)
	if said, _ := s.try("get secret.solved.xlsx fetched.xlsx"); !strings.Contains(said, "NT_STATUS_ACCESS_DENIED") {
		t.Errorf("the guest was told: %s", said)
	}
}
