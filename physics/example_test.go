package physics_test

import (
	"fmt"
	"log"

	"soilarch/physics"
)

func ExampleNewTrapdoor() {
	sand, err := physics.NewFriction(physics.Degrees(30), physics.Degrees(30))
	if err != nil {
		log.Fatal(err)
	}
	fill := physics.Fill{Height: 6, UnitWeight: 18}
	door, err := physics.NewTrapdoor(sand, fill, physics.Door{Shape: physics.Strip, Width: 2}, sand.Average())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.3f of %.0f kPa\n", door.DoorPressure(), fill.Geostatic(fill.Height))
	// Output: 30.201 of 108 kPa
}

func ExampleNewFriction() {
	_, err := physics.NewFriction(physics.Degrees(30), physics.Degrees(35))
	fmt.Println(err)
	// Output: δ = 35 must be from 0 to 30
}
