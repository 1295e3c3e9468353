package cli

import (
	"errors"
	"fmt"
	"os"
	"runtime"

	"github.com/spf13/cobra"

	"allot/internal/config"
	"allot/internal/service"
)

func (a App) serviceCommand() *cobra.Command {
	var user string
	install := configuredCommand("install", "Have the system watch DIR, or the configured folders, from every start", func(c *config.Config, args []string) (err error) {
		spec := serviceSpec(c, args, user)
		if err := c.CheckLog(); err != nil {
			return err
		}
		if spec.Program, err = os.Executable(); err == nil {
			err = service.Install(spec)
		}
		if err == nil && user != "" && runtime.GOOS == "windows" {
			defer fmt.Fprintln(a.Stdout, "Before starting it, give the account's password in the Services console, under Log On.")
		}
		return a.serviceDone("install", err)
	})
	install.Flags().StringVar(&user, "user", "", "run as the account `NAME` (default: the system's own)")

	cmd := &cobra.Command{
		Use:   "service",
		Short: "Run the watcher under systemd, System V init, launchd or Windows",
		Args:  cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			return errors.New("say what to do: allot service install, start, stop or uninstall")
		},
	}
	action := func(name, short string, act func() error) *cobra.Command {
		return &cobra.Command{
			Use: name, Short: short, Args: cobra.NoArgs,
			RunE: func(*cobra.Command, []string) error { return a.serviceDone(name, act()) },
		}
	}
	cmd.AddCommand(install, action("start", "Start the service", service.Start), action("stop", "Stop the service", service.Stop),
		action("uninstall", "Stop the service and remove it", service.Uninstall))
	return cmd
}

func serviceSpec(c *config.Config, args []string, user string) service.Spec {
	spec := service.Spec{User: user, Paths: append(foldersAndOuts(c, args), string(c.Log.File))}
	if c.File != "" {
		spec.Args = []string{"--config", c.File}
	}
	if len(args) > 0 || c.File == "" {
		spec.Args = append(spec.Args, string(foldersOf(c, args)[0].Path))
	}
	return spec
}

func (a App) serviceDone(action string, err error) error {
	if err != nil {
		return failure{fmt.Errorf("service %s: %w", action, err)}
	}
	fmt.Fprintf(a.Stdout, "Service allot: %s done (%s).\n", action, service.Platform())
	return nil
}
