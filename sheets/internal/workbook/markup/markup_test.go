package markup

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"
)

var documents = []string{
	`<?xml version="1.0"?>` + "\n" + `<x:a xmlns:x="n" b = 'c&amp;d'> <x:e f="g>"/><!-- h --><i>j<![CDATA[<k>]]>&#108;</i ></x:a>` + "\n",
	"\uFEFF<a>\r\n</a>",
}

// outline lists the elements of a document with their attribute b.
func outline(s *Scanner) string {
	out := fmt.Sprintf("%s[%s](", s.Name(), s.Attr("b"))
	for range s.Children() {
		out += outline(s)
	}
	return out + ")"
}

func scan(document string) (string, error) {
	s := NewScanner(iotest.HalfReader(strings.NewReader(document)))
	s.Root()
	return outline(s), s.Close()
}

func peerOutline(document string) (out string, err error) {
	for d := xml.NewDecoder(strings.NewReader(document)); ; {
		switch t, err := d.Token(); t := t.(type) {
		case nil:
			if errors.Is(err, io.EOF) {
				err = nil
			}
			return out, err
		case xml.StartElement:
			b := ""
			for _, a := range t.Attr {
				if a.Name == (xml.Name{Local: "b"}) {
					b = a.Value
				}
			}
			out += fmt.Sprintf("%s[%s](", t.Name.Local, b)
		case xml.EndElement:
			out += ")"
		}
	}
}

func TestIllFormedDocumentsAreRefused(t *testing.T) {
	bad := []string{
		"", "text", "<a></b>", "</a>", "<a/><a/>", "<a/>text", "<a b/>", "<a b=c/>", `<a b="1"c="2"/>`, `<a b="1" b="2"/>`, `<a b="<"/>`,
		"<a>&b;</a>", "<a>&amp</a>", "<>", "<a/ >", "<!DOCTYPE a><a/>", strings.Repeat("<a>", 999) + strings.Repeat("</a>", 999),
		"<a>" + strings.Repeat("x", maxToken+1) + "</a>",
	}
	for end := range len(strings.TrimSpace(documents[0])) {
		bad = append(bad, documents[0][:end])
	}
	for _, document := range bad {
		if _, err := scan(document); err == nil {
			t.Errorf("%.60q was accepted", document)
		}
	}
}

func TestTokensThatStraddleTheBuffer(t *testing.T) {
	const inner = `<e b="&lt;">t<![CDATA[u]]><!--v--></e><f/>`
	for short := range len(inner) + 1 {
		got, err := scan("<a>" + strings.Repeat(" ", bufferSize-len("<a>")-short) + inner + "</a>")
		if want := "a[](e[<]()f[]())"; got != want || err != nil {
			t.Errorf("with %d bytes in the buffer: got %s, %v, want %s", short, got, err, want)
		}
	}
}

func TestEditsLeaveTheRestAsItWas(t *testing.T) {
	root, err := Parse(documents[0])
	if err != nil {
		t.Fatal(err)
	}
	if got := root.Attr("b") + root.Child("i").Text + root.Namespace() + root.Child("none").Attr("b"); got != "c&dj<k>ln" {
		t.Errorf("read %q", got)
	}
	root.Child("e").Append(`<m n="1"><o:p/></m>`)
	root.Ensure("h", "e", "h", "i").Set("q", `"`)
	root.Set("b", "c&d")
	root.Remove(func(e *Element) bool { return e.Name == "i" })
	want := `<?xml version="1.0"?>` + "\n" + `<x:a xmlns:x="n" b = 'c&amp;d'> <x:e f="g>"><x:m n="1"><o:p/></x:m></x:e><x:h q="&quot;"/></x:a>` + "\n"
	if got := string(root.AppendDocument(nil)); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func FuzzDocument(f *testing.F) {
	for _, document := range documents {
		f.Add(document)
	}
	f.Fuzz(func(t *testing.T, document string) {
		got, scanErr := scan(document)
		root, err := Parse(document)
		if (err == nil) != (scanErr == nil) {
			t.Fatalf("the tree gives %v, the scanner %v", err, scanErr)
		}
		if err != nil {
			return
		}
		if back := string(root.AppendDocument(nil)); back != document {
			t.Errorf("written back as %q", back)
		}
		// encoding/xml has its own view of names that begin or end with a colon.
		if want, err := peerOutline(document); err == nil && got != want && !strings.Contains(want, ":") && !strings.Contains(document, `=""`) {
			t.Errorf("got %s, but encoding/xml %s", got, want)
		}
	})
}

func FuzzText(f *testing.F) {
	f.Add("a <&\"> \x00\r\n\t_x0041_ _x0041\x01 \uFFFF😀")
	f.Fuzz(func(t *testing.T, text string) {
		var got struct {
			Attr string `xml:"b,attr"`
			Text string `xml:",chardata"`
		}
		if err := xml.Unmarshal([]byte(`<a b="`+Encode(text)+`" c="`+Escape(text)+`">`+Encode(text)+`</a>`), &got); err != nil {
			t.Fatal(err)
		}
		if utf8.ValidString(text) && (Decode(got.Attr) != text || Decode(got.Text) != text || Decode(EncodeForSet(text)) != text) {
			t.Errorf("%q came back as %q", text, got)
		}
	})
}
