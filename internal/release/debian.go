package main

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"allot/internal/service"
)

// nfpm is run, not imported, which keeps its many modules out of go.mod.
const nfpm = "github.com/goreleaser/nfpm/v2/cmd/nfpm@v2.45.2"

// packDebian returns a Debian package of the members, which are the program and its documents.
func packDebian(version, arch string, members []member) (name string, archive []byte, err error) {
	own, err := debianMembers(os.DirFS("."))
	if err != nil {
		return "", nil, err
	}
	dir, err := os.MkdirTemp("", "allot-debian")
	if err != nil {
		return "", nil, err
	}
	defer os.RemoveAll(dir)
	for _, m := range append(own, members...) {
		path := filepath.Join(dir, m.name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, m.data, m.mode), os.Chmod(path, m.mode)); err != nil {
			return "", nil, err
		}
	}
	version = debianVersion(version)
	name = fmt.Sprintf("allot_%s_%s.deb", version, arch)
	cmd := exec.Command("go", "run", nfpm, "package", "--target", name)
	cmd.Dir, cmd.Stderr = dir, os.Stderr
	cmd.Env = append(os.Environ(), "VERSION="+version, "ARCH="+arch, "CGO_ENABLED=0", fmt.Sprint("SOURCE_DATE_EPOCH=", epoch.Unix()))
	if err := cmd.Run(); err != nil {
		return "", nil, fmt.Errorf("nfpm: %w", err)
	}
	archive, err = os.ReadFile(filepath.Join(dir, name))
	return name, archive, err
}

// debianMembers returns the unit, the settings, and the files of folder debian.
func debianMembers(repository fs.FS) ([]member, error) {
	const commented, folders = "# folders:\n", "folders:\n  - /srv/allot\n\n# For example:\n# folders:\n"
	settings, err := fs.ReadFile(repository, "config.yaml")
	if err != nil {
		return nil, err
	}
	spec := service.Spec{Program: "/usr/bin/allot", Args: []string{"--config", "/etc/allot/config.yaml"}, User: "allot"}
	members := []member{
		{"allot.service", 0o644, []byte(spec.Unit())},
		{"config.yaml", 0o644, bytes.Replace(settings, []byte(commented), []byte(folders), 1)},
	}
	for _, name := range []string{"nfpm.yaml", "postinst", "prerm", "postrm"} {
		data, err := fs.ReadFile(repository, "internal/release/debian/"+name)
		if err != nil {
			return nil, err
		}
		members = append(members, member{name, 0o755, data})
	}
	return members, nil
}

// debianVersion begins with a digit, as dpkg requires. A build with no tag sorts
// before every release.
func debianVersion(version string) string {
	version = strings.ReplaceAll(strings.TrimPrefix(version, "v"), "-", "+")
	if first, _, dotted := strings.Cut(version, "."); !dotted || first == "" || strings.Trim(first, "0123456789") != "" {
		return "0~" + version
	}
	return version
}
