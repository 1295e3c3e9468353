package opc

import (
	"bufio"
	"io"
)

const (
	// readAheadFrom is the size from which a part is worth a second core.
	readAheadFrom = 1 << 20
	// readAheadSize is large enough that the two goroutines seldom have to meet, and
	// small enough to stay in a core's cache.
	readAheadSize = 512 << 10
)

// readAhead reads source in a goroutine, so that one core unzips the next buffer
// while another scans the last. The caller must call stop, which closes source.
func readAhead(source io.ReadCloser) (_ io.Reader, stop func()) {
	r, w := io.Pipe()
	done := make(chan struct{})
	go func() {
		defer close(done)
		defer source.Close()
		buffer := bufio.NewWriterSize(w, readAheadSize)
		_, err := buffer.ReadFrom(source)
		_ = buffer.Flush() // It fails only once the reader has stopped.
		w.CloseWithError(err)
	}()
	return bufio.NewReaderSize(r, readAheadSize), func() { r.Close(); <-done }
}
