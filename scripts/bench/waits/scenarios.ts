// Each begins with a device that has just loaded into a slow Live, and returns what was waited for.
import type { InProcessRig } from '../../simulation/in-process.ts'
import { bankOf, known, mapSlots, placeDevices, selectDevice, stripsOf } from '../counted/moves.ts'
import type { Scenario } from '../counted/scenarios.ts'
import { devicePage, mixerPage, SCREENFUL, slotsPage } from '../pages.ts'
import { worstOf, type Figures } from '../rows.ts'
import { clips, device, mixer, notes as notesPage, PAGES, Screen, slots, type Page } from './screen.ts'
import type { Topic } from '../../../protocol/index.ts'

const PATIENCE_MS = 15_000
const FRAME_MS = 1000 / 60
const FINGERS = 10

function open(rig: InProcessRig, page: Page): Screen {
  const screen = new Screen(rig, page)
  rig.quiet()
  return screen
}

/** The operations are those of the turn itself: what is then read ahead for a scroll is not waited for. */
function turnThrough(rig: InProcessRig, screen: Screen, pages: Page[]): Figures {
  const turns = pages.map((page) => {
    const before = rig.counts.operations
    let operations = 0
    const ms = screen.waitAfter(() => {
      screen.show({ ...page, margin: [] })
      rig.quiet()
      operations = rig.counts.operations - before
    })
    return { ms, operations }
  })
  return worstOf(turns)
}

export const turnBack: Scenario = (rig) => {
  const screen = open(rig, slots())
  const visits = [clips(SCREENFUL, 4), mixer(2 * SCREENFUL), device(), slots()]
  for (const page of visits) screen.waitAfter(() => screen.show(page))
  return turnThrough(rig, screen, visits)
}

export const firstVisit =
  (afterMs: number): Scenario =>
  (rig) => {
    const screen = new Screen(rig, slots())
    rig.clock.advance(afterMs)
    const readAhead = rig.counts.operations - screen.operationsAtFirst
    return { ...turnThrough(rig, screen, PAGES.toReversed()), 'operations ahead': readAhead }
  }

export const jumpTo =
  (from: Page, ...pages: Page[]): Scenario =>
  (rig) => {
    const screen = open(rig, from)
    return { ms: Math.max(...pages.map((page) => screen.waitAfter(() => screen.show(page)))) }
  }

export const selectUnseen: Scenario = (rig) => {
  const screen = open(rig, device())
  const places = [
    [1, 0],
    [13, 2],
    [21, 0],
    [22, 1],
  ] as const
  return {
    ms: Math.max(...places.map(([track, at]) => screen.waitAfter(() => selectDevice(rig, track, at)))),
  }
}

export const selectDesigned =
  (names: string[]): Scenario =>
  (rig) => {
    const acts = placeDevices(rig, names)
    const screen = open(rig, device())
    return { ms: Math.max(...acts.map((act) => screen.waitAfter(act))) }
  }

export const scrollByOne: Scenario = (rig) => {
  const screen = open(rig, clips())
  const stepsThrough = (first: Page, ...pages: Page[]): number[] => {
    screen.waitAfter(() => screen.show(first))
    return pages.map((page) => screen.waitAfter(() => screen.show(page)))
  }
  const blank = [
    ...stepsThrough(clips(8, 2), clips(9, 2), clips(9, 3), clips(8, 3), clips(8, 2)),
    ...stepsThrough(mixer(8), mixer(9), mixer(8), mixer(7)),
  ]
  return { 'ms blank': Math.max(...blank) }
}

export const everyPage =
  (mapped: number): Scenario =>
  (rig) => {
    mapSlots(rig, mapped)
    const screen = open(rig, slots())
    const observers = PAGES.map((page) => {
      screen.show(page)
      rig.quiet()
      return rig.counts.observers
    })
    return { observers: Math.max(...observers) }
  }

/** Milliseconds from `send` until Live has begun the operation after which `done` holds. */
function timeToWrite(rig: InProcessRig, send: () => void, done: () => boolean): number {
  const { max } = rig.simulator
  const began = rig.clock.outside()
  let at: number | undefined
  const look = (): void => void (at ??= done() ? rig.clock.now() : undefined)
  max.onOperation = look
  send()
  for (let waited = 0; at === undefined; waited++) {
    if (waited > PATIENCE_MS) throw new Error('The write never came.')
    rig.clock.advance(1)
    look()
  }
  max.onOperation = undefined
  return at - began
}

