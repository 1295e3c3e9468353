package daemon

import (
	"errors"
	"fmt"
	"io"
	"log/slog"
	"os"
	"path/filepath"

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
	file, err := openLogFile(c)
	if err != nil {
		return nil, fmt.Errorf("log.file: %w", err)
	}
	slog.SetDefault(slog.New(slog.NewMultiHandler(handler(file), handler(console))))
	return func() { file.Close() }, nil
}

// openLogFile opens the file before lumberjack does, which would rename whatever
// it cannot append to.
func openLogFile(c config.Log) (io.WriteCloser, error) {
	path := string(c.File)
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return nil, err
	}
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600)
	if err != nil {
		return nil, err
	}
	if info, err := f.Stat(); err == nil && !info.Mode().IsRegular() {
		return f, nil // a device or a pipe is not to be rotated
	}
	f.Close()
	return rotatedLog{&lumberjack.Logger{Filename: path, MaxSize: max(1, int(c.MaxSize/config.Megabyte)), MaxBackups: c.Keep}}, nil
}

// rotatedLog writes nothing if a folder has taken the file's place, because
// lumberjack would rename that folder.
type rotatedLog struct{ *lumberjack.Logger }

func (l rotatedLog) Write(line []byte) (int, error) {
	if info, err := os.Stat(l.Filename); err == nil && info.IsDir() {
		return 0, errors.New("the log file has become a folder")
	}
	return l.Logger.Write(line)
}
