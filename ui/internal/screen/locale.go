package screen

import (
	"runtime"
	"slices"
	"strings"
)

// In the GNU C library a locale without a suffix is UTF-8, unless it is older than that custom. These are the
// languages of the older ones, and their newer countries.
const (
	olderLanguages = "aa af an ar ast be bg br bs ca cs cy da de el en es et eu fi fo fr ga gd gl gv he hr hsb hu id is it ja ka kk kl ko ku kw " +
		"lg lt lv mg mi mk ms mt nb nl nn oc om pl pt ro ru sk sl so sq st sv tg th tl tr uk uz wa xh yi zh zu"
	newerCountries = "aa_er aa_et ar_in ar_ss en_ag en_il en_in en_ng en_zm es_cu nl_aw om_et so_et sq_mk"
)

// isUTF8 takes a locale in lower case.
func isUTF8(locale string) bool {
	name, modifier, _ := strings.Cut(locale, "@")
	language, _, hasCountry := strings.Cut(name, "_")
	switch {
	case locale == "":
		return runtime.GOOS == "windows"
	case strings.Contains(locale, "utf-8") || strings.Contains(locale, "utf8"):
		return true
	case strings.Contains(name, ".") || !hasCountry || modifier == "euro":
		return false
	}
	return modifier != "" || !slices.Contains(strings.Fields(olderLanguages), language) || slices.Contains(strings.Fields(newerCountries), name)
}
