package safefile

import (
	"errors"
	"io/fs"
	"os"
	"regexp"
	"strings"
	"syscall"
	"unsafe"

	"golang.org/x/sys/windows"

	"allot/internal/catalogue"
)

// Rights are who may use a file, and the attributes that guard its content.
type Rights struct {
	entries    string // of its access list, in SDDL
	limited    bool   // it has an access list, even if that is empty or cannot be read
	attributes uint32
	zone       []byte // the mark of a download, for which Excel opens it in Protected View
}

const (
	carriedAttributes = windows.FILE_ATTRIBUTE_ENCRYPTED | windows.FILE_ATTRIBUTE_NOT_CONTENT_INDEXED
	zoneStream        = ":Zone.Identifier"
)

// RightsOf returns the rights of the file or folder at path, which info
// describes. Those of a folder are nil, since files inherit them anyway.
func RightsOf(path string, info fs.FileInfo) *Rights {
	if info.IsDir() {
		return nil
	}
	r := &Rights{}
	if data, ok := info.Sys().(*syscall.Win32FileAttributeData); ok {
		r.attributes = data.FileAttributes & carriedAttributes
	}
	r.zone, _ = os.ReadFile(path + zoneStream) // mostly there is none
	descriptor, err := windows.GetNamedSecurityInfo(longPath(path), windows.SE_FILE_OBJECT, windows.DACL_SECURITY_INFORMATION)
	if err != nil {
		r.limited = !errors.Is(err, errors.ErrUnsupported) && !errors.Is(err, windows.ERROR_INVALID_FUNCTION)
	} else if list, _, err := descriptor.DACL(); err == nil && list != nil {
		r.entries, r.limited = entriesOf(descriptor), true
	}
	return r
}

func entriesOf(descriptor *windows.SECURITY_DESCRIPTOR) string {
	text := descriptor.String()
	if start := strings.IndexByte(text, '('); start >= 0 {
		return text[start:]
	}
	return ""
}

// inheritedFlag finds ID among the two-letter flags of an entry.
var inheritedFlag = regexp.MustCompile(`(\([A-Z]+;(?:[A-Z]{2})*?)ID`)

// protected returns the list as one that takes nothing from its folder. Windows
// would drop the entries marked as inherited from such a list, so they lose the
// mark. allot's own account is added, for it has yet to rename the file.
func (r *Rights) protected() (*windows.SecurityAttributes, error) {
	self, err := windows.GetCurrentProcessToken().GetTokenUser()
	if err != nil {
		return nil, err
	}
	descriptor, err := windows.SecurityDescriptorFromString("D:P" + inheritedFlag.ReplaceAllString(r.entries, "$1") + "(A;;FA;;;" + self.User.Sid.String() + ")")
	return &windows.SecurityAttributes{Length: uint32(unsafe.Sizeof(windows.SecurityAttributes{})), SecurityDescriptor: descriptor}, err
}

// create makes a new hidden file, which nobody else can open while it is
// written. Mostly the folder hands down the very list that is wanted, and the
// file then goes on following the folder. Otherwise it is made again with its
// own, since changing a list takes a right that many shares withhold.
func (d *Dir) create(name string, rights *Rights) (*os.File, error) {
	o := createFileArgs{access: windows.GENERIC_WRITE, disposition: windows.CREATE_NEW, attributes: windows.FILE_ATTRIBUTE_HIDDEN}
	if rights == nil {
		return o.open(d.join(name))
	}
	o.attributes |= rights.attributes
	f, err := o.open(d.join(name))
	if err == nil && rights.limited && !rights.areThoseOf(f) {
		f.Close()
		if o.security, err = rights.protected(); d.Remove(name) != nil || err != nil {
			return nil, errors.New(catalogue.CauseAccessList)
		}
		f, err = o.open(d.join(name))
	}
	if err == nil && rights.zone != nil {
		_ = os.WriteFile(d.join(name)+zoneStream, rights.zone, 0o666) // not every file system has streams
	}
	return f, err
}

func (r *Rights) areThoseOf(f *os.File) bool {
	descriptor, err := windows.GetSecurityInfo(windows.Handle(f.Fd()), windows.SE_FILE_OBJECT, windows.DACL_SECURITY_INFORMATION)
	return err == nil && r.entries != "" && entriesOf(descriptor) == r.entries
}
