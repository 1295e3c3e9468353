package delimited

import (
	"encoding/csv"
	"errors"
	"fmt"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
)

// dump lists a sheet's cells, with texts in quotes and a slash after each row.
func dump(sheet *grid.Sheet) string {
	var rows []string
	for _, row := range sheet.Rows {
		var cells []string
		for _, c := range row.Cells {
			if c.Kind == grid.Number {
				cells = append(cells, fmt.Sprint(c.Value))
			} else {
				cells = append(cells, "'"+sheet.Text(c)+"'")
			}
		}
		rows = append(rows, fmt.Sprint(grid.Ref{Row: row.Index, Col: int(row.Cells[0].Col)}, " ", strings.Join(cells, " ")))
	}
	return strings.Join(rows, "/")
}

var tables = [][2]string{
	{",a,b\r\nx,1,-2.5\r\n", "B1 'a' 'b'/A2 'x' 1 -2.5"},
	{"Costs, in euros\n\n;a;b\nx;1,5;2", "A1 'Costs, in euros'/B3 'a' 'b'/A4 'x' '1,5' 2"},
	{"1,5;2,5\r3,5;4,5\r", "A1 '1,5' '2,5'/A2 '3,5' '4,5'"},
	{"from;to;km\nA;B;1,234,567\n", "A1 'from' 'to' 'km'/A2 'A' 'B' '1,234,567'"},
	{",a,b\nLee; J,1,2\nKim; S,3,4\n", "B1 'a' 'b'/A2 'Lee; J' 1 2/A3 'Kim; S' 3 4"},
	{"x\t1\t 2 \ny\t\t3", "A1 'x' 1 2/A2 'y' 3"},
	{"x,1,2,3\nObjective,max", "A1 'x' 1 2 3/A2 'Objective' 'max'"},
	{"x|1|2", "A1 'x' 1 2"},
	{"sep=:\nx:1,2:3", "A1 'x' '1,2' 3"},
	{`"a ""b"", c", "1","d` + "\r\n" + `e",5" pipe,"Big" van`, `A1 'a "b", c' 1 'd` + "\n" + `e' '5" pipe' 'Big van'`},
	{"1.234,0.5,1e-3,1E+20,100000000000000000000", "A1 1.234 0.5 0.001 1e+20 1e+20"},
	{"1.234;0.234;1234.567;1.5", "A1 '1.234' 0.234 1234.567 1.5"},
	{";a;b\nx;2.5;9.125", "B1 'a' 'b'/A2 'x' 2.5 9.125"},
	{";12.03\n1.5;9.125", "B1 12.03/A2 1.5 '9.125'"},
	{"From,Cost,Supply\n\"1,000\",4.5,\"3,000\"\nB,1.234,\"1,234,567.5\"", "A1 'From' 'Cost' 'Supply'/A2 '1,000' 4.5 3000/A3 'B' 1.234 1.2345675e+06"},
	{"From;Cost;Supply\nA;4;3,000", "A1 'From' 'Cost' 'Supply'/A2 'A' 4 '3,000'"},
	{"From;Cost;Supply\nA;4.5;3,000\nB;0,500;1", "A1 'From' 'Cost' 'Supply'/A2 'A' 4.5 '3,000'/A3 'B' '0,500' 1"},
	{"From;1.10;2.10\nA;3,000;1", "A1 'From' 1.1 2.1/A2 'A' '3,000' 1"},
	{`1.234,"1,5"`, "A1 '1.234' '1,5'"},
	{"007,2E1,1.,inf,NaN,0x10,1e+999,1234567890123456789", "A1 '007' '2E1' '1.' 'inf' 'NaN' '0x10' '1e+999' '1234567890123456789'"},
}

func TestRead(t *testing.T) {
	for _, c := range tables {
		if table, err := Read(t.Context(), c[0], 0); err != nil {
			t.Errorf("%q: %v", c[0], err)
		} else if got := dump(table.Sheet); got != c[1] || table.ShortLine != 0 {
			t.Errorf("%q:\n got %s, cut at line %d\nwant %s", c[0], got, table.ShortLine, c[1])
		}
	}
}

