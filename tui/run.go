package tui

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/term"

	"github.com/roster-tui/roster-tui/importer"
	"github.com/roster-tui/roster-tui/solver"
	"github.com/roster-tui/roster-tui/tui/internal/app"
	"github.com/roster-tui/roster-tui/tui/internal/noquery"
	"github.com/roster-tui/roster-tui/tui/internal/theme"
	"github.com/roster-tui/roster-tui/tui/internal/ui"
)

func init() { noquery.Restore() }

// Options say what to open. The zero value opens the start screen.
type Options struct {
	Files []string         // any mix of readable files, later ones overriding earlier ones
	Read  importer.Options // what the files cannot say
	Demo  bool             // the built-in supermarket
}

// Run shows the program on the terminal until the manager quits, the terminal
// closes or ctx ends. Files that cannot be opened are reported before it draws anything.
func Run(ctx context.Context, options Options) (err error) {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer stop()
	model := app.New(ui.Settings{
		Theme: theme.New(lipgloss.ColorProfile()), DataDir: dataDir(),
		Solver: solver.Solve, NoEngine: solver.Engine() == solver.NoEngine,
	})
	defer func() { err = errors.Join(err, model.Close()) }()
	if err := model.Begin(options.Files, options.Read, options.Demo); err != nil {
		return err
	}
	if !term.IsTerminal(os.Stdout.Fd()) {
		return errors.New("the screen needs a terminal; in a script, use roster-tui solve")
	}
	solver.PreloadEngine()
	program := tea.NewProgram(model, tea.WithAltScreen(), tea.WithMouseCellMotion(), tea.WithoutSignalHandler())
	defer context.AfterFunc(ctx, program.Quit)()
	if _, err := program.Run(); err != nil && ctx.Err() == nil {
		return fmt.Errorf("the screen stopped: %w", err)
	}
	return nil
}

func dataDir() string {
	dir, err := os.UserConfigDir()
	if err != nil {
		dir = os.TempDir()
	}
	return filepath.Join(dir, "roster-tui")
}
