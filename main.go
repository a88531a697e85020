// Soilarch is a terminal explorer of soil arching and lateral earth pressure.
package main

import (
	"os"

	"soilarch/ui"
)

func main() { os.Exit(ui.Main()) }
