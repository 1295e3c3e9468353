package job

import (
	"path/filepath"
	"strconv"
	"strings"

	"allot/sheets"
)

const solved = ".solved"

// splitName splits a name into its stem and, in lower case, its extension.
func splitName(name string) (stem, ext string) {
	ext = filepath.Ext(name)
	return strings.TrimSuffix(name, ext), strings.ToLower(ext)
}

// takesSheets reports whether a result can keep this extension.
func takesSheets(ext string) bool { return ext == ".xlsx" || ext == ".xlsm" }

// ResultName is the first choice of name for an input's result.
func ResultName(input string) string {
	if stem, ext := splitName(input); takesSheets(ext) {
		return stem + solved + ext
	}
	return input + solved + ".xlsx"
}

// numbered is the nth choice of name, counting from 1: a.solved.2.xlsx.
func numbered(name string, n int) string {
	if n == 1 {
		return name
	}
	return tagged(name, strconv.Itoa(n))
}

// standIn is where a result goes while name is open: a.solved.new.xlsx.
func standIn(name string) string { return tagged(name, "new") }

func tagged(name, tag string) string {
	stem, _ := splitName(name)
	return stem + "." + tag + filepath.Ext(name)
}

// NamedLikeResult reports whether name may be that of a result, or of a copy of
// one such as "a.solved (1).xlsx". Only the stamp can say that it is.
func NamedLikeResult(name string) bool {
	stem, ext := splitName(name)
	return takesSheets(ext) && strings.Contains(stem, solved)
}

// HasResultName reports whether name is the first choice for some input.
func HasResultName(name string) bool {
	stem, ext := splitName(name)
	return takesSheets(ext) && strings.HasSuffix(stem, solved)
}

// longestChain bounds results of results. They arise when a program saves a
// result without its stamp, and a program that did so by itself would make them for ever.
const longestChain = 3

func endsChain(name string) bool { return strings.Count(name, solved) > longestChain }

// Original is the path that a result's input had, were it in the same folder.
// Any other path is its own original.
func Original(path string) string {
	dir, name := filepath.Split(path)
	if !NamedLikeResult(name) {
		return path
	}
	stem := name[:strings.LastIndex(name, solved)]
	if _, ext := splitName(stem); !takesSheets(ext) && sheets.Supported(stem) {
		return dir + stem
	}
	return dir + stem + filepath.Ext(name)
}

// originals are the likely spellings of the input of a result with this name,
// which has its extension in lower case.
func originals(result string) []string {
	input := Original(result)
	stem, ext := splitName(input)
	return []string{input, stem + strings.ToUpper(ext)}
}

const problemSuffix = ".problem.txt"

// problemNames are the choices of name for an input's problem file.
func problemNames(input string) []string {
	stem, _ := splitName(input)
	return []string{stem + problemSuffix, input + problemSuffix}
}
