package daemon

import (
	"fmt"
	"io"
	"log/slog"

	"gopkg.in/natefinch/lumberjack.v2"

	"allot/internal/config"
)

// openLog sends the default logger to console and to the file, if c names one.
func openLog(c config.Log, console io.Writer) (closeLog func(), err error) {
	handler := func(w io.Writer) slog.Handler {
		options := &slog.HandlerOptions{Level: c.Level}
		if c.Format == config.LogJSON {
			return slog.NewJSONHandler(w, options)
		}
		return slog.NewTextHandler(w, options)
	}
	if c.File == "" {
		slog.SetDefault(slog.New(handler(console)))
		return func() {}, nil
	}
	file := &lumberjack.Logger{Filename: string(c.File), MaxSize: max(1, int(c.MaxSize>>20)), MaxBackups: c.Keep}
	if _, err := file.Write(nil); err != nil {
		return nil, fmt.Errorf("log.file: %w", err)
	}
	slog.SetDefault(slog.New(slog.NewMultiHandler(handler(file), handler(console))))
	return func() { file.Close() }, nil
}
