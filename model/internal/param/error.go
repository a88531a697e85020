package param

import (
	"fmt"

	"soilarch/model/text"
)

// An InputError says why a value was refused.
type InputError struct {
	Key, Value, Reason string
}

func (e *InputError) Error() string {
	return fmt.Sprintf("%s = %s: %s", e.Key, text.Excerpt(e.Value), e.Reason)
}
