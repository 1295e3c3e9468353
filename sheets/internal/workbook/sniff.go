package workbook

import (
	"bytes"
	"context"
	"encoding/binary"
	"io"
	"strings"

	"github.com/richardlehane/mscfb"

	"allot/sheets/internal/workbook/markup"
	"allot/sheets/internal/workbook/opc"
)

// container is what the first bytes of a file say that it is.
type container uint8

const (
	unknown container = iota // perhaps text
	nothing
	zeros // a copy that has been given its size but not yet its content
	zipArchive
	compoundFile // an .xls workbook, or any workbook with a password
	webPage
	pdf
)

const compoundMagic = "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1"

func sniff(data []byte) container {
	begins := func(magic string) bool { // A file may be cut even before the end of that.
		n := min(len(data), len(magic))
		return string(data[:n]) == magic[:n]
	}
	switch {
	case len(data) == 0:
		return nothing
	case begins("PK\x03\x04"), begins("PK\x05\x06"):
		return zipArchive
	case begins(compoundMagic):
		return compoundFile
	case begins("%PDF-"):
		return pdf
	case bytes.HasSuffix(data, make([]byte, min(len(data), 8))):
		return zeros
	}
	start := bytes.ToLower(bytes.TrimLeft(data[:min(len(data), 256)], "\uFEFF \t\r\n"))
	for _, tag := range []string{"<?xml", "<!doctype", "<html", "<head", "<meta", "<table", "<style", "mime-version:"} {
		if bytes.HasPrefix(start, []byte(tag)) {
			return webPage
		}
	}
	return unknown
}

// zipFormat returns the extension of a zipped format that has to be converted,
// and "" for any other archive.
func zipFormat(ctx context.Context, pkg *opc.Package) (string, error) {
	manifest := pkg.Part("META-INF/manifest.xml")
	switch {
	case pkg.Encrypted():
		return "", errEncrypted
	case pkg.Part("xl/workbook.bin") != nil:
		return ".xlsb", nil
	case pkg.Part("Index/Document.iwa") != nil:
		return "", foreign("an Apple Numbers document")
	case manifest == nil:
		return "", nil
	}
	format, encrypted := "", false
	err := manifest.Scan(ctx, "manifest", func(s *markup.Scanner) {
		for range s.Children() {
			if bytes.Contains(s.Attr("manifest:media-type"), []byte("opendocument.spreadsheet")) {
				format = ".ods"
			}
			for name := range s.Children() {
				encrypted = encrypted || string(name) == "encryption-data"
			}
		}
	})
	if encrypted {
		return "", errEncrypted
	}
	return format, err
}

// inspectCompound fails unless a compound file holds the whole of an .xls
// workbook, and reports whether that is locked with a password.
func inspectCompound(data []byte) (locked bool, err error) {
	defer func() {
		if recover() != nil { // The reader trusts some of the file's offsets.
			err = errCutShort
		}
	}()
	file, err := mscfb.New(bytes.NewReader(data))
	if err != nil {
		return false, errCutShort
	}
	for _, stream := range file.File {
		switch {
		case len(stream.Path) > 0:
		case strings.EqualFold(stream.Name, "EncryptedPackage"):
			return false, errEncrypted
		case strings.EqualFold(stream.Name, "Workbook"), strings.EqualFold(stream.Name, "Book"):
			records := make([]byte, min(max(stream.Size, 0), int64(len(data))))
			if _, err := io.ReadFull(stream, records); err != nil || int64(len(records)) < stream.Size {
				return false, errCutShort
			}
			return hasPassword(records), nil
		}
	}
	return false, foreign("some other kind of document")
}

// hasPassword looks for the FilePass record, which is one of the first three
// of a locked workbook ([MS-XLS] 2.1.7.20.3).
func hasPassword(records []byte) bool {
	const filePass, header = 0x2F, 4
	for i := 0; i < 3 && len(records) >= header; i++ {
		if binary.LittleEndian.Uint16(records) == filePass {
			return true
		}
		records = records[min(header+int(binary.LittleEndian.Uint16(records[2:])), len(records)):]
	}
	return false
}
