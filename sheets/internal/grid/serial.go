package grid

import "time"

// Serial returns a time as Excel holds it, in days since 30 December 1899.
func Serial(t time.Time) float64 {
	const unixEpoch, secondsPerDay = 25569, 24 * 60 * 60
	return float64(t.Unix())/secondsPerDay + unixEpoch
}
