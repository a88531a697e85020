package main

import (
	"fmt"
	"go/types"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"
	"golang.org/x/tools/txtar"
)

const modulePath = "soilarch"

// outline writes the exported declarations of each public package as Go source without bodies.
func outline(loaded []*packages.Package) *txtar.Archive {
	archive := &txtar.Archive{Comment: []byte("The released Go API. Only .ci/api -record writes this file.\n")}
	publicNames := map[string]string{}
	for p := range packages.Postorder(loaded) {
		if !strings.HasPrefix(p.PkgPath, modulePath+"/") || strings.Contains(p.PkgPath, "/internal/") {
			continue
		}
		var exported []types.Object
		for _, name := range p.Types.Scope().Names() {
			if o := p.Types.Scope().Lookup(name); o.Exported() {
				exported = append(exported, o)
				if alias, ok := o.Type().(*types.Alias); ok && alias.Obj() == o {
					publicNames[types.Unalias(alias).String()] = alias.String()
				}
			}
		}
		archive.Files = append(archive.Files, txtar.File{Name: p.PkgPath, Data: source(p.Types, exported, publicNames)})
	}
	return archive
}

var qualifiedName = regexp.MustCompile(`[a-z][\w/]*\.[A-Za-z]\w*`)

func source(p *types.Package, exported []types.Object, publicNames map[string]string) []byte {
	var body strings.Builder
	for _, o := range exported {
		body.WriteString(declaration(o))
	}
	head := map[string]bool{}
	text := qualifiedName.ReplaceAllStringFunc(body.String(), func(name string) string {
		if public, moved := publicNames[name]; moved {
			name = public
		}
		from, name, _ := strings.Cut(name, ".")
		switch {
		case from == p.Path():
			return name
		case strings.Contains(from, "/internal/"): // a program cannot name it
			head["type "+path.Base(from)+name+" struct{}\n"] = true
			return path.Base(from) + name
		}
		head[fmt.Sprintf("import %q\n", from)] = true
		return path.Base(from) + "." + name
	})
	return []byte("package " + p.Name() + "\n" + strings.Join(slices.Sorted(maps.Keys(head)), "") + text)
}

func declaration(o types.Object) string {
	switch o := o.(type) {
	case *types.Const:
		return fmt.Sprintf("const %s %s = %s\n", o.Name(), typed(o.Type()), o.Val().ExactString())
	case *types.Func:
		return "func " + o.Name() + signature(o) + "\n"
	case *types.Var:
		return fmt.Sprintf("var %s %s\n", o.Name(), o.Type())
	}
	text := fmt.Sprintf("type %s %s\n", o.Name(), shape(o.Type().Underlying()))
	if named, ok := types.Unalias(o.Type()).(*types.Named); ok {
		var methods []string
		for m := range named.Methods() {
			receiver := o.Name()
			if _, pointer := m.Signature().Recv().Type().(*types.Pointer); pointer {
				receiver = "*" + receiver
			}
			if m.Exported() {
				methods = append(methods, fmt.Sprintf("func (%s) %s%s\n", receiver, m.Name(), signature(m)))
			}
		}
		slices.Sort(methods)
		text += strings.Join(methods, "")
	}
	return text
}

func typed(t types.Type) string {
	if strings.HasPrefix(t.String(), "untyped") {
		return ""
	}
	return t.String()
}

func signature(f *types.Func) string { return strings.TrimPrefix(f.Type().String(), "func") + " {}" }

// shape keeps of a struct's unexported fields only whether they can be compared.
func shape(t types.Type) string {
	s, ok := t.(*types.Struct)
	if !ok {
		return t.String()
	}
	var fields, hidden string
	for f := range s.Fields() {
		switch {
		case f.Exported() && f.Embedded():
			fields += fmt.Sprintf("\t%s\n", f.Type())
		case f.Exported():
			fields += fmt.Sprintf("\t%s %s\n", f.Name(), f.Type())
		case !types.Comparable(f.Type()):
			hidden = "\t_ []int\n"
		}
	}
	return "struct {\n" + fields + hidden + "}"
}
