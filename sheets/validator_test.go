package sheets_test

import (
	"bytes"
	"encoding/json"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"allot/samples"
	"allot/sheets"
	"allot/solve"
	"allot/templates"
)

// complaint is an error that the Open XML SDK finds in a package.
type complaint struct{ Path, ID, Description string }

// validate runs the program that OOXML_VALIDATOR names, which .ci/validate installs.
func validate(t *testing.T, name string, data []byte) []complaint {
	t.Helper()
	path := filepath.Join(t.TempDir(), "book"+filepath.Ext(name))
	must(0, os.WriteFile(path, data, 0o600))
	output, err := exec.CommandContext(t.Context(), os.Getenv("OOXML_VALIDATOR"), path).Output()
	var report struct {
		OK     bool
		Errors []complaint
	}
	if json.Unmarshal(output, &report) != nil || report.OK != (len(report.Errors) == 0) {
		t.Fatalf("the validator gave no verdict: %v\n%s", err, output)
	}
	return report.Errors
}

var strictPercentage = regexp.MustCompile(`(<c:(?:gapWidth|overlap) val="\d+)%`)

// forValidator takes the per cent signs from the charts of a Strict workbook. The
// Strict schema demands them, but the SDK holds every file to the ordinary one.
func forValidator(data []byte) []byte {
	p := unzip(data)
	if !strings.Contains(p[indexPart], "http://purl.oclc.org/ooxml/") {
		return data
	}
	for name, content := range p {
		p[name] = strictPercentage.ReplaceAllString(content, "$1")
	}
	return p.zip()
}

// inputsOfEveryKind returns workbooks by their file names. A new kind of sheet
// joins the validator's test by having a sample.
func inputsOfEveryKind(t *testing.T) map[string][]byte {
	t.Helper()
	inputs := map[string][]byte{
		"awkward.xlsx": build(t, awkwardTabs()...),
		"large.xlsx":   build(t, square(101), clubs(45, 8)),
		"text.csv":     []byte("Cost,North,South\nVan 1,1,4\nVan 2,4,10\n"),
		"again.xlsx":   withDetails(t).data,
	}
	for name, data := range strictBooks(t) {
		inputs["strict "+name+".xlsx"] = data
	}
	for folder, files := range map[string]fs.FS{
		"sample": samples.Files, "template": templates.Files,
		"shared": os.DirFS("../../shared/cases/strict"), "rich": os.DirFS("../../shared/workbooks/rich"), // none, where they are absent
	} {
		for _, name := range slices.Concat(must(fs.Glob(files, "*.xls[xm]")), must(fs.Glob(files, "*/*.xlsx"))) {
			inputs[folder+" "+name] = must(fs.ReadFile(files, name))
		}
	}
	return inputs
}

func TestResultsPassTheOpenXMLValidator(t *testing.T) {
	if os.Getenv("OOXML_VALIDATOR") == "" {
		t.Skip("needs the Open XML SDK's validator: run .ci/validate")
	}
	inputs := inputsOfEveryKind(t)
	for _, name := range slices.Sorted(maps.Keys(inputs)) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			complaints := validate(t, strings.Replace(name, ".csv", ".xlsx", 1), forValidator(solveFile(t, filepath.Base(name), inputs[name]).data))
			if len(complaints) == 0 {
				return
			}
			known := validate(t, name, inputs[name])
			for _, c := range complaints {
				// A file that the validator cannot open has only one complaint, with no ID.
				if c.ID == "" || !slices.Contains(known, c) {
					t.Errorf("%s: %s", c.Path, c.Description)
				}
			}
		})
	}

	var summary bytes.Buffer
	must(0, sheets.WriteSummary(&summary, "Overnight", []sheets.SummaryLine{
		{File: "a.xlsx", Link: "D:/a b.xlsx", Sheet: "S", Status: "optimal", Total: new(solve.NumberOf(8)), Check: true},
		{File: "b.xlsx", Link: "b.problem.txt", Status: "failed", Message: "It is encrypted."},
	}))
	for name, data := range map[string][]byte{
		"batch summary": summary.Bytes(), "details": withDetails(t).data, "doubt": solveBook(t, build(t, clubs(24, 3)), doubted).data,
	} {
		if complaints := validate(t, ".xlsx", data); len(complaints) > 0 {
			t.Errorf("%s: %+v", name, complaints)
		}
	}
	spoilt := unzip(summary.Bytes()).replace(firstSheet, "<sheetData>", "<pageMargins/><sheetData>")
	if len(validate(t, ".xlsx", spoilt.zip())) == 0 {
		t.Error("the validator passes a sheet whose elements are out of order")
	}
}
