package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"io/fs"
	"testing"
)

var program = []member{{"allot", 0o755, []byte("program")}}

func TestWindowsGetsAZip(t *testing.T) {
	name, archive, err := pack("allot_v1", "windows", program)
	if err != nil || name != "allot_v1.zip" {
		t.Fatal(name, err)
	}
	z, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
	if err != nil {
		t.Fatal(err)
	}
	if data, err := fs.ReadFile(z, "allot_v1/allot"); string(data) != "program" {
		t.Errorf("got %q, %v", data, err)
	}
}

func TestOthersGetATarWhoseProgramRuns(t *testing.T) {
	name, archive, err := pack("allot_v1", "linux", program)
	if err != nil || name != "allot_v1.tar.gz" {
		t.Fatal(name, err)
	}
	z, err := gzip.NewReader(bytes.NewReader(archive))
	if err != nil {
		t.Fatal(err)
	}
	r := tar.NewReader(z)
	header, err := r.Next()
	if err != nil {
		t.Fatal(err)
	}
	if data, err := io.ReadAll(r); header.Name != "allot_v1/allot" || header.Mode != 0o755 || string(data) != "program" {
		t.Errorf("got %+v with %q, %v", header, data, err)
	}
}
