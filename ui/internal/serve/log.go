package serve

import (
	"io"
	"log/slog"
	"slices"
	"sync/atomic"
	"time"
)

// NewLog returns a log that never holds the server up: while w takes nothing, lines queue, and then are dropped and counted.
// flush waits a moment for the queue.
func NewLog(w io.Writer) (log *slog.Logger, flush func()) {
	q, drained := &logQueue{lines: make(chan []byte, 4096)}, make(chan struct{})
	go func() {
		defer close(drained)
		for line := <-q.lines; line != nil; line = <-q.lines {
			_, _ = w.Write(line) // a closed log is no reason to end a class
			if len(q.lines) == 0 && q.dropped.Load() > 0 {
				slog.New(slog.NewTextHandler(w, nil)).Warn("the log was not read, so lines were dropped", "lines", q.dropped.Swap(0))
			}
		}
	}()
	return slog.New(slog.NewTextHandler(q, nil)), func() {
		_, _ = q.Write(nil)
		select {
		case <-drained:
		case <-time.After(farewell / 4):
		}
	}
}

type logQueue struct {
	lines   chan []byte // nil ends it
	dropped atomic.Int64
}

func (q *logQueue) Write(line []byte) (int, error) {
	select {
	case q.lines <- slices.Clone(line):
	default:
		q.dropped.Add(1)
	}
	return len(line), nil
}
