/** Sizes that both ends rely on. Those of the network are the server's. */
export const LIMITS = {
  /** The slots of the Knobbler4 API, which are the first of all `controls`. */
  slots: 32,
  controls: 256,
  pages: 32,
  /** Parameters that one slot moves. */
  targets: 8,
  /** Notes in one edit, and the beats in one block of a clip's notes. */
  notes: 256,
  blockBeats: 8,
  bankSize: 16,
  shortcuts: 8,
  sends: 12,
  pins: 4,
  snapshots: 64,
  /** Songs that have a place of their own in tonight's order, and songs that are skipped. */
  songs: 512,
  /** All that a set stores. A file of mappings may be larger, as those of version 1 were. */
  storedBytes: 4_000_000,
  importBytes: 6_000_000,
  /** Strips in one mixer window. */
  strips: 256,
  gridColumns: 64,
  gridRows: 128,
  gridCells: 2048,
  /** Rows of the tree that can be open at once. */
  openNodes: 128,
  /** Topics in one watch, and how many of them may be windows. */
  topics: 512,
  windows: 16,
  /** UTF-16 units in a name that a client sets. */
  nameLength: 1000,
} as const
