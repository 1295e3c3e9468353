package cli

import (
	"context"
	"log/slog"
	"os"

	"github.com/kardianos/service"
)

// underServiceManager runs, answering Windows' service manager if that started us.
func underServiceManager(ctx context.Context, run func(context.Context) error) error {
	if service.Interactive() {
		return run(ctx)
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	s, err := service.New(&program{func() error { return run(ctx) }, cancel, make(chan struct{})}, &service.Config{Name: serviceName})
	if err != nil {
		return err
	}
	return s.Run()
}

type program struct {
	run    func() error
	cancel func()
	done   chan struct{}
}

func (p *program) Start(service.Service) error {
	go func() {
		defer close(p.done)
		if err := p.run(); err != nil {
			slog.Error("cannot run", "error", err)
			os.Exit(exitFailed) // or the service would seem to be running
		}
	}()
	return nil
}

func (p *program) Stop(service.Service) error {
	p.cancel()
	<-p.done
	return nil
}
