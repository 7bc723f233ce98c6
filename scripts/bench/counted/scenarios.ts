// Each scenario begins with a device that has just loaded, and returns what it cost.
import { LIMITS, UNITY, type ClientFlag, type Watch } from '../../../protocol/index.ts'
import { clipsPage, devicePage, fullMixerPage, mixerPage, SCREENFUL, slotsPage } from '../pages.ts'
import { SLOTS_SHOWN } from '../pages.ts'
import { worstOf, type Figures, type Size } from '../rows.ts'
import type { InProcessRig } from '../../simulation/in-process.ts'
import { Tablet } from '../../simulation/tablet.ts'
import { bankOf, costOf, known, mapSlots, requireComplete, scrollThrough } from './moves.ts'
import { DESIGNED, placeDevices, selectDevice, stripsOf } from './moves.ts'

export type Scenario = (rig: InProcessRig, size: Size) => Figures | Promise<Figures>

const TEN_SECONDS = 10_000
/** The generated set repeats its pattern of groups after so many tracks. */
const PATTERN = 8
const PAGES = [slotsPage(), devicePage(), mixerPage(), fullMixerPage(), clipsPage()]

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index)

export const load: Scenario = (rig) => {
  const { operations, observers } = rig.counts
  return { operations, observers }
}

/** Until the answer to its sync. LiveAPI objects are then made while Live is idle, which counts as reading ahead. */
export const connect: Scenario = (rig) => {
  const tablet = new Tablet(rig)
  const before = rig.counts.operations
  let figures: Figures = {}
  tablet.onUpdate(([name]) => {
    if (name === 'synced')
      figures = { operations: rig.counts.operations - before, packets: tablet.received.packets + 1 }
  })
  const all = costOf(rig, tablet, () => tablet.connect(slotsPage())).operations
  return { ...figures, 'operations ahead': all - (figures.operations ?? NaN) }
}

export const connectMapped: Scenario = async (rig, size) => {
  mapSlots(rig, SLOTS_SHOWN)
  const reopened = rig.simulator.reopen()
  // The time that unloading took has to pass before anything can load.
  rig.quiet()
  await reopened
  rig.quiet()
  return connect(rig, size)
}

/** A plug-in and a rack on other tracks by the mouse, and the next devices from the tablet. */
export const selectDevices: Scenario = (rig) => {
  const tablet = rig.join(devicePage())
  const acts = [
    () => selectDevice(rig, 1, 0),
    () => tablet.send('nextDevice'),
    () => tablet.send('nextDevice'),
    () => tablet.send('nextTrack'),
    () => selectDevice(rig, 13, 2),
    () => selectDevice(rig, 21, 0),
  ]
  const { operations = NaN, packets = NaN } = worstOf(acts.map((act) => costOf(rig, tablet, act)))
  return { operations, packets }
}

export const selectDesigned: Scenario = (rig) => {
  const acts = placeDevices(rig, ['EQ Eight', ...DESIGNED])
  const tablet = rig.join(devicePage())
  const { operations = NaN, packets = NaN } = worstOf(acts.map((act) => costOf(rig, tablet, act)))
  return { operations, packets }
}

/** The worst of turning to each of these in turn, from the Slots page. */
export const turnTo =
  (...watches: Watch[]): Scenario =>
  (rig) => {
    const tablet = rig.join(slotsPage())
    const costs = watches.map((watch) => costOf(rig, tablet, () => tablet.show(watch)).operations)
    return { operations: Math.max(...costs) }
  }

/** While a finger drags or the grid glides, parts of 13 columns are on screen. */
export const scrollColumn: Scenario = (rig) => {
  const tablet = rig.join(clipsPage())
  const costs = upTo(2 * PATTERN).map((left) =>
    costOf(rig, tablet, () =>
      scrollThrough(rig, tablet, [clipsPage(left, 0, SCREENFUL + 1), clipsPage(left + 1)]),
    ),
  )
  const { operations = NaN, bytes = NaN } = worstOf(costs)
  return { operations, bytes }
}

