package service

import (
	"fmt"
	"strings"
)

// Unit returns the service as a systemd unit.
func (s Spec) Unit() string {
	var words []string
	for i, word := range s.command() {
		if i > 0 { // variables are not expanded in the program's path
			word = strings.ReplaceAll(word, "$", "$$")
		}
		words = append(words, `"`+unitEscaper.Replace(word)+`"`)
	}
	account := ""
	if s.User != "" {
		account = "User=" + strings.ReplaceAll(s.User, "%", "%%") + "\n" +
			"# A lease tells allot whether somebody is still writing to a file.\nAmbientCapabilities=CAP_LEASE\n"
	}
	return fmt.Sprintf(`[Unit]
Description=%s
Wants=network-online.target
After=network-online.target remote-fs.target
StartLimitIntervalSec=0

[Service]
ExecStart=%s
%sRestart=always
RestartSec=%.0f

[Install]
WantedBy=multi-user.target
`, description, strings.Join(words, " "), account, restartPause.Seconds())
}

// unitEscaper also hides braces from the library, which takes a unit for a template.
var unitEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "%", "%%", "{", `\x7b`)
