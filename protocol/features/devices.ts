// The selected device and the pinned ones, by id.
import * as v from 'valibot'
import { arg, field, stripWindow } from '../arguments.ts'
import { command, out, state, topic } from '../declare.ts'
import { LIMITS } from '../limits.ts'
import type { DeviceKind } from '../catalogue.ts'
import type { DrumPad } from '../controls.ts'

/** A device as the app lays it out. Each of `parameters`, and `on`, has a `/hs/control` and a `/hs/level`. */
export interface Panel {
  name: string
  track: string
  color: number
  /** The on switch; 0 if it has none. It has a `/hs/level` only. */
  on: number
  /** Banks are added here once a large device's parameter names have been read. */
  banks: string[]
  /** From 0; -1 while a search is shown. */
  bank: number
  /** The words of the search on show. */
  search?: string
  /** All of the bank: up to 16 on a plug-in or a rack, and 64 for a search. 0 is a gap. */
  parameters: number[]
  /** On a rack. `selected` is -1 for none. */
  variations?: { count: number; selected: number }
  /** On a device with a layout: a short title for each of `parameters`. */
  titles?: string[]
  /** Those of `parameters` that do nothing as the device is set, or look like unused macros. */
  hidden?: number[]
  /** Those of `parameters` that are in one's own bank. */
  starred?: number[]
  /** Max cannot read it, or its names are still being read. */
  state?: 'unreadable' | 'reading'
  rack?: 'drums' | 'chains'
}

export const PICTURES = ['filter', 'envelope', 'curve', 'eq'] as const

/** After the first two, the second parameter is no resonance, but a band's width in octaves, an amount or a gain. */
export const FILTER_TYPES = ['lowpass', 'highpass', 'width', 'amount', 'gain'] as const

/** The figures in Live's texts for a parameter, at even steps from one end to the other. */
export interface Ladder {
  /** As `hz`, `db` or `ms`; empty where the texts have none. */
  unit: string
  figures: number[]
}

/** Each of its parameters has a `/hs/position`. */
export interface Picture {
  kind: (typeof PICTURES)[number]
  /** Each filter has frequency and resonance, an envelope its four stages, and a curve threshold and ratio. An EQ has a row for each band: on, type, frequency, gain and Q. */
  parameters: number[][]
  /** For each place in a row. */
  ladders: (Ladder | null)[]
  /** For each filter: its type, or the parameter of the bank that sets it. */
  types?: ((typeof FILTER_TYPES)[number] | number)[]
}

/** The devices of a track, or of one chain in it. */
export interface ChainRow {
  owner: number
  name: string
  devices: { id: number; name: string; on: number; rack?: true }[]
}

export interface ChainStrip {
  name: string
  color: number
  mute: boolean
  solo: boolean
  volume?: number
  pan?: number
  sends: number[]
}

/** A setting of a device that is no parameter. */
export interface Extra {
  key: string
  label: string
  choices: string[]
  chosen: number
}

export const LOOPER_KEYS = ['record', 'overdub', 'play', 'stop', 'half_speed', 'double_speed'] as const
export const LOOPER_EDITS = ['undo', 'clear', 'half_length', 'double_length'] as const

/** A shortcut or a pin. `id` is 0 while the device is missing. */
export interface DeviceLink {
  id: number
  name: string
  color: number
  /** It is on a track that this client may not use, so the rest is blank. */
  barred?: true
}

const id = arg.int('object id', 1)

const variation = arg.int('variation, from 0')
const variationKey = arg.int('variation key', 1)

