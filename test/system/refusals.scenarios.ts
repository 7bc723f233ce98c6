// Refusals generated from the table, so that a new command is tried as soon as it is listed.
import { expect } from 'vitest'
import { AREAS, commandEntry, engineCommands, PLACES, type CommandName } from '../../protocol/index.ts'
import {
  limited,
  type AddressClient,
  type Argument,
  type ScenarioContext,
  type Scenarios,
} from '../harness/index.ts'
import * as s from '../harness/studio.ts'

type Place = keyof typeof PLACES
type Places = Partial<Record<Place, number>>

const ENTRIES = (Object.keys(engineCommands) as CommandName[]).map((name) => ({
  name,
  ...commandEntry(name),
}))
const NO_ID = 9_999_999
const EVERYTHING = { mixer: [0, 10], clips: [0, 0, 7, 4], device: true } as const

/** For commands that 1, or a text, would not do for. */
const SAMPLES: Partial<Record<CommandName, Argument>> = {
  tempo: 100,
  slotMapMixer: '/mixer/vol',
  slotEdit: { name: 'x' },
  cellAddNotes: [{ pitch: 60, start: 0, duration: 1 }],
  notesAdd: [{ pitch: 60, start: 0, duration: 1 }],
  notesChange: [{ id: 1 }],
  notesCopy: { ids: [1], later: 1 },
  notesRemove: [1],
  clipSet: {},
  cellCopy: { track: 1, scene: 1 },
  newTrack: 'midi',
  trackRoute: { what: 'input', index: 0, name: 'x' },
  panelStar: { parameter: 1, on: 1 },
  panelChoose: { key: 'compare', index: 0 },
  looperPlay: 'play',
  looperEdit: 'undo',
  setSignature: [3, 4],
  pageAdd: {},
  pageEdit: {},
  pagePut: { item: { kind: 'stopAll' } },
  pageFill: 'mixer',
  slotPlace: {},
  slotAddTarget: {},
  targetEdit: {},
  slotTypeEnd: { end: 'top', text: '1' },
  mixerView: [0, 1],
  clipView: [0, 0, 1, 1],
  clipLaunch: [3, 0],
  clipRecord: [3, 0],
  clipDelete: [3, 0],
  clipStopButton: [3, 0, 0],
  clipColor: [3, 0, 'ff3636'],
  clipRename: [{ t: 3, sc: 0, n: 'x' }],
  sceneRename: [0, 'x'],
  sceneColor: [0, 'ff3636'],
  snapshotStore: { name: 'x', scope: 'mixer' },
  snapshotRecall: { name: 'x' },
  snapshotRename: ['x', 'y'],
  morph: { names: ['x', 'y'], x: 0 },
}

const sample = ({ name, argument }: (typeof ENTRIES)[number]) =>
  SAMPLES[name] ?? (argument.wire === 'text' ? 'ff3636' : 1)

/** Places that exist, with a clip where there is a cell, unless `others` says otherwise. */
function addressOf({ id }: ScenarioContext, template: string, others: Places = {}) {
  const object = template.includes('/panel/') ? s.FILTER : s.FREQUENCY
  const places: Places = { id: id(object), track: id(s.BASS), scene: id(s.scene(0)), ...others }
  return template.replace(/\{(\w+)\}/g, (_, place: Place) => String(places[place] ?? 1))
}

/** Sends each command that has the place, with each of the numbers in it. */
async function tryPlace(
  context: ScenarioContext,
  client: AddressClient,
  place: Place,
  numbers: number[],
  cause: RegExp,
  only = /./,
) {
  const entries = ENTRIES.filter(({ address }) => address.includes(`{${place}}`) && only.test(address))
  expect(entries.length).toBeGreaterThan(0)
  for (const entry of entries) {
    for (const number of numbers) {
      await client.refused(addressOf(context, entry.address, { [place]: number }), sample(entry), cause)
    }
  }
}

export const firstSeedOnly = true

