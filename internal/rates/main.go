// Rates prints how often the reader is right about folders of workbooks whose
// right totals are known.
//
//	go run ./internal/rates [-part all|tuning|held-out] [-v] FOLDER...
//
// Each folder has an expected.json: a list of {"file", "problems": [{"total"}]}. A
// file with no problems is an ordinary workbook.
package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"path/filepath"
	"text/tabwriter"
)

func main() {
	part := flag.String("part", "all", "which files to count: all, tuning or held-out (a third, chosen by name)")
	verbose := flag.Bool("v", false, "list the files that were misread")
	flag.Parse()
	log.SetFlags(0)
	if flag.NArg() == 0 || *part != "all" && *part != "tuning" && *part != "held-out" {
		flag.Usage()
		os.Exit(2)
	}
	var total tally
	for _, dir := range flag.Args() {
		expectations, err := expectationsIn(dir)
		if err != nil {
			log.Fatal(err)
		}
		for _, e := range expectations {
			if *part != "all" && e.heldOut() != (*part == "held-out") {
				continue
			}
			path := filepath.Join(dir, e.File)
			o, err := solveFile(context.Background(), path)
			if err != nil {
				log.Fatal(err)
			}
			if right := total.add(e, o); !right && *verbose {
				fmt.Printf("%s: want %v, got %s\n", path, e.totals(), o)
			}
		}
	}
	if err := total.print(os.Stdout); err != nil {
		log.Fatal(err)
	}
}

func (t tally) print(out io.Writer) error {
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	for _, row := range []struct {
		what  string
		n, of int
	}{
		{"Ordinary workbooks that get a total", t.withTotal, t.ordinary},
		{"... a total with no warning", t.withSureTotal, t.ordinary},
		{"... an error or no plan", t.withError, t.ordinary},
		{"Allocation workbooks with every total right, and none stray", t.allRight, t.allocations},
		{"... and no warning", t.allRightAndSure, t.allocations},
		{"Workbooks of any problem with a wrong total and no warning", t.sureButWrong, t.withProblems},
	} {
		if row.of > 0 {
			fmt.Fprintf(w, "%s\t%d of %d\t%.0f%%\n", row.what, row.n, row.of, 100*float64(row.n)/float64(row.of))
		}
	}
	return w.Flush()
}
