package config

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

// decoder fills a Config from the tree that YAML gives. Viper's own decoding
// will not do: it reads `settle: 5` as five nanoseconds and `workers: 2.9` as
// 2, and it overlooks a misspelt key that has no value.
type decoder struct {
	base string // where relative paths start
}

// decode sets v, which the file calls key, from raw, within the bounds that
// the tag has. Nil leaves it as it is.
func (d decoder) decode(v reflect.Value, raw any, key string, tag reflect.StructTag) error {
	if raw == nil {
		return nil
	}
	switch v.Kind() {
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		return d.decode(v.Elem(), raw, key, tag)
	case reflect.Slice:
		return d.list(v, raw, key)
	case reflect.Struct, reflect.Map:
		return d.section(v, raw, key)
	}
	text := fmt.Sprint(raw)
	switch raw := raw.(type) {
	case []any, map[string]any:
		return fmt.Errorf("%s takes a single value", key)
	case float64:
		text = strconv.FormatFloat(raw, 'f', -1, 64)
	}
	if err := parse(v, text, d.base, tag); err != nil {
		return fmt.Errorf("%s: %q %w", key, text, err)
	}
	return nil
}

func (d decoder) list(v reflect.Value, raw any, key string) error {
	items, ok := raw.([]any)
	if text, isText := raw.(string); isText && strings.HasSuffix("."+key, ".exclude") {
		items, ok = []any{text}, true
	}
	if !ok {
		return fmt.Errorf(`%s takes a list, with "- " before each item`, key)
	}
	v.Set(reflect.MakeSlice(v.Type(), len(items), len(items)))
	for i, item := range items {
		if path, ok := item.(string); ok && v.Type() == reflect.TypeFor[[]Folder]() {
			item = map[string]any{"path": path}
		}
		if err := d.decode(v.Index(i), item, fmt.Sprintf("%s[%d]", key, i+1), ""); err != nil {
			return err
		}
	}
	return nil
}

func (d decoder) section(v reflect.Value, raw any, key string) error {
	entries, ok := raw.(map[string]any)
	if !ok {
		return fmt.Errorf("%s takes settings of its own, indented below it", key)
	}
	for _, name := range slices.Sorted(maps.Keys(entries)) {
		set := d.field
		if v.Kind() == reflect.Map {
			set = d.entry
		}
		if err := set(v, name, entries[name], strings.TrimPrefix(key+"."+name, ".")); err != nil {
			return err
		}
	}
	return nil
}

func (d decoder) field(v reflect.Value, name string, raw any, key string) error {
	var known []string
	for _, f := range fieldsOf(v.Type()) {
		if f.Tag.Get("key") == name {
			return d.decode(v.FieldByIndex(f.Index), raw, key, f.Tag)
		}
		known = append(known, f.Tag.Get("key"))
	}
	return fmt.Errorf("%s is not a setting; those that can stand there are %s", key, strings.Join(known, ", "))
}

func (d decoder) entry(v reflect.Value, name string, raw any, key string) error {
	if v.IsNil() {
		v.Set(reflect.MakeMap(v.Type()))
	}
	value := reflect.New(v.Type().Elem()).Elem()
	err := d.decode(value, raw, key, "")
	v.SetMapIndex(reflect.ValueOf(name), value)
	return err
}

// fieldsOf returns the fields of a struct that are settings.
func fieldsOf(t reflect.Type) []reflect.StructField {
	return slices.DeleteFunc(reflect.VisibleFields(t), func(f reflect.StructField) bool { return f.Tag.Get("key") == "" })
}

// Keys lists every setting, as "log.level" or, inside a list, "rules[].match".
func Keys() []string { return keysOf(reflect.TypeFor[Config](), "") }

func keysOf(t reflect.Type, prefix string) (keys []string) {
	for _, f := range fieldsOf(t) {
		switch key, kind := prefix+f.Tag.Get("key"), f.Type.Kind(); {
		case kind == reflect.Struct:
			keys = append(keys, keysOf(f.Type, key+".")...)
		case kind == reflect.Slice && f.Type.Elem().Kind() == reflect.Struct:
			keys = append(keys, keysOf(f.Type.Elem(), key+"[].")...)
		default:
			keys = append(keys, key)
		}
	}
	return keys
}

// nested returns the tree in which the dotted key has this value.
func nested(key string, value any) map[string]any {
	name, rest, deeper := strings.Cut(key, ".")
	if deeper {
		value = nested(rest, value)
	}
	return map[string]any{name: value}
}
