package safefile

import (
	"crypto/sha256"
	"encoding/hex"
	"hash"
	"io"
)

// Digest identifies a file's content. Sizes and times will not do for that: a
// share's client caches them, and two saves can fall in one tick of the clock.
type Digest string

// Absent stands for the content of a name that no file has.
const Absent Digest = ""

// digestBytes is how much of a SHA-256 sum is kept. Stamps store such digests,
// so it must never change.
const digestBytes = 12

func digestOf(h hash.Hash) Digest { return Digest(hex.EncodeToString(h.Sum(nil)[:digestBytes])) }

// DigestOf returns the digest of data.
func DigestOf(data []byte) Digest {
	h := sha256.New()
	h.Write(data)
	return digestOf(h)
}

// ReadDigest returns the digest of all that r holds.
func ReadDigest(r io.Reader) (Digest, error) {
	h := sha256.New()
	_, err := io.Copy(h, r)
	return digestOf(h), err
}
