// The simulated Live with no Max around it: a script's view of it, and a person's.
import { expect, onTestFinished } from 'vitest'
import { ManualClock } from '../../m4l/sim/clock.ts'
import { Live } from '../../m4l/sim/live/index.ts'
import { quirksFor } from '../../m4l/sim/quirks.ts'
import { demoSet } from '../../m4l/sim/sets/demo.ts'
import { choice, parameter, times } from '../../m4l/sim/sets/builders.ts'
import { hertz, millis, percent } from '../../m4l/sim/sets/devices.ts'

export const SONG = 'live_set'
export const VIEW = 'live_set view'
export const trackAt = (index) => `live_set tracks ${index}`
export const slotAt = (track, scene) => `${trackAt(track)} clip_slots ${scene}`
export const clipAt = (track, scene) => `${slotAt(track, scene)} clip`
/** In the demo set. */
export const [DRUMS, KIT, BASS, KEYS, LEAD, VOCALS, FX, IDEAS] = [0, 1, 4, 5, 6, 9, 10, 11].map(trackAt)
export const FILTER = `${BASS} devices 1`
export const FREQUENCY = `${FILTER} parameters 1`

/** The demo set, with a few devices whose values are in their own units, so that a test reads plainly. */
function plainSet() {
  const set = demoSet()
  const [bass, keys, lead] = set.tracks.slice(4)
  const decibels = (name) => parameter(name, 0, { unit: 'dB', min: 0, max: 24 })
  const semitones = parameter('Transpose', 0, { unit: 'st', min: -24, max: 24 })
  const own = (device, ...parameters) => (device.parameters = [device.parameters[0], ...parameters])
  own(bass.devices[0], percent('Level', 0.8), percent('Shape', 0), semitones)
  const types = choice('Filter Type', ['Lowpass', 'Highpass', 'Bandpass'])
  own(bass.devices[1], hertz('Frequency', 6000), percent('Resonance', 0.25), types, decibels('Drive'))
  own(
    bass.devices[2],
    decibels('Threshold'),
    percent('Ratio', 0),
    millis('Attack', 10),
    millis('Release', 120),
  )
  const fillers = (count) => times(count, (i) => percent(`Knob ${i + 1}`, 0))
  own(keys.devices[0].chains[0].devices[0], ...fillers(6), { ...hertz('Cutoff', 7571), macro: 1 })
  own(lead.devices[0], ...fillers(4), { ...percent('Position', 0.35), automation_state: 1 })
  return set
}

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
export function openBare({ set = plainSet(), seed = 0, started = true, ...quirks } = {}) {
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