export const refusals: Scenarios = {
  async 'a number in an address is never taken for the nearest one in range'(context) {
    const client = await context.app(EVERYTHING)
    await context.click(s.FREQUENCY)
    await tryPlace(context, client, 'slot', [257], /out of range/)
    for (const place of ['slot', 'bslot', 'shortcut', 'send'] as const) {
      await tryPlace(
        context,
        client,
        place,
        [PLACES[place][1] + 1],
        /out of range/,
        place === 'slot' ? /^(?!\/hs\/)/ : /./,
      )
    }
    await tryPlace(context, client, 'slot', [0], /out of range/)
  },

  async 'a strip, send, bank or cue point one past the last is refused'(context) {
    const client = await context.knobbler()
    await tryPlace(context, client, 'strip', [10], /no strip 10/)
    await tryPlace(context, client, 'send', [3], /no send 3/)
    await tryPlace(context, client, 'bslot', [6], /no parameter 6/)
    await tryPlace(context, client, 'bank', [2], /no bank 2/)
    await tryPlace(context, client, 'index', [3], /no cue point 3/, /^(?!.*target)/)
  },

  async 'a track, scene, cue point or variation in an argument is never taken for a neighbour'(context) {
    const client = await context.knobbler()
    await context.select(s.LAYERS)
    await context.call(s.LAYERS, 'store_variation')
    await context.call(s.slot(s.SKETCH, 3), 'create_clip', 4)
    const cells = [
      [7, 3],
      [6, 4],
      [-1, 3],
      [6, -1],
      [5.5, 3],
    ]
    const wrong: Record<string, Argument[]> = {
      '/clipLaunch': cells,
      '/clipRecord': cells,
      '/clipDelete': cells,
      '/clipSetStopButton': cells.map((cell) => [...cell, 0]),
      '/clipColor': cells.map((cell) => [...cell, 'ff3636']),
      '/clipsUpdate': cells.map(([t, sc]) => [{ t, sc, n: 'x' }]),
      '/sceneRename': [
        [4, 'x'],
        [-1, 'x'],
      ],
      '/sceneColor': [[4, 'ff3636']],
      '/sceneLaunch': [4, -1, 0.5],
      '/clipStop': [7, -1],
      '/gotoCuePoint': [3],
      '/playCuePoint': [3],
      '/deleteCuePoint': [3, -1],
      '/blu/variation/select': [1],
      '/blu/variation/delete': [1, -1],
      [`/hs/panel/${context.id(s.LAYERS)}/variation/select`]: [1],
      [`/hs/panel/${context.id(s.LAYERS)}/variation/delete`]: [1],
      '/mkMap1': ['/mixer/10/vol', '/mixer/3/send3'],
      '/swap1': [0, 33],
      '/hs/unpin': [0],
    }
    for (const [address, values] of Object.entries(wrong)) {
      for (const value of values)
        await client.refused(address, value, /there is no|has no|out of range|whole number/)
    }
  },

  async 'the id of something deleted, of another kind of thing, or of nothing is refused'(context) {
    const { id, call } = context
    const client = await context.app(EVERYTHING)
    const [track, scene, device, parameter] = [id(s.VOX), id(s.scene(1)), id(s.FILTER), id(s.FREQUENCY)]
    await call(s.BASS, 'duplicate_device', 1)
    await call(s.BASS, 'delete_device', 1)
    await call(s.SONG, 'delete_track', 5)
    await call(s.SONG, 'delete_scene', 1)
    await client.send('/hs/slot/1/map', id(s.FREQUENCY))
    await tryPlace(context, client, 'track', [track, id(s.FILTER), NO_ID], /no track/)
    await tryPlace(context, client, 'scene', [scene, id(s.BASS), NO_ID], /no scene/)
    await tryPlace(context, client, 'id', [device, id(s.FREQUENCY), NO_ID], /no device/, /panel/)
    await tryPlace(
      context,
      client,
      'id',
      [parameter, id(s.FILTER), NO_ID],
      /(no|another) parameter/,
      /^(?!.*(panel|mappings|cell|cue|clip|chain|song))/,
    )
    await tryPlace(context, client, 'id', [track, parameter, NO_ID], /no longer in the set/, /song/)
    for (const { address } of ENTRIES.filter(
      ({ argument }) => argument.wire === 'int' && /\bid\b/.test(argument.shape),
    )) {
      for (const wrong of [track, device, parameter, id(s.scene(0)), NO_ID]) {
        await client.refused(addressOf(context, address), wrong, /there is no/)
      }
    }
  },

  async 'an argument of the wrong type, or one that is no number, is refused'(context) {
    const client = await context.app(EVERYTHING)
    await context.click(s.FREQUENCY)
    const wrong = { float: NaN, int: 'abc', flag: 'abc', json: '[1,', text: null }
    for (const { address, argument } of ENTRIES.filter(({ argument }) => argument.wire in wrong)) {
      await client.refused(
        addressOf(context, address),
        wrong[argument.wire as keyof typeof wrong],
        /expected|JSON/,
      )
    }
    await client.refused('/val1', 'abc', /expected a number/)
    await client.refused('/volume', 1, /unknown address/)
  },

  async 'stage lock refuses all that deletes, remaps, renames or stops'(context) {
    const client = await context.tablet(EVERYTHING)
    await client.send('/hs/lock', 0)
    // By their names too, so that a command that has lost its guard is noticed.
    const harmful =
      /delete|unmap|unpin|rename|map\b|mkMap|bkMap|swap|import|(?<!solos\/)clear|bCtlStop|stopAll$/i
    for (const entry of ENTRIES) {
      if (!harmful.test(entry.address) && [undefined, 'record'].includes(entry.guard)) continue
      await client.refused(addressOf(context, entry.address), sample(entry), /stage lock/)
    }
  },

  async 'a tablet is refused every command of a page that it may not use'(context) {
    for (const area of AREAS) {
      const client = await limited(
        context,
        { areas: AREAS.filter((other) => other !== area), tracks: null },
        {},
      )
      for (const entry of ENTRIES.filter((entry) => entry.area === area)) {
        await client.refused(
          addressOf(context, entry.address),
          sample(entry),
          new RegExp(`may not use the ${area}`),
        )
      }
      await context.leave()
    }
  },
}
