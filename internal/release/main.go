// Release builds allot's archives, its Debian packages and their checksums. Run
// it from the top of the repository:
//
//	go run ./internal/release [-version v1.2.3] [-out dist] [-deb=false] [OS/ARCH...]
package main

import (
	"cmp"
	"crypto/sha256"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

var allTargets = []string{"windows/amd64", "windows/arm64", "darwin/amd64", "darwin/arm64", "linux/amd64", "linux/arm64"}

func main() {
	log.SetFlags(0)
	version := flag.String("version", "", "the version to stamp in (default: from git describe)")
	out := flag.String("out", "dist", "the folder for the archives")
	deb := flag.Bool("deb", true, "also make a Debian package for each Linux target")
	flag.Parse()
	targets := allTargets
	if flag.NArg() > 0 {
		targets = flag.Args()
	}
	if err := release(cmp.Or(*version, describe()), *out, targets, *deb); err != nil {
		log.Fatal("release: ", err)
	}
}

func describe() string {
	text, _ := exec.Command("git", "describe", "--tags", "--always", "--dirty").Output() // outside a checkout, then
	return cmp.Or(strings.TrimSpace(string(text)), "devel")
}

func release(version, out string, targets []string, deb bool) error {
	documents, err := readDocuments(os.DirFS("."))
	if err != nil {
		return err
	}
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	var sums strings.Builder
	save := func(name string, archive []byte, err error) error {
		if err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Println(filepath.Join(out, name))
		return os.WriteFile(filepath.Join(out, name), archive, 0o666)
	}
	for _, target := range targets {
		system, arch, _ := strings.Cut(target, "/")
		program, err := build(version, system, arch)
		members := append([]member{program}, documents...)
		if err == nil {
			err = save(pack(fmt.Sprintf("allot_%s_%s_%s", version, system, arch), system, members))
		}
		if err == nil && deb && system == "linux" {
			err = save(packDebian(version, arch, members))
		}
		if err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
	}
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), []byte(sums.String()), 0o666)
}

// readDocuments returns what goes into every archive beside the program.
func readDocuments(repository fs.FS) (documents []member, err error) {
	for _, top := range []string{"LICENSE", "README.md", "docs"} {
		err := fs.WalkDir(repository, top, func(path string, e fs.DirEntry, err error) error {
			if err != nil || e.IsDir() {
				return err
			}
			data, err := fs.ReadFile(repository, path)
			documents = append(documents, member{path, 0o644, data})
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return documents, nil
}

func build(version, system, arch string) (member, error) {
	dir, err := os.MkdirTemp("", "allot-release")
	if err != nil {
		return member{}, err
	}
	defer os.RemoveAll(dir)
	program := member{name: "allot", mode: 0o755}
	if system == "windows" {
		program.name += ".exe"
	}
	path := filepath.Join(dir, program.name)
	cmd := exec.Command("go", "build", "-trimpath", "-ldflags", "-s -w -X allot/internal/cli.release="+version, "-o", path, ".")
	cmd.Env = append(os.Environ(), "GOOS="+system, "GOARCH="+arch, "CGO_ENABLED=0")
	cmd.Stderr = os.Stderr
	if err := cmd.Run(); err != nil {
		return member{}, err
	}
	program.data, err = os.ReadFile(path)
	return program, err
}
