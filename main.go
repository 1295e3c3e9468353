// Allot watches folders for Excel workbooks, solves the assignment and transport
// problems in them, and writes back annotated sheets.
package main

import (
	"context"
	_ "embed"
	"os"
	"os/signal"
	"syscall"
	"time"

	"allot/internal/cli"
)

//go:embed config.yaml
var exampleConfig []byte

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// A later signal ends the process at once. One close behind is only an echo:
	// timeout(1), for one, signals both the process and its group.
	context.AfterFunc(ctx, func() { time.AfterFunc(time.Second, stop) })
	app := cli.App{Stdout: os.Stdout, Stderr: os.Stderr, ExampleConfig: exampleConfig}
	os.Exit(app.Run(ctx, os.Args[1:]))
}
