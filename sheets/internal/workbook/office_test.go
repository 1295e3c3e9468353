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

func needLibreOffice(t *testing.T) (program string) {
	t.Helper()
	program, err := convert.Find("")
	if err != nil || testing.Short() {
		t.Skip("needs LibreOffice and a few seconds")
	}
	return program
}

// quickStart spares a new profile the tests of graphics, as package convert does.
const quickStart = `<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Setup/Product">` +
	`<prop oor:name="ooSetupLastVersion"><value>999.0</value></prop></item></oor:items>`

// saveAsXLS has LibreOffice open a workbook and save it in the format of Excel 97.
func saveAsXLS(t *testing.T, program string, data []byte) []byte {
	t.Helper()
	dir := t.TempDir()
	input := filepath.Join(dir, "book.xlsx")
	check(t, os.WriteFile(input, data, 0o600))
	check(t, os.Mkdir(filepath.Join(dir, "user"), 0o700))
	check(t, os.WriteFile(filepath.Join(dir, "user", "registrymodifications.xcu"), []byte(quickStart), 0o600))
	profile := "file:///" + strings.TrimPrefix(filepath.ToSlash(dir), "/")
	check(t, exec.CommandContext(t.Context(), program, "-env:UserInstallation="+profile, "--headless", "--convert-to", "xls", "--outdir", dir, input).Run())
	saved, err := os.ReadFile(filepath.Join(dir, "book.xls"))
	check(t, err)
	return saved
}

func TestThroughLibreOffice(t *testing.T) {
	program := needLibreOffice(t)
	const cells = `A1="Van" B1=4 B2=7`

	t.Run("saved again", func(t *testing.T) {
		saved, err := convert.ToXLSX(t.Context(), program, solved(t, "a.xlsx", plain().zip()), ".xlsx")
		check(t, err)
		equal(t, "stamp", stampOf(saved), "{a note true} true")
		equal(t, "spare stamp", stampOf(unzip(t, saved).without("docProps/custom.xml").zip()), "{a note true} true")
		again := solved(t, "a.xlsx", saved)
		checkSound(t, unzip(t, saved), unzip(t, again))
		equal(t, "all sheets", strings.Count(unzip(t, again)[indexPart], "<sheet "), 4)
		book := mustOpen(t, "a.xlsx", again).Book
		equal(t, "the planner's sheets", tabs(book)+" "+dump(book.Sheets[0]), "Costs|Notes "+cells)
	})
	t.Run("converted", func(t *testing.T) {
		saved := saveAsXLS(t, program, plain().zip())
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
		contains(t, mustFail(t, "a.xls", saved, Options{ConvertTimeout: time.Nanosecond}).Message, "time limit of 1 second.")
		contains(t, mustFail(t, "a.xls", saved[:len(saved)/2], Options{}).Message, "is incomplete")
	})
}
