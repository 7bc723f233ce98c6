// Whatever is done to the set, a slot controls what was chosen for it or shows as missing.
import { expect, test } from 'vitest'
import { Refusal } from '../../../m4l/sim/live/index.ts'
import { mustResolve } from '../../../m4l/sim/live/paths.ts'
import {
  chain,
  clip,
  cue,
  device,
  parameter,
  rack,
  song,
  times,
  track,
} from '../../../m4l/sim/sets/builders.ts'
import { Dice } from '../../../scripts/soak/dice.ts'
import { mapSlot, openDevice, VIEW } from '../../harness/index.ts'

const SEEDS = Number(process.env.MAPPING_SEEDS ?? 12)
const STEPS = 50
const SLOTS = 6
const SHORTCUTS = 2
/** The first slots of a page of one's own, which holds an action of each kind and a fader of two targets. */
const OWN = times(8, (i) => 33 + i)

/** Few names, so that there is always a look-alike to go wrong on. */
const filter = (name = 'Filter') =>
  device(name, [parameter('Cutoff'), parameter('Drive'), parameter('Cutoff')])
const lookAlikes = () =>
  song(
    ['Bass', 'Bass', 'Keys', 'Lead'].map((name) =>
      track(name, {
        clips: [clip('Loop'), clip('Loop'), clip('')],
        devices: [filter(), filter(), rack('Rack', [chain('A', [filter()]), chain('A', [filter()])])],
      }),
    ),
    { return_tracks: [track('A-Room'), track('B-Room')], cue_points: [cue('A', 0), cue('A', 8)] },
  )

/** The simulator's own objects keep their identity through every edit: they are what we compare with. */
function inventory(live) {
  const { song } = live.world
  const holders = (holder) => [
    holder,
    ...holder.devices.flatMap((held) => (held.chains ?? []).flatMap(holders)),
  ]
  const places = song.allTracks.flatMap(holders)
  const all = places.flatMap((place) => place.devices)
  const devices = all.filter(({ name }) => name !== 'Handspan')
  const faders = song.tracks.flatMap(({ mixer_device }) => [mixer_device.volume, ...mixer_device.sends])
  const own = all.find(({ name }) => name === 'Handspan')
  return {
    song,
    places,
    devices,
    own,
    parameters: [...devices.flatMap((held) => held.parameters.slice(1, 4)), ...faders],
  }
}

function edits(live, random) {
  const { song, places, devices, parameters } = inventory(live)
  const onSong = (name, ...args) => live.call('live_set', name, ...args)
  const index = () => random.below(song.tracks.length)
  const some = random.pick(devices)
  const onHolder = (name) => live.call(some.parent.path, name, some.parent.devices.indexOf(some))
  const name = () => random.pick(['Bass', 'Keys', 'Filter', 'Rack', 'A'])
  return {
    'insert track': () => onSong('create_audio_track', index()),
    'delete track': () => onSong('delete_track', index()),
    'duplicate track': () => song.tracks.length < 9 && onSong('duplicate_track', index()),
    'move track': () => onSong('move_track', index(), index()),
    'group track': () => onSong('group_tracks', index(), 1),
    'rename track': () => live.set(random.pick(song.tracks).path, 'name', name()),
    'insert scene': () => onSong('create_scene', 0),
    'duplicate scene': () =>
      song.scenes.length < 12 && onSong('duplicate_scene', random.below(song.scenes.length)),
    'delete scene': () => onSong('delete_scene', random.below(song.scenes.length)),
    'add return': () => onSong('create_return_track'),
    'delete return': () => onSong('delete_return_track', 0),
    'insert device': () => live.call(random.pick(places).path, 'add_device', filter(), 0),
    ...(some && {
      'delete device': () => onHolder('delete_device'),
      'duplicate device': () => devices.length < 60 && onHolder('duplicate_device'),
      'move device': () =>
        onSong('move_device', { ref: some.path }, { ref: random.pick(places).path }, random.below(3)),
      'rack device': () => live.call(some.path, 'group_device'),
      'rename device': () => live.set(some.path, 'name', name()),
      'swap preset': () => !some.chains && live.call(some.path, 'load_preset', filter(name())),
      'add parameter': () => !some.chains && live.call(some.path, 'add_parameter', parameter('Cutoff'), 1),
      'remove parameter': () => !some.chains && live.call(some.path, 'remove_parameter', 1),
      'rename parameter': () =>
        live.set(random.pick(parameters).path, 'name', random.pick(['Cutoff', 'Tone'])),
    }),
  }
}

