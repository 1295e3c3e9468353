package safefile

import (
	"errors"
	"os"
	"strings"

	"golang.org/x/sys/unix"
)

// readAttributes returns the extended attributes that are carried over, and
// whether all that limit access are among them.
func readAttributes(path string) (attributes map[string][]byte, complete bool) {
	names, err := readSized(func(buffer []byte) (int, error) { return unix.Listxattr(path, buffer) })
	attributes, complete = map[string][]byte{}, err == nil || errors.Is(err, errors.ErrUnsupported)
	for name := range strings.SplitSeq(string(names), "\x00") {
		if !isCarriedOver(name) {
			continue
		}
		value, err := readSized(func(buffer []byte) (int, error) { return unix.Getxattr(path, name, buffer) })
		if err == nil {
			attributes[name] = value
		} else if limitsAccess(name) && !errors.Is(err, unix.ENODATA) {
			complete = false
		}
	}
	return attributes, complete
}

// readSized calls read with no buffer, to learn the size, and then with one of that size.
func readSized(read func([]byte) (int, error)) ([]byte, error) {
	size, err := read(nil)
	if err != nil || size == 0 {
		return nil, err
	}
	buffer := make([]byte, size)
	if size, err = read(buffer); err != nil {
		return nil, err
	}
	return buffer[:size], nil
}

func setAttribute(f *os.File, name string, value []byte) error {
	return unix.Fsetxattr(int(f.Fd()), name, value, 0)
}

func removeAttribute(f *os.File, name string) {
	_ = unix.Fremovexattr(int(f.Fd()), name) // mostly there is none
}