/** The piano roll asks for the first eight bars and a block more. The clip has 64 bars. */
export const longClip: Scenario = (rig) => {
  const { live } = rig
  const path = 'live_set tracks 0 clip_slots 0'
  live.call('live_set', 'create_midi_track', 0)
  live.call(path, 'create_clip', 256)
  const notes = Array.from({ length: 2000 }, (_, i) => ({
    pitch: 40 + (i % 30),
    start_time: i / 8,
    duration: 1 / 8,
  }))
  live.call(`${path} clip`, 'add_new_notes', { notes })
  const screen = open(rig, notesPage())
  const ms = screen.waitAfter(() => live.set('live_set view', 'selected_track', { ref: 'live_set tracks 0' }))
  const id = known(screen.tablet.get('noteTarget'), 'the clip').clip
  const shown: Topic[] = [...notesPage().shown, { topic: 'clip', id }, { topic: 'notes', id, window: [0, 5] }]
  const opened = ms + screen.waitAfter(() => screen.show({ name: 'notes', shown }))
  const steps = live.undoSteps
  const tap = (): void => screen.tablet.send('notesAdd', id, [{ pitch: 90, start: 4, duration: 1 / 4 }])
  return { 'ms to open': opened, 'ms for a step': timeToWrite(rig, tap, () => live.undoSteps > steps) }
}

/** Each is sent with no finger down before it, when the turns are at their longest. */
export const duringWork: Scenario = (rig) => {
  const player = rig.join({ ...mixerPage(), clips: [0, 0, 4, 4] })
  const other = open(rig, clips())
  const track = stripsOf(player)[1] ?? 0
  const volume = known(player.get('strip', track)?.volume, 'a fader')
  const scenes = known(player.get('scenes'), 'the scenes')
  const row = scenes.findIndex((scene) => player.get('cell', track, scene)?.length === 3)
  const inLive = (path: string, name: string): unknown => rig.live.get(`live_set tracks 1${path}`, name)
  const chores = [
    (round: number) => player.send('snapshotStore', { name: `Mix ${round}`, scope: 'mixer' }),
    (round: number) => player.send('search', `nothing ${round}`),
    (round: number) => other.show(clips(round % 2 ? 0 : 2 * SCREENFUL, 4)),
  ]
  const waits = chores.flatMap((chore) =>
    [0, 1, 2, 3].map((round) => {
      const position = inLive(' mixer_device volume', 'value') === 0.25 ? 0.5 : 0.25
      chore(round)
      rig.clock.advance(60 + 9 * round)
      const { deferred } = rig.live.ticks
      const ms =
        round % 2
          ? timeToWrite(
              rig,
              () => player.send('move', volume, position),
              () => inLive(' mixer_device volume', 'value') === position,
            )
          : timeToWrite(
              rig,
              () => player.send('cellLaunch', track, scenes[row] ?? 0, null),
              () => rig.live.ticks.deferred > deferred,
            )
      rig.clock.advance(100)
      rig.live.call('live_set', 'stop_playing')
      rig.quiet()
      return ms
    }),
  )
  return { ms: Math.max(...waits) }
}

/** Ten fingers on one tablet, while a loop runs and then a fade, and another tablet watches the tempo. */
export const tenFingers: Scenario = (rig) => {
  mapSlots(rig, 1)
  const player = rig.join({ ...slotsPage(), ...devicePage() })
  const watcher = rig.join(slotsPage())
  const fingers = bankOf(player).slice(0, FINGERS)
  const driven = known(player.get('slot', 1), 'a slot').id
  let [writes, heardAt, frame] = [0, 0, 0]
  watcher.onUpdate(([name]) => {
    if (name === 'slotLevel') writes++
    if (name === 'tempo') heardAt = rig.clock.now()
  })
  const play = (ms: number, move: (position: number) => void): void => {
    for (let time = 0; time < ms; time += FRAME_MS) {
      player.together(() => move((++frame % 50) / 50))
      rig.clock.advance(FRAME_MS)
    }
  }
  const underFingers = (): Figures => {
    for (const id of fingers) player.send('touch', id, true)
    let longest = 0
    rig.clock.advance(100)
    rig.simulator.max.onTurn = (ms) => (longest = Math.max(longest, ms))
    writes = 0
    const delays = [1, 2, 3, 4].map(() => {
      const began = rig.clock.outside()
      heardAt = Infinity
      rig.live.set('live_set', 'tempo', 100 + (frame % 37))
      play(500, (position) => fingers.forEach((id) => player.send('move', id, position)))
      return heardAt - began
    })
    rig.simulator.max.onTurn = undefined
    for (const id of fingers) player.send('touch', id, false)
    return {
      'ms to another tablet': Math.max(...delays),
      'ms between writes': 2000 / writes,
      'ms in a turn': longest,
    }
  }
  player.send('slotMove', 1, driven, 1)
  rig.quiet()
  player.send('snapshotStore', { name: 'Top', scope: 'slots' })
  rig.quiet()
  rig.live.call('live_set', 'start_playing')
  player.send('loopRecord', 1, 1)
  play(2200, (position) => player.send('slotMove', 1, driven, position))
  rig.clock.advance(1000)
  const looping = underFingers()
  player.send('loopsStop', null)
  player.send('slotMove', 1, driven, 0)
  rig.clock.advance(1000)
  player.send('snapshotRecall', { name: 'Top', seconds: 4 })
  rig.clock.advance(200)
  return worstOf([looping, underFingers()])
}

export const load: Scenario = (rig) => ({ ms: rig.simulator.max.worked })
