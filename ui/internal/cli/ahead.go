package cli

import (
	"iter"
	"slices"
)

// Ahead computes rows of one width on another goroutine, a few batches ahead of whoever writes them:
// writing numbers takes about as long as finding them.
func Ahead(rows iter.Seq[[]Field], width int) iter.Seq[[]Field] {
	const batchRows, batches = 256, 4
	return func(yield func([]Field) bool) {
		full, empty, stop := make(chan []Field, batches), make(chan []Field, batches), make(chan struct{})
		defer close(stop)
		for range batches - 1 {
			empty <- nil
		}
		go func() {
			defer close(full)
			var batch []Field
			for row := range rows {
				if batch = append(batch, row...); len(batch) == batchRows*width {
					full <- batch
					select {
					case batch = <-empty:
					case <-stop:
						return
					}
				}
			}
			full <- batch
		}()
		for batch := range full {
			for row := range slices.Chunk(batch, width) {
				if !yield(row) {
					return
				}
			}
			empty <- batch[:0]
		}
	}
}
