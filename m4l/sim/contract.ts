// Where the simulator's two halves meet: `live/` is Live and its API, `max/` runs a device file.

export interface Clock {
  /** Milliseconds since the Unix epoch. */
  now(): number
  /** Returns a function that cancels the call. */
  after(ms: number, run: () => void): () => void
}

/** What Max lends to Live's side of the LiveAPI class. */
export interface MaxHost {
  /** Whatever Max would print in its console as an error or warning. */
  error(text: string): void
  /** Adds a symbol to Max's table. */
  intern(symbol: string): void
  /** Runs a script's callback: as a turn of its own, or inside the turn under way. */
  turn(run: () => void): void
  /** Counts one operation, and blocks for its cost. Making a LiveAPI has a cost of its own. */
  operation(constructs?: boolean): void
  /** Copies a list into the script's realm, so that `instanceof Array` holds there. */
  toScript<T>(list: readonly T[]): T[]
}

/** One loaded device's connection to Live. Ids mean something only within it. */
export interface DeviceBridge {
  /** The class that [v8] scripts see. */
  readonly LiveAPI: unknown
  /** Just before [live.thisdevice] bangs. Until then LiveAPI is "not initialized". */
  start(): void
  /** True inside an observer's callback, where Live refuses changes. */
  readonly notifying: boolean
  readonly observers: number
  /** Armed observers that the script let go of without disarming them. */
  readonly discardedObservers: number
  /** LiveAPI objects for which Live keeps listeners along a path. Only `path = ''` takes them down. */
  readonly pathListeners: number
  /** The saved value of a stored parameter; undefined on a fresh device. */
  storedValue(longName: string): unknown
  /** Changes a stored parameter, as one undo step. Undo and redo call `restore`. */
  store(longName: string, value: unknown, restore: (value: unknown) => void): void
  /** `id n` into a [live.object]. A persistent one is saved with the set, by its box id. */
  pointObject(box: string, id: number, persistent: boolean): void
  /** `getid`: 0 for no object, a deleted one, or a saved one that is not restored yet. */
  objectId(box: string): number
  /** One byte into [midiout]. */
  sendMidi(byte: number): void
  /** The device is unloaded; its observers end. */
  close(): void
}
