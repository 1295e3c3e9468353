package daemon

import (
	"cmp"
	"time"
)

// longestRetry bounds the pause before a failure that may pass is tried again.
const longestRetry = 5 * time.Minute

// backoff spaces out the tries after a failure that may pass. Trying at each
// scan would never rest, because a try changes the folder and so causes a scan.
type backoff struct {
	failingSince time.Time // or zero
	retryAt      time.Time
	unwritable   string // why the disk refused the last try, if it did
}

// fail puts the next try off by half as long as the failures have lasted, and by
// no less than least.
func (b *backoff) fail(least time.Duration) {
	now := time.Now()
	b.failingSince = cmp.Or(b.failingSince, now)
	b.retryAt = now.Add(min(max(now.Sub(b.failingSince)/2, least), longestRetry))
}