func TestFaultsNameTheirLine(t *testing.T) {
	for text, want := range map[string]int{
		"a,1\n\"b,2\nc,3\n":                             2,
		"\"a\nb\",1\n\"c,2\n\"d\",3\n":                  3,
		"a\n" + strings.Repeat(",", grid.MaxCols) + "1": 2,
	} {
		_, err := Read(t.Context(), text, 0)
		if fault, ok := errors.AsType[*LineError](err); !ok || fault.Line != want {
			t.Errorf("%.30q: got %v, want a fault in line %d", text, err, want)
		}
	}
	if table, _ := Read(t.Context(), "a,1,2,3\nb,4", 0); table.ShortLine != 2 {
		t.Error("a file cut in line 2 was not noticed")
	}
}

func TestUnicodeNeedsNoGuess(t *testing.T) {
	const text = "Müller;東京;1\r\nПётр;2;3\r\n"
	for i, enc := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		data, _ := enc.NewEncoder().Bytes([]byte(text))
		if got, guess, err := Decode(data, "koi8-r"); got != text || guess != nil || err != nil {
			t.Errorf("encoding %d: got %q, %v, %v", i, got, guess, err)
		}
	}
}

func TestCodePagesAreGuessed(t *testing.T) {
	for name, texts := range map[string][]string{
		"windows-1252": {"Müller;Köln;Straße", "São Paulo;Conceição", "Équipe à Orléans;5 €", "Muñoz;Málaga", "Café"},
		"windows-1250": {"Łódź;Gdańsk;Kraków", "Plzeň;Příbram;Čáslav"},
		"windows-1251": {"Склад 1;Москва;Запасы", "Иванов;Петров"},
		"gb18030":      {"仓库;北京;上海;需求量", "工人甲;任务"},
		"shift_jis":    {"倉庫;東京;コスト"},
		"ibm850":       {"Müller;Köln;Jürgen"},
		"macintosh":    {"Café;Hélène;Müller"},
		"ibm866":       {"Склад 1;Москва;Запасы"},
	} {
		for _, text := range texts {
			data, _ := lookUp(name).NewEncoder().Bytes([]byte(text))
			got, guess, err := Decode(data, "")
			if first, _, _ := strings.Cut(text, ";"); got != text || err != nil || !strings.Contains(guess.Encoding, name) || guess.Sample != first {
				t.Errorf("%s in %s: got %q, %v, %v", text, name, got, guess, err)
			}
		}
	}
	if got, guess, _ := Decode([]byte("\xE1\xE8"), "windows-1253"); got != "αθ" || guess != nil {
		t.Errorf("with the encoding given: got %q, %v", got, guess)
	}
	if got, guess, _ := Decode([]byte("Zoë;Zoë;\xFF"), ""); got != "Zoë;Zoë;\uFFFD" || guess == nil {
		t.Errorf("with a stray byte: got %q, %v", got, guess)
	}
	_, _, err := Decode([]byte("Van 1,4,5\nVan 2\x00,6,7\n"), "")
	if fault, ok := errors.AsType[*LineError](err); !ok || *fault != (LineError{Line: 2, Fault: catalogue.TextFileZeroByte}) {
		t.Errorf("with a zero byte: got %v", err)
	}
	if _, _, err := Decode([]byte("\xE1"), "klingon"); !errors.Is(err, ErrUnknownEncoding) {
		t.Errorf("with an unknown encoding: got %v", err)
	}
}

func FuzzRead(f *testing.F) {
	for _, c := range tables {
		f.Add([]byte(c[0]))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		text, _, err := Decode(data, "")
		if !utf8.ValidString(text) {
			t.Fatalf("decoded as %q", text)
		}
		if err != nil {
			return
		}
		if table, err := Read(t.Context(), text, 0); err == nil {
			Canvas(table.Sheet)
		}

		// Any text comes through as a field that encoding/csv has written.
		var line strings.Builder
		w := csv.NewWriter(&line)
		_ = w.WriteAll([][]string{{text, "end"}})
		split := fields{rest: line.String(), separator: ','}
		if got, last := split.next(); got != strings.ReplaceAll(text, "\r\n", "\n") || last {
			t.Errorf("%q came back as %q", text, got)
		}
	})
}
