package job

import (
	"archive/zip"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"allot/internal/catalogue"
	"allot/internal/config"
	"allot/internal/safefile"
	"allot/sheets"
	"allot/watcher"
)

// input is the planner's file. It is open only for a moment at a time, since on
// Windows an open file can make the planner's save fail.
type input struct {
	dir    *safefile.Dir
	name   string
	path   string
	follow bool // the name may be a link to anywhere, since the user gave it

	info     fs.FileInfo
	rights   *safefile.Rights
	unzipped uint64 // 0 unless it is a zip archive
	mark     mark
	writable *bool // once it is known

	data []byte
	hash safefile.Digest
}

// locate opens the input's folder and finds the file in it.
func locate(t Task) (*input, error) {
	top, err := safefile.OpenDir(t.Folder)
	if err != nil {
		return nil, unreadable(err)
	}
	defer top.Close()
	dir, err := top.Sub(filepath.Dir(t.Path))
	if err != nil {
		return nil, unreadable(err)
	}
	in := &input{dir: dir, name: filepath.Base(t.Path), path: t.File(), follow: t.Discovery == Named}
	if in.follow {
		in.name = dir.Spelling(in.name) // Otherwise a rewrite would give the file the case that was typed.
	}
	switch in.info, err = in.stat(); {
	case err != nil:
		err = unreadable(err)
	case !isFile(in.info):
		err = &inputError{message: catalogue.NotAnOrdinaryFile}
	default:
		in.rights = safefile.RightsOf(in.path, in.info)
		return in, nil
	}
	dir.Close()
	return nil, err
}

func unreadable(err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return &inputError{catalogue.NoSuchFile, true}
	}
	return &inputError{catalogue.InputUnreadable.With(cause(err)), true}
}

func (in *input) stat() (fs.FileInfo, error) {
	if in.follow {
		return os.Stat(in.path)
	}
	return in.dir.Lstat(in.name)
}

// use opens the file for read, and then makes sure that it is still the
// save that locate found.
func (in *input) use(read func(*os.File) error) error {
	open, name := in.dir.Open, in.name
	if in.follow {
		open, name = safefile.Open, in.path
	}
	f, err := open(name)
	if err == nil {
		err = read(f)
		f.Close()
	}
	if in.changed() {
		return safefile.ErrChanged
	}
	if err != nil {
		return unreadable(err)
	}
	return nil
}

func (in *input) changed() bool {
	now, err := in.stat()
	return err != nil || watcher.VersionOf(now) != watcher.VersionOf(in.info)
}

// readStamp reads the stamp and the unzipped size, without reading the whole file.
func (in *input) readStamp() error {
	return in.use(func(f *os.File) error {
		if archive, err := zip.NewReader(f, in.info.Size()); err == nil {
			for _, part := range archive.File {
				in.unzipped += part.UncompressedSize64
			}
			in.mark = markOf(sheets.ReadStamp(f, in.info.Size()))
		}
		return nil
	})
}

func (in *input) isLink() bool {
	if !in.follow {
		return false
	}
	info, err := in.dir.Lstat(in.name)
	return err != nil || info.Mode()&fs.ModeSymlink != 0
}

// isWritable asks the system, since renaming a result over the file would get
// round its permissions and take it from its owner.
func (in *input) isWritable() bool {
	if in.writable == nil {
		f, err := in.dir.OpenFile(in.name, os.O_WRONLY)
		if err == nil {
			f.Close()
		}
		in.writable = new(in.info.Mode()&0o222 != 0 && !errors.Is(err, fs.ErrPermission))
	}
	return *in.writable
}

func (in *input) isResult() bool { return in.mark.kind == resultMark && NamedLikeResult(in.name) }

// isOwnOutput reports whether the file is to be passed over as allot's own.
func (in *input) isOwnOutput(discovery Discovery) bool {
	switch {
	case discovery == Named:
		return false
	case in.mark.kind == summaryMark:
		return !in.mark.edited
	case !NamedLikeResult(in.name):
		return false
	case in.mark.kind == noMark:
		return endsChain(in.name)
	}
	return discovery == Listed || !in.mark.holdsEdits()
}

func (in *input) checkLimits(limits config.Limits) error {
	if size := config.Size(in.info.Size()); size > limits.FileSize {
		return &inputError{message: catalogue.FileOverSizeLimit.With(size, limits.FileSize)}
	}
	if in.mark.kind == newerMark {
		return &inputError{message: catalogue.SolvedByNewer}
	}
	return nil
}

// Generous estimates of the bytes of memory that a file takes to read.
const (
	perUnzippedByte = 4
	perPlainByte    = 20
	perConversion   = 300 << 20 // LibreOffice's
)

// need estimates the memory that solving the file takes.
func (in *input) need(limits config.Limits) int64 {
	_, ext := splitName(in.name)
	switch size := in.info.Size(); {
	case !takesSheets(ext) && ext != ".csv" && ext != ".tsv":
		return perConversion + size*perPlainByte
	case in.unzipped == 0:
		return size * perPlainByte
	case in.unzipped > uint64(limits.UnzippedSize):
		return size // it will be refused unread
	default:
		return size + int64(in.unzipped)*perUnzippedByte
	}
}

func (in *input) read() error {
	in.data = make([]byte, in.info.Size())
	return in.use(func(f *os.File) error {
		_, err := io.ReadFull(f, in.data)
		in.hash = safefile.DigestOf(in.data)
		return err
	})
}

// reread makes sure from the bytes themselves that nothing was saved since
// read, for a share's client can report a stale size and time.
func (in *input) reread() error {
	var now safefile.Digest
	err := in.use(func(f *os.File) (err error) {
		now, err = safefile.ReadDigest(f)
		return err
	})
	if err == nil && now != in.hash {
		return safefile.ErrChanged
	}
	return err
}

// holdsNewWork reports whether the file was last written by anyone but allot.
func (in *input) holdsNewWork() bool { return in.mark.kind != resultMark || in.mark.edited }

// isFile lets ModeIrregular pass, which is how OneDrive's files appear.
func isFile(info fs.FileInfo) bool { return info.Mode().Type()&^fs.ModeIrregular == 0 }
