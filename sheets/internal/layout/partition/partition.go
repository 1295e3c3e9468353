// Package partition sorts things into sets by a key. Unlike a map it keeps their order, so
// that a workbook is always read in the same way.
package partition

// By returns the items that have each key, in the order in which the keys first come.
func By[T any, K comparable](items []T, key func(T) K) (sets [][]T) {
	index := map[K]int{}
	for _, item := range items {
		k := key(item)
		if _, seen := index[k]; !seen {
			index[k], sets = len(sets), append(sets, nil)
		}
		sets[index[k]] = append(sets[index[k]], item)
	}
	return sets
}
