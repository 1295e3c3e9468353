// Package hugepages spares a young process most of its page faults.
//
// Many Linux systems give huge pages only to memory that asks for them, and Go's
// heap does not ask. In a virtual machine the first touch of each small page is
// dear: filling a fresh 1000x1000 matrix can take longer than solving it. A watcher
// does without them: it soon reuses its pages, and would only hold more memory.
package hugepages
