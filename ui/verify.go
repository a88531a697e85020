package ui

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"soilarch/model/verify"
)

func (a *app) verifyCommand() *cobra.Command {
	c := &cobra.Command{
		Use:     "verify",
		Short:   "Recompute the sources' tables and worked numbers",
		Long:    "Prints each printed value beside ours, with a verdict: it agrees, or a known erratum explains it. Any other difference exits 1.",
		Example: "soilarch verify",
		Args:    cobra.NoArgs,
	}
	as := formatFlag(c, jsonFormat)
	a.styleFlag(c)
	c.RunE = func(*cobra.Command, []string) error { return a.verify(verify.Checks(), *as) }
	return c
}

func (a *app) verify(checks []verify.Check, as format) (err error) {
	count := map[verify.Verdict]int{}
	for _, c := range checks {
		count[c.Verdict()]++
	}
	if as == jsonFormat {
		err = a.printJSON(object{{"checks", jsonList(checks, checkJSON)}})
	} else {
		p := a.page()
		p.prose("", "Where a source prints a formula or a claim, \"printed\" is the value that it gives.")
		for rest := checks; len(rest) > 0; {
			n := slices.IndexFunc(append(slices.Clone(rest), verify.Check{}), func(c verify.Check) bool { return c.Source != rest[0].Source })
			p.checks(rest[:n])
			rest = rest[n:]
		}
		p.line(fmt.Sprintf("\n%d agree, %d are known errata, %d differ.", count[verify.Agrees], count[verify.Explains], count[verify.Differs]))
		err = a.print(p.String())
	}
	if count[verify.Differs] > 0 {
		return errors.Join(err, failed(fmt.Errorf("%d values differ from the sources", count[verify.Differs])))
	}
	return err
}

// checks writes one source's table, and then its errata.
func (p *page) checks(list []verify.Check) {
	p.line("\n" + list[0].Source)
	rows := [][]string{{"", "printed", "ours", "verdict"}}
	var errata []*verify.Erratum
	for _, c := range list {
		decimals, verdict, ours := verify.Decimals(c.Printed), string(c.Verdict()), "none"
		if c.Verdict() == verify.Explains {
			verdict += " " + c.Erratum.ID
		}
		if c.HasSlip {
			verdict += ": slip gives " + strconv.FormatFloat(c.Slip, 'f', decimals, 64)
		}
		if c.Erratum != nil && !slices.Contains(errata, c.Erratum) {
			errata = append(errata, c.Erratum)
		}
		if !math.IsNaN(c.Ours) {
			ours = strconv.FormatFloat(c.Ours, 'f', max(min(decimals+3, 5), 3), 64)
		}
		rows = append(rows, []string{c.What, c.Printed, ours, verdict})
	}
	p.table("  ", rows)
	for _, e := range errata {
		p.prose("  "+e.ID+": ", e.Explanation)
	}
}

func checkJSON(c verify.Check) json.RawMessage {
	o := object{
		{"id", jsonText(c.ID)},
		{"source", jsonText(c.Source)},
		{"what", jsonText(c.What)},
		{"printed", jsonText(c.Printed)},
		{"ours", jsonNumber(c.Ours, !math.IsNaN(c.Ours))},
		{"verdict", jsonText(string(c.Verdict()))},
	}
	if c.Erratum != nil {
		o = append(o, object{{"erratum", jsonText(c.Erratum.ID)}, {"explanation", jsonText(c.Erratum.Explanation)}, {"slip", jsonNumber(c.Slip, c.HasSlip)}}...)
	}
	return o.json()
}
