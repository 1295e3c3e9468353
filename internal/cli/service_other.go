//go:build !windows

package cli

import "context"

// underServiceManager just runs: systemd and launchd speak by signals.
func underServiceManager(ctx context.Context, run func(context.Context) error) error {
	return run(ctx)
}