export const insertTrack: Scenario = (rig) => {
  const tablet = rig.join(clipsPage())
  const insert = (): void => void rig.live.call('live_set', 'create_audio_track', 0)
  return { operations: costOf(rig, tablet, insert).operations }
}

/** The dearest of ten values in a drag, on a slot, a device and a mixer strip. */
export const faderValue: Scenario = (rig) => {
  mapSlots(rig, 1)
  const tablet = rig.join(slotsPage())
  const drag = (touch: (down: boolean) => void, move: (to: number) => void, at: () => unknown): number[] => {
    costOf(rig, tablet, () => touch(true))
    const costs = upTo(10).map((step) => {
      const position = (step + 1) / 16
      const { operations } = costOf(rig, tablet, () => move(position))
      if (at() !== position) throw new Error(`A fader that was moved to ${position} stands at ${at()}.`)
      return operations
    })
    costOf(rig, tablet, () => touch(false))
    return costs
  }
  const dragOn = (page: Watch, find: () => number | undefined): number[] => {
    costOf(rig, tablet, () => tablet.show(page))
    const id = known(find(), 'a fader')
    return drag(
      (down) => tablet.send('touch', id, down),
      (position) => tablet.send('move', id, position),
      () => tablet.get('level', id)?.[0],
    )
  }
  const costs = [
    ...drag(
      (down) => tablet.send('slotTouch', 1, down),
      (position) => tablet.send('slotMove', 1, tablet.get('slot', 1)?.id ?? 0, position),
      () => tablet.get('slotLevel', 1)?.[0],
    ),
    ...dragOn(devicePage(), () => bankOf(tablet)[1]),
    ...dragOn(mixerPage(), () => tablet.get('strip', stripsOf(tablet)[5] ?? 0)?.volume),
  ]
  return { operations: Math.max(...costs) }
}

/** All that the tablet is sent while the last twelve tracks sound: the playhead and heartbeats too. */
export const meters: Scenario = (rig, { tracks }) => {
  const tablet = rig.join(mixerPage(tracks - SCREENFUL))
  const sent = (): number => tablet.received.bytes + tablet.received.heartbeatBytes
  for (let track = tracks - SCREENFUL; track < tracks; track++) {
    rig.live.set(`live_set tracks ${track} mixer_device volume`, 'value', UNITY)
    rig.live.set(`live_set tracks ${track} mixer_device panning`, 'value', 0)
  }
  rig.live.call('live_set', 'start_playing')
  rig.clock.advance(1000)
  const before = { bytes: sent(), atoms: rig.counts.atomsToNode }
  const moved = new Set<number>()
  tablet.onUpdate(([name, , levels]) => {
    if (name === 'windowMeters') levels?.slice(1).forEach((level, index) => level > 0 && moved.add(index))
  })
  rig.clock.advance(TEN_SECONDS)
  if (moved.size < 2 * SCREENFUL) throw new Error('Some of the meters did not move.')
  return {
    'bytes a second': (sent() - before.bytes) / 10,
    'atoms a second into Node': (rig.counts.atomsToNode - before.atoms) / 10,
  }
}

/** With no client, and then with all slots mapped and a tablet on each page. */
export const idle: Scenario = (rig) => {
  const rest = (): number => {
    const before = rig.counts.operations
    rig.clock.advance(TEN_SECONDS)
    return rig.counts.operations - before
  }
  const alone = rest()
  mapSlots(rig)
  for (const page of PAGES) requireComplete(rig.join(page))
  return { operations: alone + rest() }
}

