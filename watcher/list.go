package watcher

import (
	"io/fs"
	"os"
	"path/filepath"
	"time"
)

// Filter chooses among a folder's files. It never chooses what is hidden, by its
// name or its attributes; what lies in recycle bins and snapshots; the owner
// files of office programs; online-only files; or symbolic links and devices.
type Filter struct {
	Recursive bool
	Accept    func(name string) bool // by base name; nil accepts all
	Skip      func(dir string) bool  // subfolders to leave out, by full path; may be nil
	Exclude   func(path string) bool // files and subfolders to leave out, by relative path; may be nil
}

// File is a file as a scan saw it.
type File struct {
	Path    string // relative to the folder
	Version Version
	Ready   bool // it has stopped changing
}

// Version tells one save of a file from another without reading it.
type Version struct {
	Size     int64 `json:"size"`
	Modified int64 `json:"modified"` // in Unix nanoseconds
	Changed  int64 `json:"changed"`  // a time that copying does not carry over, where there is one
}

// VersionOf returns the version of the file that info describes.
func VersionOf(info fs.FileInfo) Version {
	return Version{info.Size(), info.ModTime().UnixNano(), changeTime(info)}
}

// coarse reports whether v seems to come from a clock that counts whole seconds.
func (v Version) coarse() bool {
	return v.Modified%int64(time.Second) == 0 && v.Changed%int64(time.Second) == 0
}

// List returns the chosen files of dir in order of name, none of them Ready.
// Subfolders that cannot be read are left out.
func (f Filter) List(dir string) ([]File, error) {
	files, _, err := f.walk(dir)
	return files, err
}

// Folders returns dir and those of its subfolders whose files List chooses among.
func (f Filter) Folders(dir string) []string {
	f.Accept = func(string) bool { return false }
	_, dirs, _ := f.walk(dir) // a folder that cannot be listed is left out
	return dirs
}

// walk also returns the folders that it listed.
func (f Filter) walk(root string) (files []File, dirs []string, err error) {
	var visit func(sub string) error
	visit = func(sub string) error {
		dir := filepath.Join(root, sub)
		entries, err := os.ReadDir(dir)
		if err != nil {
			return err
		}
		dirs = append(dirs, dir)
		for _, e := range entries {
			switch path := filepath.Join(sub, e.Name()); {
			case !f.chooses(root, path, e):
			case e.IsDir():
				_ = visit(path) // one private subfolder must not stop the rest
			default:
				if info, err := e.Info(); err == nil {
					files = append(files, File{Path: path, Version: VersionOf(info)})
				}
			}
		}
		return nil
	}
	err = visit("")
	return files, dirs, err
}

// notFiles leaves out ModeIrregular, which is how OneDrive's files appear.
const notFiles = fs.ModeSymlink | fs.ModeNamedPipe | fs.ModeSocket | fs.ModeDevice

func (f Filter) chooses(root, path string, e fs.DirEntry) bool {
	switch name := e.Name(); {
	case hasHiddenName(name) || e.Type()&notFiles != 0:
		return false
	case e.IsDir() && (!f.Recursive || isSystemFolder(name)):
		return false
	case !e.IsDir() && f.Accept != nil && !f.Accept(name):
		return false
	case f.Exclude != nil && f.Exclude(path) || isHiddenOrOffline(e):
		return false
	}
	return !e.IsDir() || f.Skip == nil || !f.Skip(filepath.Join(root, path))
}