class Play {
  log = []
  /** For each control, all that was ever chosen for it, and whether Live's undo may have taken the last back. */
  slots = times(SLOTS, () => ({ chosen: [], sure: true }))
  shortcuts = times(SHORTCUTS, () => ({ chosen: [], sure: true }))

  constructor(
    readonly engine,
    readonly app,
    readonly random,
  ) {}

  get controls() {
    return [...this.slots, ...this.shortcuts, ...this.own]
  }

  /** A page with an action of each kind that names an object, and a second target on a fader. */
  fillPage() {
    const { engine, app, random } = this
    const { song, parameters } = inventory(engine.live)
    const { id } = engine
    const [held, scene, cue] = [
      random.pick(song.tracks),
      random.pick(song.scenes.slice(0, 3)),
      random.pick(song.cue_points),
    ]
    const second = random.pick(parameters.slice(1))
    app.do('pageAdd', {})
    const items = [
      [{ kind: 'clip', track: id(held.path), scene: id(scene.path) }, held.slotIn(scene).clip],
      [{ kind: 'scene', id: id(scene.path) }, scene],
      [{ kind: 'cue', id: id(cue.path) }, cue],
      ...['mute', 'solo', 'arm', 'stop'].map((kind) => [{ kind, id: id(held.path) }, held]),
    ]
    for (const [item] of items) app.do('pagePut', 3, { item })
    for (const target of [parameters[0], second]) {
      engine.click(target.path)
      app.do('slotAddTarget', OWN.at(-1), {})
    }
    this.own = [...items.map(([, object]) => object), second].map((object) => ({
      chosen: [object],
      sure: true,
    }))
  }

  /** Neither changes what a control points at. */
  storeAndImport() {
    const { app } = this
    this.log.push('snapshot, export and import')
    app.do('snapshotStore', { name: 'Mix', scope: 'mixer' })
    this.engine.pass(3000)
    const missing = this.ids().includes(0)
    app.do('mappingsExport')
    // An import looks for what is missing by its name, as it is asked to.
    if (!missing) app.do('mappingsImport', app.get('mappings'))
  }

  ids() {
    const { engine, app } = this
    const action = (slot) => {
      const { does, id = 0, scene } = app.get('slotAction', slot) ?? { id: undefined }
      if (!does || !id || does.kind !== 'clip') return does && id
      const [column, row] = [id, scene].map((each) => engine.device.bridge.ids.find(each).object)
      return engine.id(column.slotIn(row).clip.path)
    }
    return [
      ...times(SLOTS, (i) => app.get('slot', i + 1)?.id),
      ...times(SHORTCUTS, (i) => app.get('shortcuts')[i]?.id),
      ...OWN.slice(0, -1).map(action),
      app.get('slotTargets', OWN.at(-1))?.[1]?.id,
    ]
  }

  async step() {
    const { engine, random } = this
    const roll = random.below(20)
    if (roll < 4) this.map()
    else if (roll < 5) this.shortcut()
    else if (roll < 8) this.travel(roll < 7 ? 'undo' : 'redo')
    else if (roll < 10) await this.reopen()
    else if (roll < 11) this.storeAndImport()
    else this.edit()
    // Often the next thing comes before the engine has caught up.
    if (random.below(3) === 0) return
    engine.pass(1200)
    this.check()
  }

