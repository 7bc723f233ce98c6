// A show in progress, into which one tablet sends one thing at a time. Another tablet is recording on
// Keys, has soloed it and runs a gesture loop there; Bass and Vox play.
import { isDeepStrictEqual } from 'node:util'
import { expect } from 'vitest'
import * as b from '../../../m4l/sim/sets/builders.ts'
import { stockDevice } from '../../../m4l/sim/sets/stock/parse.ts'
import { readMessage } from '../../../protocol/commands.ts'
import { STOP_HOLD, type Atom, type Rules } from '../../../protocol/index.ts'
import { openDevice, SONG, VIEW, type Engine, type EngineClient } from '../../harness/index.ts'
import { LiveChanges, type LiveChange, type Moment } from '../../harness/live-changes.ts'
import { clip, knob, mixer, pan, scene, slot, volume } from '../../harness/studio.ts'

const trackAt = (index: number) => `live_set tracks ${index}`

/** The two tracks that commands are aimed at. Each is in a group of its own, which comes just before it. */
export const BASS = { name: 'Bass', index: 1, path: trackAt(1), slots: [1, 2], shortcut: 1 }
export const KEYS = { name: 'Keys', index: 3, path: trackAt(3), slots: [3, 4], shortcut: 2 }
export type Side = typeof BASS & { stopped?: true }
/** What a tablet that is limited to the group Low may change. */
export const LOW = [trackAt(0), BASS.path]
const VOX = trackAt(4)

const rackOf = ({ path }: Side) => `${path} devices 1`
const synthKnob = ({ path }: Side, index: number) => knob(`${path} devices 0`, index)

/** From slot 1 on. Slots 1 and 3 have a gesture loop, and 5 and 6 are a pad. */
export const MAPPED = [
  ...[BASS, KEYS].flatMap((side) => [synthKnob(side, 1), volume(side.path)]),
  ...[synthKnob(KEYS, 2), pan(KEYS.path)],
]
/** Long enough for Live's next tick, and for an edit to be saved. */
const SETTLES_MS = 150
const [RUNNING, PAD, EMPTY] = [3, 5, 8]

function showSet() {
  const notes = [{ pitch: 36, start_time: 0.05, duration: 0.5 }]
  const knobs = (...names: string[]) => names.map((name) => b.parameter(name, 0.5))
  const player = ({ name, index }: Side) =>
    b.midiTrack(name, {
      ...b.inGroup(index - 1),
      devices: [
        b.instrument('Synth', knobs('Cutoff', 'Drive', 'Glide')),
        b.rack('Rack', [b.chain('Wet', [b.device('Delay', [b.parameter('Time', 0, { macro: 1 })])])], {
          macros: { Space: 64 },
          variation_count: 2,
          selected_variation_index: 0,
        }),
        b.device('Gate', [b.parameter('Floor', 0.5, { automation_state: 2 })]),
        stockDevice('Looper'),
      ],
      // The last row is full, so that a duplicate needs a new scene.
      clips: [b.clip('Verse', 4, { notes }), null, null, b.clip('Outro', 4, { notes })],
    })
  const tracks = [
    b.group('Low'),
    player(BASS),
    b.group('High'),
    player(KEYS),
    b.track('Vox', { clips: [b.clip('Ah')] }),
  ]
  return b.song(tracks, {
    return_tracks: [b.track('A-Hall')],
    cue_points: [b.cue('Start', 0), b.cue('Chorus', 4096)],
    exclusive_arm: 1,
    exclusive_solo: 1,
    clip_trigger_quantization: 0,
  })
}

/** The engine takes only ids that it has come across. */
function lookAround(engine: Engine) {
  const app = engine.app([])
  for (const side of [BASS, KEYS]) {
    const open = [side.path, rackOf(side)].map(engine.id)
    app.do('watch', { mixer: [0, 7], sends: true, clips: [0, 0, 5, 4], open })
    app.do('getByName', { path: [side.name, 'Synth', 'Glide'] })
  }
  app.do('watch', [{ topic: 'songs', window: [0, 2] }])
  app.close()
}

