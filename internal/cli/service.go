package cli

import (
	"errors"
	"fmt"
	"os"

	"github.com/kardianos/service"
	"github.com/spf13/cobra"

	"allot/internal/config"
)

const serviceName = "allot"

func (a App) serviceCommand() *cobra.Command {
	var user string
	install := folderCommand("install", "Have the system watch DIR, or the configured folders, from every start", func(cmd *cobra.Command, args []string) error {
		c, err := source(cmd).Load()
		if err != nil {
			return err
		}
		return a.control("install", serviceConfig(c, args, user))
	})
	addConfigFlag(install)
	install.Flags().StringVar(&user, "user", "", "run as the account `NAME` (default: the system's own)")

	cmd := &cobra.Command{
		Use:   "service",
		Short: "Run the watcher under systemd, launchd or Windows",
		Args:  cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			return errors.New("say what to do: allot service install, start, stop or uninstall")
		},
	}
	cmd.AddCommand(install)
	for action, short := range map[string]string{"start": "Start the service", "stop": "Stop the service", "uninstall": "Remove the service"} {
		cmd.AddCommand(&cobra.Command{
			Use: action, Short: short, Args: cobra.NoArgs,
			RunE: func(*cobra.Command, []string) error { return a.control(action, &service.Config{Name: serviceName}) },
		})
	}
	return cmd
}

// serviceConfig spells out every path, since a service starts in a folder of
// the system's choosing.
func serviceConfig(c *config.Config, args []string, user string) *service.Config {
	arguments := []string{"watch"}
	if c.File != "" {
		arguments = append(arguments, "--config", c.File)
	}
	if len(args) > 0 || c.File == "" {
		arguments = append(arguments, string(foldersOf(c, args)[0].Path))
	}
	return &service.Config{
		Name: serviceName, DisplayName: "allot", Description: "Solves the assignment and transport problems in Excel workbooks",
		UserName: user, Arguments: arguments,
		Option: service.KeyValue{"Restart": "always", "KeepAlive": true, "RunAtLoad": true, "OnFailure": "restart"},
	}
}

func (a App) control(action string, c *service.Config) error {
	s, err := service.New(nil, c)
	if err == nil {
		err = service.Control(s, action)
	}
	if err != nil {
		if os.Geteuid() != 0 {
			err = fmt.Errorf("%w (managing a service takes root or an administrator)", err)
		}
		return failure{err}
	}
	fmt.Fprintf(a.Stdout, "Service %s: %s done (%s).\n", serviceName, action, s.Platform())
	return nil
}
