package opc

import "io"

const (
	aheadFrom   = 1 << 20 // a part this large is worth a second core
	aheadChunks = 4
	aheadSize   = 256 << 10
)

// aheadReader reads its source in a goroutine, so that one core unzips while
// another scans.
type aheadReader struct {
	filled, spare chan []byte
	stop          chan struct{}
	err           error // the source's; set before filled is closed

	chunk, unread []byte
}

func readAhead(source io.ReadCloser) io.ReadCloser {
	r := &aheadReader{
		filled: make(chan []byte, aheadChunks),
		spare:  make(chan []byte, aheadChunks),
		stop:   make(chan struct{}),
	}
	for range aheadChunks {
		r.spare <- make([]byte, aheadSize)
	}
	go r.fill(source)
	return r
}

func (r *aheadReader) fill(source io.ReadCloser) {
	defer close(r.filled)
	defer source.Close()
	for r.err == nil {
		select {
		case <-r.stop:
			return
		case chunk := <-r.spare:
			size := 0
			for size < aheadSize && r.err == nil {
				var n int
				n, r.err = source.Read(chunk[size:aheadSize])
				size += n
			}
			r.filled <- chunk[:size]
		}
	}
}

func (r *aheadReader) Read(into []byte) (int, error) {
	for len(r.unread) == 0 {
		if r.chunk != nil {
			r.spare <- r.chunk
		}
		var more bool
		if r.chunk, more = <-r.filled; !more {
			return 0, r.err
		}
		r.unread = r.chunk
	}
	n := copy(into, r.unread)
	r.unread = r.unread[n:]
	return n, nil
}

// Close waits for the goroutine to end.
func (r *aheadReader) Close() error {
	close(r.stop)
	for range r.filled {
		continue
	}
	return nil
}
