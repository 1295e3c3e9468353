package config

import (
	"errors"
	"fmt"
	"log/slog"
	"net"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"allot/internal/safefile"
	"allot/sheets"
	"allot/solve"
)

// Path is an absolute path, or "".
type Path string

// Is reports whether other is the same path, in any case that the file system disregards.
func (p Path) Is(other string) bool { return safefile.SamePath(string(p), other) }

// Address is a host and a port to listen on, or "".
type Address string

// Size is a number of bytes.
type Size int64

// The units of size.
const (
	Kilobyte Size = 1 << (10 * (iota + 1))
	Megabyte
	Gigabyte
)

var sizeUnits = []struct {
	name string
	size Size
}{{"GB", Gigabyte}, {"MB", Megabyte}, {"KB", Kilobyte}, {"B", 1}}

// String gives s in its largest unit, to one decimal.
func (s Size) String() string {
	for _, unit := range sizeUnits {
		if s >= unit.size {
			return strings.TrimSuffix(fmt.Sprintf("%.1f", float64(s)/float64(unit.size)), ".0") + " " + unit.name
		}
	}
	return "0 B"
}

// parse sets the single value v from its text, the same whether that came from
// the file, the environment or a flag. A relative path starts at base. An error
// completes a sentence about the text.
func parse(v reflect.Value, text, base string, tag reflect.StructTag) (err error) {
	switch p := v.Addr().Interface().(type) {
	case *string:
		*p = text
	case *bool:
		*p, err = parseBool(text)
	case *int:
		var n uint64
		n, err = parseCount(text, tag, strconv.IntSize-1)
		*p = int(n)
	case *uint64:
		*p, err = parseCount(text, tag, 64)
	case *time.Duration:
		if *p, err = time.ParseDuration(text); err != nil || *p <= 0 {
			err = errors.New("is not a length of time with its unit, such as 500ms, 5s or 2m")
		}
	case *Size:
		*p, err = parseSize(text)
	case *Path:
		*p, err = parsePath(text, base)
	case *CBC:
		*p, err = parseCBC(text, base)
	case *Address:
		*p, err = parseAddress(text)
	case *slog.Level:
		if p.UnmarshalText([]byte(text)) != nil {
			err = errors.New("is not one of debug, info, warn, error")
		}
	case *LogFormat:
		*p, err = oneOf(text, LogText, LogJSON)
	case *Existing:
		*p, err = oneOf(text, SolveExisting, SkipExisting)
	case *solve.Objective:
		*p, err = oneOf(text, solve.Min, solve.Max)
	case *solve.Method:
		*p, err = oneOf(text, solve.Methods()...)
	case *sheets.Blank:
		*p, err = oneOf(text, sheets.BlankForbidden, sheets.BlankZero, sheets.BlankError)
	default:
		panic(fmt.Sprintf("config: no parser for %T", p))
	}
	return err
}

func oneOf[T ~string](text string, allowed ...T) (T, error) {
	if word := T(strings.ToLower(text)); slices.Contains(allowed, word) {
		return word, nil
	}
	return "", fmt.Errorf("is not one of %s", strings.ReplaceAll(strings.Trim(fmt.Sprint(allowed), "[]"), " ", ", "))
}

func parseBool(text string) (bool, error) {
	switch strings.ToLower(text) {
	case "true", "yes", "on", "1":
		return true, nil
	case "false", "no", "off", "0":
		return false, nil
	}
	return false, errors.New("is neither true nor false")
}

func parseCount(text string, tag reflect.StructTag, bits int) (uint64, error) {
	least, _ := strconv.ParseUint(tag.Get("min"), 10, 64) // no tag is 0
	most, _ := strconv.ParseUint(tag.Get("max"), 10, 64)
	n, err := strconv.ParseUint(text, 10, bits)
	if most > 0 && (err != nil || n < least || n > most) {
		return 0, fmt.Errorf("is not a whole number from %d to %d", least, most)
	}
	if err != nil || n < least {
		return 0, fmt.Errorf("is not a whole number, %d or more", least)
	}
	return n, nil
}

func parseSize(text string) (Size, error) {
	text = strings.Replace(strings.ToUpper(text), "IB", "B", 1)
	for _, unit := range sizeUnits {
		if number, ok := strings.CutSuffix(text, unit.name); ok {
			n, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
			if bytes := n * float64(unit.size); err == nil && bytes >= 1 && bytes < 1<<62 {
				return Size(bytes), nil
			}
		}
	}
	return 0, errors.New("is not a size with its unit, such as 200KB, 50MB or 2GB")
}

func parsePath(text, base string) (Path, error) {
	if text == "" {
		return "", nil
	}
	if strings.ContainsFunc(text, unicode.IsControl) {
		return "", errors.New("holds a control character: put Windows paths in single quotes, not double")
	}
	if !filepath.IsAbs(text) {
		text = filepath.Join(base, text)
	}
	absolute, err := filepath.Abs(text)
	return Path(absolute), err
}

// parseAddress keeps to loopback unless a host is named.
func parseAddress(text string) (Address, error) {
	if text == "" {
		return "", nil
	}
	host, port, err := net.SplitHostPort(text)
	if err != nil {
		host, port = "", text
	}
	if _, err := strconv.ParseUint(port, 10, 16); err != nil {
		return "", errors.New("is neither a port nor a host and port, such as 9180 or 0.0.0.0:9180")
	}
	if host == "" {
		host = "127.0.0.1"
	}
	return Address(net.JoinHostPort(host, port)), nil
}
