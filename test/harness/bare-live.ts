// The simulated Live with no Max around it: a script's view of it, and a person's.
import { expect, onTestFinished } from 'vitest'
import { ManualClock } from '../../m4l/sim/clock.ts'
import { Live } from '../../m4l/sim/live/index.ts'
import { quirksFor } from '../../m4l/sim/quirks.ts'
import { demoSet } from '../../m4l/sim/sets/demo.ts'

export const SONG = 'live_set'
export const VIEW = 'live_set view'
export const trackAt = (index) => `live_set tracks ${index}`
export const slotAt = (track, scene) => `${trackAt(track)} clip_slots ${scene}`
export const clipAt = (track, scene) => `${slotAt(track, scene)} clip`
/** In the demo set. */
export const [DRUMS, KIT, BASS, KEYS, LEAD, VOCALS, FX, IDEAS] = [0, 1, 4, 5, 6, 9, 10, 11].map(trackAt)
export const FILTER = `${BASS} devices 1`
export const FREQUENCY = `${FILTER} parameters 1`

class CountingClock extends ManualClock {
  waiting = new Set()

  after(ms, run) {
    const stop = super.after(ms, () => {
      this.waiting.delete(stop)
      run()
    })
    this.waiting.add(stop)
    return () => {
      this.waiting.delete(stop)
      stop()
    }
  }
}

/** A console error that the test has not taken with `errors()` fails it. */
export function openBare({ set = demoSet(), seed = 0, started = true, ...quirks } = {}) {
  const clock = new CountingClock()
  const live = new Live(set, { clock, quirks: { ...quirksFor(seed), ...quirks } })
  const printed = []
  const counts = { operations: 0, symbols: new Set() }
  const host = {
    error: (text) => printed.push(text),
    intern: (symbol) => counts.symbols.add(symbol),
    turn: (run) => run(),
    operation: () => counts.operations++,
    toScript: (list) => [...list],
  }
  const bridge = live.connectDevice(host, 'Test')
  const { LiveAPI } = bridge
  if (started) bridge.start()
  const kept = []
  onTestFinished(() => {
    // With none armed, closing need not collect garbage.
    for (const api of kept) api.property = ''
    live.close()
    expect(printed).toEqual([])
  })

  return {
    live,
    clock,
    host,
    bridge,
    counts,
    LiveAPI,
    errors: () => printed.splice(0),
    api: (path) => new LiveAPI(path),
    /** `heard` has each callback from the arming on. */
    observe(path, property) {
      const heard = []
      const api = new LiveAPI((args) => heard.push(args), path)
      clock.advance(0)
      heard.length = 0
      api.property = property
      kept.push(api)
      return { api, heard, values: () => heard.map(([, value]) => value) }
    },
    names: (path, member) => live.get(path, member).map(({ ref }) => live.get(ref, 'name')),
    reopen: (more = {}) =>
      openBare({ seed, ...quirks, ...more, set: JSON.parse(JSON.stringify(live.save())) }),
  }
}
