package workbook

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"allot/sheets/internal/workbook/convert"
)

// saveWithLibreOffice has LibreOffice open a workbook and save it in a format.
func saveWithLibreOffice(t *testing.T, profile string, data []byte, format string) []byte {
	t.Helper()
	program, err := convert.Find("")
	if err != nil || testing.Short() {
		t.Skip("needs LibreOffice and a few seconds")
	}
	dir := t.TempDir()
	input := filepath.Join(t.TempDir(), "book.xlsx")
	check(t, os.WriteFile(input, data, 0o600))
	profileURL := "file:///" + strings.TrimPrefix(filepath.ToSlash(profile), "/")
	check(t, exec.CommandContext(t.Context(), program, "-env:UserInstallation="+profileURL, "--headless", "--convert-to", format, "--outdir", dir, input).Run())
	saved, err := os.ReadFile(filepath.Join(dir, "book."+format))
	check(t, err)
	return saved
}

func TestThroughLibreOffice(t *testing.T) {
	profile, first := t.TempDir(), solved(t, "a.xlsx", plain().zip())
	const cells = `A1="Van" B1=4 B2=7`

	t.Run("saved again", func(t *testing.T) {
		saved := saveWithLibreOffice(t, profile, first, "xlsx")
		equal(t, "stamp", stampOf(saved), "{a note true} true")
		equal(t, "spare stamp", stampOf(unzip(t, saved).without("docProps/custom.xml").zip()), "{a note true} true")
		again := solved(t, "a.xlsx", saved)
		checkSound(t, unzip(t, saved), unzip(t, again))
		equal(t, "all sheets", strings.Count(unzip(t, again)[indexPart], "<sheet "), 4)
		book := mustOpen(t, "a.xlsx", again).Book
		equal(t, "the planner's sheets", tabs(book)+" "+dump(book.Sheets[0]), "Costs|Notes "+cells)
	})
	t.Run("converted", func(t *testing.T) {
		saved := saveWithLibreOffice(t, profile, plain().zip(), "xls")
		temp := filepath.Join(t.TempDir(), "$HOME and 100%")
		check(t, os.Mkdir(temp, 0o700))
		t.Setenv("TMPDIR", temp)
		f := mustOpen(t, "a.xls", saved)
		equal(t, "cells", dump(f.Book.Sheets[0]), cells)
		contains(t, strings.Join(f.Warnings, " "), "LibreOffice converted it")
		check(t, f.Write(t.Context(), new(bytes.Buffer), result(), ""))
		const stream = "W\x00o\x00r\x00k\x00b\x00o\x00o\x00k\x00"
		contains(t, string(saved), stream)
		shouted := bytes.Replace(saved, []byte(stream), []byte(strings.ToUpper(stream)), 1)
		contains(t, mustFail(t, "a.xls", shouted, Options{LibreOffice: "off"}).Message, "(.xls)")
		contains(t, mustFail(t, "a.xls", saved, Options{LibreOffice: "off"}).Message, "(.xls)", "Save As")
		contains(t, mustFail(t, "a.xls", saved, Options{ConvertTimeout: time.Nanosecond}).Message, "time limit")
		contains(t, mustFail(t, "a.xls", saved[:len(saved)/2], Options{}).Message, "is incomplete")
	})
}
