package service

import (
	"errors"
	"io/fs"
	"testing"
)

func TestOnlyALackOfRightsIsBlamedOnRights(t *testing.T) {
	if lacksRights(nil) || lacksRights(errors.New("service allot already exists")) || !lacksRights(&fs.PathError{Err: fs.ErrPermission}) {
		t.Error("the blame is misplaced")
	}
}
