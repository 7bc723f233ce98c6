// What the patcher and its scripts agree on. Selectors carry a prefix because Max keeps
// some plain words, such as `refresh`, for itself.

/** Messages that reach the engine's one inlet. */
export const ENGINE_INPUT = {
  /** The bang of [live.thisdevice]. It can repeat. */
  ready: 'hs_ready',
  /** The expanded name of the stored [dict], sent before `ready`. */
  dict: 'hs_dict',
  /** One frame from the server, as integers. */
  link: 'hs_link',
  /** [node.script] stopped or was terminated. */
  serverDown: 'hs_down',
  /** `<index> id <n>`: an anchor's answer to `getid`. */
  anchor: 'hs_anchor',
} as const

export const ENGINE_OUTLET = {
  /** `hs_link <integers>`, through a gate that only the server's `up` opens. */
  link: 0,
  /** `<index> id <n>`, for the right inlet of that anchor. */
  pointAnchor: 1,
  /** `<index> getid`, for the left inlet of that anchor. */
  askAnchor: 2,
} as const

/** Persistent [live.object] boxes. Sets refer to them by number, so this may only grow. */
export const ANCHOR_COUNT = 512

/** Messages from the server's left outlet. */
export const SERVER_OUTPUT = {
  /** Its handlers are in place. No arguments. */
  up: 'hs_up',
  /** One frame for the engine. */
  link: 'hs_link',
  /** One frame for the panel. */
  panel: 'hs_panel',
  /** The bytes of one MIDI message, for [midiout]. */
  midi: 'hs_midi',
} as const

/** Messages that reach the server's handlers. */
export const SERVER_INPUT = {
  /** One frame from the engine. */
  link: 'hs_link',
  /** One frame from the panel. */
  panel: 'hs_panel',
} as const
