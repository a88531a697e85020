package model_test

import (
	"testing"

	"soilarch/model"
	tt "soilarch/model/internal/topictest"
)

// BenchmarkSweepPoint computes one row of a sweep.
func BenchmarkSweepPoint(b *testing.B) {
	for _, topic := range model.Topics() {
		if model.New(topic).Play() != nil {
			continue
		}
		b.Run(topic.Name, func(b *testing.B) {
			var results []model.Result
			for _, s := range tt.Must(model.New(topic).ParseSweep("phi=20:40:0.00001")).Points() {
				if !b.Loop() {
					break
				}
				results = tt.Must(s.Compute(results[:0]))
			}
		})
	}
}
