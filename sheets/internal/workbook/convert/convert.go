// Package convert has LibreOffice turn the formats that we do not read into .xlsx,
// and recalculate the formulas that we do not.
package convert

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"

	"allot/internal/child"
)

var (
	// ErrUnavailable means that LibreOffice is not installed, or is not to be used.
	ErrUnavailable = errors.New("LibreOffice is not available")
	// ErrFailed means that LibreOffice ran but gave no workbook.
	ErrFailed = errors.New("LibreOffice gave no workbook")
)

// settings go into a new profile. They keep a workbook from running its macros or
// fetching what it links to. They also claim that a later version has used the
// profile, because LibreOffice otherwise takes itself to be newly upgraded and
// tests its graphics, which costs three times as much as converting a small file.
const settings = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Common/Security/Scripting">
<prop oor:name="DisableMacrosExecution" oor:op="fuse"><value>true</value></prop>
<prop oor:name="BlockUntrustedRefererLinks" oor:op="fuse"><value>true</value></prop>
</item>
<item oor:path="/org.openoffice.Office.Calc/Content/Update"><prop oor:name="Link" oor:op="fuse"><value>1</value></prop></item>
<item oor:path="/org.openoffice.Setup/Product"><prop oor:name="ooSetupLastVersion" oor:op="fuse"><value>999.0</value></prop></item>
%s</oor:items>`

const alwaysRecalculate = `<item oor:path="/org.openoffice.Office.Calc/Formula/Load">
<prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item>`

// ToXLSX converts a file whose format has the given extension. The program is a
// path or a command; "" looks in the usual places, and "off" gives ErrUnavailable.
// When ctx ends, LibreOffice and all that it started are killed.
func ToXLSX(ctx context.Context, program string, data []byte, extension string) ([]byte, error) {
	return run(ctx, program, data, extension, "")
}

// Recalculate returns an .xlsx workbook with every formula computed afresh. It
// runs LibreOffice as [ToXLSX] does.
func Recalculate(ctx context.Context, program string, data []byte) ([]byte, error) {
	return run(ctx, program, data, ".xlsx", alwaysRecalculate)
}

func run(ctx context.Context, program string, data []byte, extension, moreSettings string) ([]byte, error) {
	program, err := Find(program)
	if err != nil {
		return nil, err
	}
	dir, err := child.TempDir(folderPrefix)
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)

	// With a profile of its own it does not hand the job to a copy that is already running.
	profile, input, output := filepath.Join(dir, "profile"), filepath.Join(dir, "book"+extension), filepath.Join(dir, "saved")
	if err := errors.Join(
		os.MkdirAll(filepath.Join(profile, "user"), 0o700),
		os.WriteFile(filepath.Join(profile, "user", "registrymodifications.xcu"), fmt.Appendf(nil, settings, moreSettings), 0o600),
		os.WriteFile(input, data, 0o600),
	); err != nil {
		return nil, err
	}
	profileURL := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(profile), "/")}
	// LibreOffice would take a "$" for the start of a variable.
	cmd := exec.CommandContext(ctx, program, "-env:UserInstallation="+strings.ReplaceAll(profileURL.String(), "$", `\$`),
		"--headless", "--norestore", "--convert-to", "xlsx:Calc MS Excel 2007 XML", "--outdir", output, input)
	cmd.Env = append(os.Environ(), "TMPDIR="+dir)
	if err := child.Run(cmd); ctx.Err() != nil {
		return nil, ctx.Err()
	} else if err != nil {
		return nil, err
	}
	converted, err := os.ReadFile(filepath.Join(output, "book.xlsx"))
	if errors.Is(err, os.ErrNotExist) {
		return nil, ErrFailed
	}
	return converted, err
}

const folderPrefix = "allot-convert-"

// Find returns the path of the program that ToXLSX would run.
func Find(program string) (string, error) {
	places := []string{program}
	switch program {
	case "off":
		places = nil
	case "":
		places = append([]string{"soffice", "libreoffice"}, usualPlaces()...)
	}
	for _, place := range places {
		if found, err := exec.LookPath(place); err == nil {
			return found, nil
		}
	}
	return "", ErrUnavailable
}

// usualPlaces are where installers put LibreOffice without adding it to the path.
func usualPlaces() []string {
	switch runtime.GOOS {
	case "windows":
		const below = `\LibreOffice\program\soffice.exe`
		return []string{os.Getenv("ProgramFiles") + below, os.Getenv("ProgramFiles(x86)") + below}
	case "darwin":
		const below = "/Applications/LibreOffice.app/Contents/MacOS/soffice"
		return []string{below, os.Getenv("HOME") + below}
	}
	places, _ := filepath.Glob("/opt/libreoffice*/program/soffice") // The only error is a bad pattern.
	return places
}
