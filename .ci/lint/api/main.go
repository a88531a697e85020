// Api fails if a module's exported API breaks a program that was written against a snapshot of it.
//
//	api [-record] SNAPSHOT
//
// It runs in the module's folder. With -record it then writes today's API to the snapshot.
//
// apidiff makes the comparison. It takes a type that has moved behind an alias for another type, and
// looks into no internal package, so both sides are first written as outlines that declare each type under its public name.
package main

import (
	"errors"
	"flag"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"log"
	"os"
	"strings"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/packages"
	"golang.org/x/tools/txtar"
)

func main() {
	log.SetFlags(0)
	record := flag.Bool("record", false, "take today's API as the released one, unless that would hide a break")
	flag.Parse()
	if err := run(flag.Arg(0), *record); err != nil {
		log.Fatal(err)
	}
}

func run(snapshot string, record bool) error {
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes | packages.NeedImports | packages.NeedDeps}, "./...")
	if err != nil || packages.PrintErrors(loaded) > 0 {
		return errors.Join(errors.New("the module does not load"), err)
	}
	released, err := txtar.ParseFile(snapshot)
	if err != nil {
		return err
	}
	today := outline(loaded)
	before, errBefore := check(released, loaded)
	after, errAfter := check(today, loaded)
	if err := errors.Join(errBefore, errAfter); err != nil {
		return err
	}
	var breaks strings.Builder
	if err := apidiff.ModuleChanges(before, after).TextIncompatible(&breaks, false); err != nil || breaks.Len() > 0 {
		return errors.Join(fmt.Errorf("the released Go API is broken:\n%s", breaks.String()), err)
	}
	if record {
		return os.WriteFile(snapshot, txtar.Format(today), 0o644)
	}
	return nil
}

// An importer holds packages by their paths.
type importer map[string]*types.Package

func (known importer) Import(path string) (*types.Package, error) {
	if p := known[path]; p != nil {
		return p, nil
	}
	return nil, fmt.Errorf("%s is not imported any more", path)
}

// check type-checks an outline, whose files are in the order of their imports.
func check(outline *txtar.Archive, loaded []*packages.Package) (*apidiff.Module, error) {
	known, module, files := importer{}, &apidiff.Module{Path: modulePath}, token.NewFileSet()
	for p := range packages.Postorder(loaded) {
		known[p.PkgPath] = p.Types
	}
	for _, f := range outline.Files {
		parsed, err := parser.ParseFile(files, f.Name, f.Data, 0)
		if err != nil {
			return nil, err
		}
		if known[f.Name], err = (&types.Config{Importer: known, IgnoreFuncBodies: true}).Check(f.Name, files, []*ast.File{parsed}, nil); err != nil {
			return nil, err
		}
		module.Packages = append(module.Packages, known[f.Name])
	}
	return module, nil
}
