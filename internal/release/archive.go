package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"time"
)

// member is a file in an archive.
type member struct {
	name string
	mode fs.FileMode
	data []byte
}

// epoch dates every member, so that the same commit gives the same checksums.
var epoch = time.Date(2026, time.January, 1, 0, 0, 0, 0, time.UTC)

// pack puts the members into a folder in the system's usual kind of archive.
func pack(folder, system string, members []member) (name string, archive []byte, err error) {
	name, write := folder+".tar.gz", writeTarGz
	if system == "windows" {
		name, write = folder+".zip", writeZip
	}
	var b bytes.Buffer
	err = write(&b, folder, members)
	return name, b.Bytes(), err
}

func writeZip(w io.Writer, folder string, members []member) error {
	z := zip.NewWriter(w)
	for _, m := range members {
		header := &zip.FileHeader{Name: folder + "/" + m.name, Method: zip.Deflate, Modified: epoch}
		header.SetMode(m.mode)
		f, err := z.CreateHeader(header)
		if err != nil {
			return err
		}
		if _, err := f.Write(m.data); err != nil {
			return err
		}
	}
	return z.Close()
}

func writeTarGz(w io.Writer, folder string, members []member) error {
	z := gzip.NewWriter(w)
	t := tar.NewWriter(z)
	for _, m := range members {
		if err := t.WriteHeader(&tar.Header{Name: folder + "/" + m.name, Mode: int64(m.mode), Size: int64(len(m.data)), ModTime: epoch}); err != nil {
			return err
		}
		if _, err := t.Write(m.data); err != nil {
			return err
		}
	}
	return errors.Join(t.Close(), z.Close())
}