/** Stores one of all that a set can hold, and returns that set and its export. */
function prepare(engine: Engine) {
  lookAround(engine)
  const app = engine.app([])
  MAPPED.forEach((path, i) => app.do('slotMap', i + 1, engine.id(path)))
  app.do('xyJoin', PAD)
  app.do('mappingsExport')
  const [exported] = app.all('mappings')
  engine.call(SONG, 'start_playing')
  for (const side of [BASS, KEYS]) {
    engine.select(rackOf(side))
    app.do('shortcutPress', side.shortcut)
    app.do('loopRecord', side.slots[0], 1)
    for (let step = 0; step < 25; step++) {
      app.do('slotValue', side.slots[0], step / 25)
      engine.pass(100)
    }
  }
  app.do('loopsStop')
  engine.call(SONG, 'stop_playing')
  app.do('pin', engine.id(rackOf(KEYS)))
  // No two of the snapshots and the set agree on anything, and nothing is at its default.
  const mixed = [BASS, KEYS].flatMap(({ path }) => [volume(path), pan(path), `${mixer(path)} sends 0`])
  for (const [name, level] of [
    ['One', 0.95],
    ['Two', 0.3],
    ['Four', 0.1],
    ['', 0.6],
  ] as const) {
    for (const path of [...MAPPED, ...mixed, `${mixer('live_set master_track')} crossfader`])
      engine.set(path, 'value', level)
    if (name) app.do('snapshotStore', { name, scope: name === 'One' ? 'both' : 'slots' })
  }
  engine.pass(2000)
  expect(app.errors).toEqual([])
  app.close()
  return { set: engine.live.save(), exported }
}

/** What can be put right only by starting the show again. */
const DISTURBS = /^Handspan|stored|is_(playing|recording|overdubbing)/
/** What is set anew for each message, or does not matter to the next. */
const PASSING = /View\.(selected|detail|highlighted)|appointed_device|jumped|start_time|canRevert/

/** What one tablet sends. After a `held` 1 it waits, and sends 0. */
export interface Sending {
  address: string
  value: Atom
  held?: boolean
}

export class Show {
  private live: LiveChanges
  private other: EngineClient
  /** Before the show began. */
  private atRest: ReturnType<Show['moment']>

  private constructor(
    private readonly engine: Engine,
    private readonly prepared: ReturnType<typeof prepare>,
  ) {}

  static async open() {
    const engine = await openDevice('engine', { set: showSet(), quirks: { undoKeepsIds: true } })
    const show = new Show(engine, prepare(engine))
    await show.reopen()
    show.begin()
    return show
  }

  /** What the places and arguments of a command can be, those of that side first. Ids last until a reopen. */
  materialFor(side: Side) {
    const { id } = this.engine
    const { name, index, path, slots, shortcut } = side
    const objects = [
      synthKnob(side, 3),
      volume(path),
      synthKnob(side, 2),
      rackOf(side),
      `${rackOf(side)} chains 0`,
    ]
    const ids = [
      ...objects,
      `${path} devices 2`,
      VOX,
      path,
      trackAt(index - 1),
      `${path} mixer_device sends 0`,
      clip(path, 0),
      `${path} devices 3`,
      'live_set cue_points 1',
    ].map(id)
    const [note] = this.noteIds(clip(path, 0))
    return {
      places: {
        slot: [...slots, EMPTY, PAD],
        page: [1, 2],
        bslot: [1],
        shortcut: [shortcut, 3],
        send: [1],
        bank: [1],
        strip: [index],
        index: [0],
        id: ids,
        track: [id(path)],
        scene: [3, 1, 0].map((row) => id(scene(row))),
      },
      ids,
      // Arguments whose members must fit each other, and so cannot be guessed.
      objects: [
        [{ id: note, pitch: 40 }],
        [note],
        { ids: [note], later: 1 },
        [{ pitch: 50, start: 1, duration: 1 }],
        { track: id(path), scene: id(scene(1)) },
        { what: 'input', index: 1, name: 'Computer Keyboard' },
        { key: 'compare', index: 1 },
        { parameter: id(knob(`${path} devices 3`, 1)), on: true },
      ],
      wholes: [index, 3, 1, 0, 2, EMPTY],
      fractions: [1, 0.25, 99],
      texts: [
        'One',
        'Two',
        'Three',
        'ff8800',
        'Reverb',
        '6 dB',
        '-6 dB',
        '0.3',
        `/mixer/${index}/vol`,
        this.prepared.exported,
      ],
      lists: [
        [name, 'Volume'],
        [name, 'Synth', 'Glide'],
        ['One', 'Two'],
        ['Two', 'Four'],
      ],
    }
  }

  private noteIds(path: string): number[] {
    return this.engine.live.call(path, 'get_all_notes_extended').notes.map(({ note_id }) => note_id)
  }

