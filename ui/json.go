package ui

import (
	"bytes"
	"encoding/json"

	"soilarch/model"
	"soilarch/model/text"
	"soilarch/ui/internal/export"
)

// An object is a JSON object that keeps its keys in order.
type object []member

type member struct {
	key   string
	value json.RawMessage
}

func (o object) json() json.RawMessage {
	out := []byte{'{'}
	for i, m := range o {
		if i > 0 {
			out = append(out, ',')
		}
		out = append(append(append(out, jsonText(m.key)...), ':'), m.value...)
	}
	return append(out, '}')
}

func jsonText(s string) json.RawMessage {
	out, _ := json.Marshal(text.Clean(s)) // a string always marshals
	return out
}

func jsonNumber(v float64, defined bool) json.RawMessage {
	if !defined {
		return json.RawMessage("null")
	}
	return export.AppendExact(nil, v)
}

// jsonList is "[]", and never null, for no items.
func jsonList[T any](items []T, each func(T) json.RawMessage) json.RawMessage {
	parts := make([][]byte, len(items))
	for i, item := range items {
		parts[i] = each(item)
	}
	return append(append([]byte{'['}, bytes.Join(parts, []byte{','})...), ']')
}

func jsonInputs(inputs []model.Input) json.RawMessage {
	var o object
	for _, in := range inputs {
		value := jsonNumber(in.Value, in.Defined)
		switch in.Param.Kind {
		case model.List:
			value = jsonList(in.Items, jsonInputs)
		case model.Choice:
			value = jsonText(in.Text)
		case model.Switch:
			value = json.RawMessage(in.Param.Choices[int(in.Value)])
		case model.Number:
		}
		o = append(o, member{in.Param.Key, value})
	}
	return o.json()
}

// jsonHead begins the JSON of any command that has a scenario.
func jsonHead(s model.Scenario) object {
	return object{{"topic", jsonText(s.Topic().Name)}, {"units", jsonText(s.Units().String())}}
}

func (a *app) printJSON(o object) error {
	var b bytes.Buffer
	if err := json.Indent(&b, o.json(), "", "  "); err != nil {
		return failed(err)
	}
	b.WriteByte('\n')
	_, err := b.WriteTo(a.out)
	return failed(err)
}
