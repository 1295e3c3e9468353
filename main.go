// Allot watches folders for Excel workbooks, solves the assignment and transport
// problems in them, and writes back annotated sheets.
package main

import (
	"context"
	_ "embed"
	"os"
	"os/signal"
	"syscall"

	"allot/internal/cli"
)

//go:embed config.yaml
var exampleConfig []byte

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second signal ends the process at once
	app := cli.App{Stdout: os.Stdout, Stderr: os.Stderr, ExampleConfig: exampleConfig}
	os.Exit(app.Run(ctx, os.Args[1:]))
}
