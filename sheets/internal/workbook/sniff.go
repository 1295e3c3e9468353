package workbook

import (
	"bytes"
	"context"
	"encoding/binary"
	"io"
	"slices"
	"strings"

	"github.com/richardlehane/mscfb"

	"allot/internal/catalogue"
	"allot/sheets/internal/workbook/markup"
	"allot/sheets/internal/workbook/opc"
)

// The first bytes of the kinds of file that are not text.
const (
	zipMagic      = "PK\x03\x04"
	emptyZipMagic = "PK\x05\x06"
	compoundMagic = "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1" // of an .xls workbook, or any workbook with a password
	pdfMagic      = "%PDF-"
)

// beginsWith is also true of a file that is cut short within the magic bytes.
func beginsWith(data []byte, magic string) bool {
	return strings.HasPrefix(magic, string(data[:min(len(data), len(magic))]))
}

// endsWithZeros tells a copy that has been given its size but not yet its content.
func endsWithZeros(data []byte) bool {
	const moreThanInText = 8 // Not even UTF-32 has so many zero bytes in a row.
	return bytes.HasSuffix(data, make([]byte, min(len(data), moreThanInText)))
}

// isWebPage tells the HTML and XML that many programs export under the name .xls.
func isWebPage(data []byte) bool {
	const sample = 256 // bytes, which leaves room for blank lines before the first tag
	start := bytes.ToLower(bytes.TrimLeft(data[:min(len(data), sample)], "\uFEFF \t\r\n"))
	tags := []string{"<?xml", "<!doctype", "<html", "<head", "<meta", "<table", "<style", "mime-version:"}
	return slices.ContainsFunc(tags, func(tag string) bool { return bytes.HasPrefix(start, []byte(tag)) })
}

// zipFormat returns the extension of a zipped format that has to be converted,
// and "" for any other archive.
func (o opener) zipFormat(ctx context.Context, pkg *opc.Package) (string, error) {
	manifest := pkg.Part("META-INF/manifest.xml")
	switch {
	case pkg.Encrypted():
		return "", o.fault(catalogue.FileEncrypted)
	case pkg.Part("xl/workbook.bin") != nil:
		return ".xlsb", nil
	case pkg.Part("Index/Document.iwa") != nil:
		return "", o.fault(catalogue.FileOfAnotherKind, catalogue.FileKindNumbers)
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
		return "", o.fault(catalogue.FileEncrypted)
	}
	return format, err
}

// inspectCompound fails unless a compound file holds the whole of an .xls
// workbook, and reports whether that is locked with a password.
func (o opener) inspectCompound(data []byte) (locked bool, err error) {
	defer func() {
		if recover() != nil { // mscfb panics on some offsets that lie beyond the file.
			err = o.incomplete(catalogue.FileIncomplete)
		}
	}()
	file, err := mscfb.New(bytes.NewReader(data))
	if err != nil {
		return false, o.incomplete(catalogue.FileIncomplete)
	}
	for _, stream := range file.File {
		switch {
		case len(stream.Path) > 0: // It belongs to an embedded document.
		case strings.EqualFold(stream.Name, "EncryptedPackage"):
			return false, o.fault(catalogue.FileEncrypted)
		case strings.EqualFold(stream.Name, "Workbook"), strings.EqualFold(stream.Name, "Book"):
			records := make([]byte, min(max(stream.Size, 0), int64(len(data))))
			if _, err := io.ReadFull(stream, records); err != nil || int64(len(records)) < stream.Size {
				return false, o.incomplete(catalogue.FileIncomplete)
			}
			return hasPassword(records), nil
		}
	}
	return false, o.fault(catalogue.FileOfAnotherKind, catalogue.FileKindOther)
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
