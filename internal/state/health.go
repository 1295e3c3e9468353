package state

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
)

// Health is what is wrong with a running watcher. The zero value is good health.
type Health struct {
	CannotWrite    string `json:"cannot_write,omitempty"`
	ConfigRejected string `json:"configuration_rejected,omitempty"`
}

type storedHealth struct {
	Version int `json:"version"`
	Health
}

// The health has a file of its own, which is always this long and is overwritten
// in place. It therefore needs no new space, and can say that the disk is full.
const (
	healthFile = "health.json"
	healthSize = 2048
	// longestFault leaves room for both reasons, even where JSON spends two bytes on each character.
	longestFault = healthSize / 5
)

// SetHealth stores h, and reports whether that worked.
func (s *Store) SetHealth(h Health) bool {
	h.CannotWrite, h.ConfigRejected = h.CannotWrite[:min(len(h.CannotWrite), longestFault)], h.ConfigRejected[:min(len(h.ConfigRejected), longestFault)]
	data, err := json.Marshal(storedHealth{version, h})
	return err == nil && s.rewrite(healthFile, append(data, bytes.Repeat([]byte{' '}, max(0, healthSize-len(data)))...)) == nil
}

func readHealth(home string) Health {
	var stored storedHealth
	path := filepath.Join(home, healthFile)
	data, err := os.ReadFile(path)
	if err == nil && len(data) == 0 { // a disk with no block free can still make an empty file
		return Health{CannotWrite: "not even " + path + " could be written"}
	}
	if json.Unmarshal(data, &stored) != nil || stored.Version != version {
		return Health{}
	}
	return stored.Health
}
