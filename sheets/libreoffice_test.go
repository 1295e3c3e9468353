package sheets_test

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/xuri/excelize/v2"
)

var (
	cachedValue = regexp.MustCompile(`(</f>)<v>[^<]*</v>`)
	// plainSheet matches the entry of one of our sheets that never has a formula.
	plainSheet = regexp.MustCompile(`<sheet name="[^"]* (plan|roster|what if|steps|stages|map)( \d+)?"[^>]*>(</sheet>)?`)
	// ownName matches the defined names that belong to our sheets.
	ownName    = regexp.MustCompile(`<definedName [^>]*name="(allot_|_xlnm\.Print_Titles).*?</definedName>`)
	afterCells = regexp.MustCompile(`(?s)</sheetData>.*`)
)

// onlyFormulas leaves a spreadsheet program nothing to go by but the formulas. LibreOffice
// is slow over each sheet and each chart, so it also drops the plain sheets and all that
// follows a sheet's cells.
func onlyFormulas(data []byte) []byte {
	p := unzip(data)
	summary := strings.Index(p[indexPart], `<sheet name="Summary"`) // The planner's sheets come before it.
	p[indexPart] = p[indexPart][:summary] + ownName.ReplaceAllString(plainSheet.ReplaceAllString(p[indexPart][summary:], ""), "")
	for name, content := range p {
		if strings.Contains(content, "</sheetData>") {
			p[name] = afterCells.ReplaceAllString(cachedValue.ReplaceAllString(content, "$1"), "</sheetData></worksheet>")
		}
	}
	return p.zip()
}

// pending has the paths of the workbooks that wait for LibreOffice.
var pending struct {
	sync.Mutex
	paths []string
	err   error // of the latest run
}

// recalculate has LibreOffice compute every formula of some workbooks.
//
// LibreOffice takes seconds to start, so the tests share one run. Each hands in its
// workbooks and then calls t.Parallel, which waits until all the others have done the
// same. A test may therefore call this only once, and must not be parallel already.
func recalculate(t *testing.T, books ...[]byte) []*excelize.File {
	t.Helper()
	if _, err := exec.LookPath("soffice"); err != nil || testing.Short() {
		t.Skip("needs LibreOffice, and is not short")
	}
	dir, paths := t.TempDir(), make([]string, len(books))
	for k, data := range books {
		paths[k] = filepath.Join(dir, fmt.Sprint(t.Name(), k, ".xlsx"))
		must(0, os.WriteFile(paths[k], onlyFormulas(data), 0o600))
	}
	pending.paths = append(pending.paths, paths...)
	t.Parallel()

	pending.Lock()
	if len(pending.paths) > 0 {
		pending.paths, pending.err = nil, recalculateInPlace(t.Context(), t.TempDir(), pending.paths)
	}
	err := pending.err
	pending.Unlock()
	if err != nil {
		t.Fatal(err)
	}
	files := make([]*excelize.File, len(books))
	for k, path := range paths {
		files[k] = open(t, must(os.ReadFile(path)))
	}
	return files
}

// quickStart is a setting that spares a new profile its tests of graphics, as in package convert.
const quickStart = `<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Setup/Product">` +
	`<prop oor:name="ooSetupLastVersion"><value>999.0</value></prop></item></oor:items>`

// recalculateInPlace replaces each workbook with LibreOffice's copy of it.
func recalculateInPlace(ctx context.Context, scratch string, paths []string) error {
	must(0, os.Mkdir(filepath.Join(scratch, "user"), 0o700))
	must(0, os.WriteFile(filepath.Join(scratch, "user", "registrymodifications.xcu"), []byte(quickStart), 0o600))
	profile := "file:///" + strings.TrimPrefix(filepath.ToSlash(scratch), "/")
	args := append([]string{"-env:UserInstallation=" + profile, "--headless", "--convert-to", "xlsx", "--outdir", scratch}, paths...)
	if output, err := exec.CommandContext(ctx, "soffice", args...).CombinedOutput(); err != nil {
		return fmt.Errorf("%w\n%s", err, output)
	}
	for _, path := range paths {
		if err := os.Rename(filepath.Join(scratch, filepath.Base(path)), path); err != nil {
			return err
		}
	}
	return nil
}
