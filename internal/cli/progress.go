package cli

import (
	"io"
	"os"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"allot/internal/catalogue"
)

// progress is a bar under the output. It shows only on a terminal, for several files.
type progress struct{ bar *progressbar.ProgressBar }

func newProgress(w io.Writer, files int) progress {
	if f, ok := w.(*os.File); !ok || files < 2 || !term.IsTerminal(int(f.Fd())) {
		return progress{}
	}
	return progress{progressbar.NewOptions(files,
		progressbar.OptionSetWriter(w), progressbar.OptionSetDescription(catalogue.BatchProgress), progressbar.OptionShowCount(),
		progressbar.OptionSetRenderBlankState(true), progressbar.OptionClearOnFinish())}
}

// above lets write print a finished file's lines, and moves the bar on.
func (p progress) above(write func()) {
	if p.bar != nil {
		_ = p.bar.Clear()
		defer p.bar.Add(1) //nolint:errcheck // the bar is only for show
	}
	write()
}