export const devicesFeature = {
  commands: {
    panelBank: command(
      '/hs/panel/{id}/bank',
      arg.int('bank, from 0'),
      ['device', 'look', 'client', 'now'],
      'Shows that bank of a device, and ends a search.',
    ),
    panelStar: command(
      '/hs/panel/{id}/star',
      arg.json('{parameter, on}', v.strictObject({ parameter: field.whole(1), on: field.flag })),
      ['device', 'edit', 'set', 'now'],
      'Puts a parameter into the first bank of every device of that kind, in every set on this computer, or takes it out.',
    ),
    panelChoose: command(
      '/hs/panel/{id}/choose',
      arg.json('{key, index}', v.strictObject({ key: field.name, index: field.whole() })),
      ['device', 'play', 'track', 'now'],
      'Changes one of `/hs/panel/{id}/extras`.',
    ),
    looperPlay: command(
      '/hs/panel/{id}/looper',
      arg.text(LOOPER_KEYS.join(', '), v.picklist(LOOPER_KEYS)),
      ['device', 'record', 'track', 'now'],
      "Presses one of Looper's keys.",
    ),
    looperEdit: command(
      '/hs/panel/{id}/looper/edit',
      arg.text(LOOPER_EDITS.join(', '), v.picklist(LOOPER_EDITS)),
      ['device', 'erase', 'track', 'now'],
      'The same for the keys that change what it has recorded.',
    ),
    panelSearch: command(
      '/hs/panel/{id}/search',
      arg.name,
      ['device', 'look', 'client', 'now'],
      'Shows the parameters whose names hold these words. Empty text ends the search.',
    ),
    panelRandomize: command(
      '/hs/panel/{id}/randomize',
      arg.trigger,
      ['device', 'play', 'track', 'now'],
      "Randomizes a rack's macros.",
    ),
    panelStore: command(
      '/hs/panel/{id}/variation/new',
      arg.trigger,
      ['device', 'record', 'track', 'now'],
      'Stores a variation.',
    ),
    panelRecall: command(
      '/hs/panel/{id}/variation/select',
      variation,
      ['device', 'play', 'track', 'now'],
      'Recalls a variation.',
    ),
    panelDelete: command(
      '/hs/panel/{id}/variation/delete',
      variation,
      ['device', 'erase', 'track', 'now'],
      'Deletes a variation.',
    ),
    variationKeyRecall: command(
      '/hs/panel/{id}/variationKey/select',
      variationKey,
      ['device', 'play', 'track', 'now'],
      'Recalls the variation that has this key, wherever it now is in the list.',
    ),
    variationKeyDelete: command(
      '/hs/panel/{id}/variationKey/delete',
      variationKey,
      ['device', 'erase', 'track', 'now'],
      'Deletes the variation that has this key.',
    ),
    pin: command(
      '/hs/pin',
      id,
      ['device', 'edit', 'set', 'now'],
      `Pins a device, ${LIMITS.pins} at most. Pins are saved in the set.`,
    ),
    unpin: command('/hs/unpin', arg.int('pin, from 0'), ['device', 'erase', 'set', 'now'], 'Removes a pin.'),
    panelUnpin: command(
      '/hs/panel/{id}/unpin',
      arg.trigger,
      ['device', 'erase', 'set', 'now'],
      "Removes a device's pin, wherever it now is in the list.",
    ),
    unpinMissing: command(
      '/hs/unpinMissing',
      arg.name,
      ['device', 'erase', 'set', 'now'],
      'Removes the pin of the missing device that has this name.',
    ),
  },
  states: {
    panel: state(
      '/hs/panel/{id}',
      out.json<Panel>(
        '{name, track, color, on, banks, bank, search, parameters, variations, titles, hidden, starred, state, rack}',
      ),
      'The selected device, or a pinned one.',
    ),
    variationKeys: state(
      '/hs/panel/{id}/variationKeys',
      out.json<number[]>('[key]'),
      "A key for each of a rack's variations. Live says only how many there are, so all get new keys when one is added or deleted in Live itself.",
    ),
    picture: state(
      '/hs/panel/{id}/picture',
      out.json<Picture>('{kind, parameters, ladders}'),
      'The picture of the bank on show.',
    ),
    position: state('/hs/position/{id}', out.float, 'Where a parameter of a picture stands, 0 to 1.'),
    extras: state(
      '/hs/panel/{id}/extras',
      out.json<{ settings: Extra[]; looper?: true }>('{settings: [{key, label, choices, chosen}], looper}'),
      'What a device has beside its parameters.',
    ),
    chainRows: state(
      '/hs/chain',
      out.json<{ track: number; fits: DeviceKind[]; rows: ChainRow[] }>(
        '{track, fits, rows: [{owner, name, devices: [{id, name, on, rack}]}]}',
      ),
      "The selected track's devices, then those of each chain down to the selected device. `fits` are the kinds that can be added.",
    ),
    rackChains: state(
      '/hs/panel/{id}/chains',
      out.json<{ track: number; chains: number[]; returns: number[] }>('{track, chains, returns}'),
      "A rack's chains.",
    ),
    rackPads: state(
      '/hs/panel/{id}/pads',
      out.json<DrumPad[]>('[{note, name, color, chain, mute, solo}]'),
      "A Drum Rack's filled pads.",
    ),
    chainStrip: state(
      '/hs/chain/{id}',
      out.json<ChainStrip>('{name, color, mute, solo, volume, pan, sends}'),
      'A chain. Each of its parameters has a `/hs/level`.',
    ),
    pins: state('/hs/pins', out.json<DeviceLink[]>('[{id, name, color, barred}]'), 'The pinned devices.'),
    shortcuts: state(
      '/hs/shortcuts',
      out.json<(DeviceLink | null)[]>('[{id, name, color, barred} or null]'),
      'All eight shortcuts.',
    ),
  },
  topics: {
    pictures: topic('device', {}, 'The pictures and extras of the same panels.'),
    chain: topic(
      'device',
      { open: v.optional(field.whole(1)) },
      "The selected track's devices, and those of the chain that is `open`.",
    ),
    rack: topic(
      'device',
      { id: field.whole(1), window: stripWindow, pads: v.optional(v.boolean()) },
      "A rack's chains, with the strips `[first, count]` of its chains and return chains.",
    ),
    devices: topic('device', {}, "The selected device's panel, the pinned ones and the shortcuts."),
  },
}
