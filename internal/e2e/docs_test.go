package e2e

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"allot/internal/cli"
	"allot/internal/config"
	"allot/internal/testbook"
)

// documented returns the words in backquotes that begin the rows of the tables
// under a heading of a page.
func documented(t *testing.T, page, heading string) (words []string) {
	t.Helper()
	_, text, _ := strings.Cut(string(testbook.Read(t, "../../docs/"+page)), "\n## "+heading+"\n")
	text, _, _ = strings.Cut(text, "\n## ")
	for _, row := range regexp.MustCompile("(?m)^\\| (`.*?) \\|").FindAllStringSubmatch(text, -1) {
		for _, word := range regexp.MustCompile("`([^` ]+)").FindAllStringSubmatch(strings.ReplaceAll(row[1], "`, `", "` `"), -1) {
			words = append(words, word[1])
		}
	}
	return words
}

func wantSameSet(t *testing.T, docs, code []string) {
	t.Helper()
	for _, word := range code {
		if !slices.Contains(docs, word) {
			t.Errorf("%s is not documented", word)
		}
	}
	for _, word := range docs {
		if !slices.Contains(code, word) {
			t.Errorf("%s is documented but does not exist", word)
		}
	}
}

func TestTheManualHasEverySettingAndNoOther(t *testing.T) {
	wantSameSet(t, documented(t, "configuration.md", "Settings"), config.Keys())
}

func TestTheManualHasEveryCommandAndFlagAndNoOther(t *testing.T) {
	root := cli.App{}.Command()
	root.InitDefaultCompletionCmd()
	var commands, flags []string
	for _, cmd := range root.Commands() {
		commands = append(commands, cmd.Name())
		for _, c := range append([]*cobra.Command{cmd}, cmd.Commands()...) {
			if cmd.Name() != "completion" {
				c.Flags().VisitAll(func(f *pflag.Flag) { flags = append(flags, "--"+f.Name) })
			}
		}
	}
	wantSameSet(t, documented(t, "commands.md", "Commands"), commands)
	wantSameSet(t, documented(t, "commands.md", "Flags"), flags)
}