  map() {
    const { engine, app, random } = this
    const [slot, chosen] = [random.below(SLOTS), random.pick(inventory(engine.live).parameters)]
    this.log.push(`map ${slot + 1} to ${chosen.path}`)
    mapSlot(engine, app, slot + 1, chosen.path)
    this.slots[slot] = { chosen: [...this.slots[slot].chosen, chosen], sure: true }
  }

  shortcut() {
    const { engine, app, random } = this
    const [number, chosen] = [random.below(SHORTCUTS), random.pick(inventory(engine.live).devices)]
    if (!chosen) return
    this.log.push(`shortcut ${number + 1} to ${chosen.path}`)
    engine.live.set(VIEW, 'selected_track', { ref: chosen.owner.path })
    engine.live.call(VIEW, 'select_device', { ref: chosen.path })
    app.do('shortcutUnmap', number + 1)
    app.do('shortcutPress', number + 1)
    this.shortcuts[number] = { chosen: [...this.shortcuts[number].chosen, chosen], sure: true }
  }

  edit() {
    const [what, edit] = this.random.pick(Object.entries(edits(this.engine.live, this.random)))
    this.log.push(what)
    try {
      edit()
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown
    }
  }

  travel(way) {
    const { live } = this.engine
    const { own } = inventory(live)
    const kept = () => [JSON.stringify([...own.stored]), ...own.objects.values()]
    const before = kept()
    this.log.push(way)
    if (live.get('live_set', `can_${way}`)) live.call('live_set', way)
    const after = kept()
    if (after.length === before.length && after.every((item, i) => item === before[i])) return
    for (const control of this.controls) control.sure = false
  }

  async reopen() {
    const { engine } = this
    this.log.push('reopen')
    const paths = this.controls.map(({ chosen }) => chosen.map((object) => object?.alive && object.path))
    await engine.reopen()
    this.controls.forEach((control, i) => {
      control.chosen = paths[i].map((path) => (path ? mustResolve(engine.live.world, path) : null))
    })
  }

  check() {
    const { engine, app } = this
    const ids = this.ids()
    this.controls.forEach(({ chosen, sure }, i) => {
      const story = `control ${i + 1} after: ${this.log.join('; ')}`
      const held = ids[i] ? (engine.device.bridge.ids.find(ids[i])?.object.path ?? 'a deleted object') : null
      const paths = chosen.map((object) => (object?.alive ? object.path : null))
      if (!sure) return void expect([null, ...paths], story).toContain(held)
      expect(held, story).toBe(paths.at(-1) ?? null)
      expect(ids[i] !== undefined, `it keeps its record: ${story}`).toBe(chosen.length > 0)
    })
    expect(app.errors).toEqual([])
  }

  /** What the screen claims is what a move then does. */
  moveEach() {
    const { engine, app } = this
    times(SLOTS, (i) => {
      const slot = app.get('slot', i + 1)
      if (!slot) return
      const { parameters } = inventory(engine.live)
      const before = parameters.map(({ value }) => value)
      app.do('slotValue', i + 1, 0.111 * (i + 1))
      const held = engine.device.bridge.ids.find(slot.id)?.object
      expect(parameters.filter((other, n) => other !== held && other.value !== before[n])).toEqual([])
      if (held) expect((held.value - held.min) / (held.max - held.min)).toBeCloseTo(0.111 * (i + 1))
      else expect(app.errors.splice(0)).toEqual([`the parameter of slot ${i + 1} is missing`])
    })
  }
}

test.each(times(SEEDS, (seed) => seed))('mappings hold through random edits, seed %i', async (seed) => {
  const engine = await openDevice('engine', { set: lookAlikes(), seed })
  const play = new Play(
    engine,
    engine.app([
      { topic: 'slots', window: [1, SLOTS] },
      { topic: 'devices' },
      { topic: 'actions', slots: OWN },
      { topic: 'slotRange', slot: OWN.at(-1) },
    ]),
    new Dice(seed),
  )
  play.fillPage()
  times(3, () => play.map())
  for (let step = 0; step < STEPS; step++) await play.step()
  engine.pass(1200)
  play.check()
  play.moveEach()
})