/** Each strip is shown and moved from the app, and moved again by its number over UDP. */
export const everyStrip: Scenario = (rig, { tracks }) => {
  const tablet = rig.join(mixerPage())
  const script = rig.join(undefined, { udp: [] })
  const strips = stripsOf(tablet)
  const pathOf = (strip: number): string =>
    strip < tracks
      ? `tracks ${strip}`
      : strips[strip + 1]
        ? `return_tracks ${strip - tracks}`
        : 'master_track'
  const works = (strip: number): boolean => {
    const volume = (): unknown => rig.live.get(`live_set ${pathOf(strip)} mixer_device volume`, 'value')
    if (strip % SCREENFUL === 0) costOf(rig, tablet, () => tablet.show(mixerPage(strip)))
    tablet.send('move', tablet.get('strip', strips[strip] ?? 0)?.volume ?? 0, 0.25)
    rig.clock.advance(50)
    const fromApp = volume()
    script.send('stripVolume', strip, 0.5)
    rig.clock.advance(50)
    return fromApp === 0.25 && volume() === 0.5
  }
  const working = upTo(strips.length).filter(works)
  return { 'highest strip': working.at(-1) ?? NaN, 'strips that fail': strips.length - working.length }
}

export const secondClient: Scenario = (rig) => {
  mapSlots(rig, SLOTS_SHOWN)
  const first = rig.join(slotsPage())
  const added = PAGES.map((page) => {
    costOf(rig, first, () => first.show(page))
    const before = rig.counts
    const second = rig.join(page)
    requireComplete(second)
    const { observers, operations } = rig.counts
    second.leave()
    return { 'new observers': observers - before.observers, operations: operations - before.operations }
  })
  return worstOf(added)
}

/** A pass flings the mixer, or the grid on its diagonal, to the far end; the next one flings it back. */
export const scrollEndToEnd: Scenario = async (rig, { tracks, scenes }) => {
  const steps = Math.ceil(tracks / SCREENFUL) - 1
  const along = (count: number, step: number): number => Math.round(((count - SCREENFUL) * step) / steps)
  const routes = [
    upTo(steps + 1).map((step) => mixerPage(along(tracks, step))),
    upTo(steps + 1).map((step) => clipsPage(along(tracks, step), along(scenes, step))),
  ]
  const tablet = rig.join(slotsPage())
  const growth = routes.flatMap((route) => {
    const passes = upTo(10).map((pass) => {
      costOf(rig, tablet, () => scrollThrough(rig, tablet, pass % 2 ? route.toReversed() : route))
      return rig.counts
    })
    return passes.map(({ symbols, observers }, pass) => ({
      'more symbols': symbols - (passes[0]?.symbols ?? NaN),
      // The two ends differ in what they hold, so observers are compared at the same end.
      'more observers': observers - (passes[pass % 2]?.observers ?? NaN),
    }))
  })
  return { ...worstOf(growth), discarded: await rig.discardedObservers() }
}

/** Plain UDP clients, one with no flags and one with all, ask for the most that the API gives at once. */
export const askForEverything: Scenario = (rig, { tracks, scenes }) => {
  mapSlots(rig)
  const all: ClientFlag[] = ['batch', 'cNav', 'chunkAny', 'col', 'prog']
  const columns = Math.min(tracks, LIMITS.gridColumns)
  const rows = Math.min(scenes, Math.floor(LIMITS.gridCells / columns))
  const before = rig.counts.operations
  for (const udp of [[], all]) {
    const script = new Tablet(rig, { udp })
    script.connect()
    for (const name of ['requestTracks', 'requestScenes', 'currentShow', 'mixerPage'] as const)
      script.send(name)
    script.send('mixerView', [0, Math.min(tracks, LIMITS.strips)])
    script.send('metersOn', true)
    script.send('clipView', [0, 0, columns, rows])
    script.send('refresh')
    rig.quiet()
    if (known(script.get('visibleTracks'), 'the tracks').length < tracks)
      throw new Error('Tracks are missing.')
    known(script.get('sceneList'), 'the scenes')
    rig.live.call('live_set', 'create_audio_track', 0)
    rig.live.call('live_set', 'create_scene', 0)
    script.send('sceneLaunch', 1)
    rig.clock.advance(1000)
    rig.live.call('live_set', 'stop_playing')
    rig.quiet()
    // The engine reads the whole grid, even where the server then finds it too long for a datagram.
    const refusal = script.errors.find((error) => !error.includes('too long for UDP'))
    if (refusal) throw new Error(`The device refused: ${refusal}`)
    script.leave()
  }
  rig.quiet()
  return { 'operations in all': rig.counts.operations - before }
}