  /** With that side selected in Live. Afterwards the show is as it was. */
  async send(side: Side, rules: Partial<Rules>, { address, value, held }: Sending) {
    const { engine } = this
    const { live } = engine
    live.set(VIEW, 'selected_track', { ref: side.path })
    live.call(VIEW, 'select_device', { ref: rackOf(side) })
    live.set(VIEW, 'selected_parameter', { ref: side === KEYS ? volume(side.path) : synthKnob(side, 3) })
    if (side.stopped) live.call(SONG, 'stop_playing')
    const tablet = engine.app([], { holder: 'tablet' })
    // It has chosen that side before its limits come.
    tablet.send('focusLock', true)
    tablet.setRules(rules)
    // Something for Undo to take back, and for Redo.
    for (const color of [0xff3636, 0x3dc300, 0x10a4ee]) live.set(scene(2), 'color', color)
    live.call(SONG, 'undo')

    const before = this.moment()
    for (const atom of held ? [1, 0] : [value]) {
      const reading = readMessage({ address, value: atom }, 7)
      for (const command of 'commands' in reading ? reading.commands : expect.fail(reading.cause))
        engine.send({ type: 'command', session: tablet.id, command, address })
      engine.pass(held && atom ? STOP_HOLD + 50 : SETTLES_MS)
    }
    const changes = this.since(before)
    tablet.close()
    const disturbed = side.stopped || changes.some(({ what }) => DISTURBS.test(what))
    const costly = (disturbed || changes.length > 0) && (disturbed || !this.putBack(before))
    if (costly) await this.startAgain()
    return { errors: tablet.errors, changes, costly }
  }

  private moment() {
    const kept = [...this.other.values].filter(([key]) => /^(gestureLoop|fade|canRevert)\b/.test(key))
    const shown = new Map(kept.map(([key, value]) => [key, value?.status ?? value]))
    return { live: this.live.now(), shown, undoSteps: this.engine.live.undoSteps }
  }

  /** In Live, and in what the engine alone knows, such as which loops run. */
  private since(earlier: { live: Moment; shown: Map<string, unknown> }): LiveChange[] {
    const { shown } = this.moment()
    const ours = [...new Set([...earlier.shown.keys(), ...shown.keys()])].flatMap((key) => {
      const [member, slot] = key.split(',')
      const [before, after] = [earlier.shown.get(key), shown.get(key)]
      const track = /^live_set tracks \d+/.exec(MAPPED[Number(slot) - 1] ?? '')?.[0]
      return isDeepStrictEqual(before, after)
        ? []
        : { what: `Handspan.${member}`, member, path: key, track, before, after }
    })
    return [...this.live.since(earlier.live).filter(({ path }) => path !== MAPPED[RUNNING - 1]), ...ours]
  }

  /** By hand, which is far quicker than opening the set again. False if that will not do. */
  private putBack(earlier: ReturnType<Show['moment']>) {
    const { live } = this.engine
    const left = () => this.since(earlier).filter(({ what }) => !PASSING.test(what))
    while (live.undoSteps > earlier.undoSteps) live.call(SONG, 'undo')
    this.engine.pass(20)
    for (const { path, member, before } of left()) {
      try {
        live.set(path, member, before)
      } catch {
        return false
      }
    }
    this.engine.pass(20)
    return left().length === 0
  }

  private async startAgain() {
    const { engine, other } = this
    other.do('loopsStop')
    engine.live.call(SONG, 'stop_playing')
    engine.live.call(SONG, 'stop_all_clips', 0)
    engine.pass(20)
    if (!this.putBack(this.atRest)) await this.reopen()
    this.begin()
  }

  private async reopen() {
    const { engine } = this
    // With no observer armed, the simulator closes a device without a garbage collection.
    this.other?.close()
    engine.pass(2000)
    await engine.reopen(this.prepared.set, 500)
    this.other = engine.app([{ topic: 'loops', window: [1, 8] }, { topic: 'snapshots' }], { holder: 'other' })
    lookAround(engine)
    this.live = new LiveChanges(engine.live)
    this.atRest = this.moment()
  }

  private begin() {
    const { engine, other } = this
    const keys = engine.id(KEYS.path)
    for (const path of [BASS.path, VOX]) engine.live.call(slot(path, 0), 'fire')
    other.send('cellRecord', keys, engine.id(scene(2)), 0)
    other.send('trackSolo', keys, true)
    other.do('loopPlay', RUNNING, true)
    // The tablet has something of its own to undo, and to return from.
    const tablet = engine.app([], { holder: 'tablet' })
    tablet.send('slotEdit', 2, { name: 'Level' })
    tablet.do('morph', { names: ['Two', 'Four'], x: 0.75 })
    tablet.close()
    engine.pass(SETTLES_MS)
    expect([...other.errors, ...tablet.errors]).toEqual([])
    expect(other.get('gestureLoop', RUNNING).status).toBe('playing')
    engine.inLive(KEYS.path, { arm: 1, solo: 1 })
    engine.inLive(clip(KEYS.path, 2), { is_recording: 1 })
  }
}

export type Material = ReturnType<Show['materialFor']>
