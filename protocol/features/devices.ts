// The selected device and the pinned ones, by id.
import { arg } from '../arguments.ts'
import { command, out, state, topic } from '../declare.ts'
import { LIMITS } from '../limits.ts'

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
  /** Up to 16, or 64 for a search; 0 is a gap. */
  parameters: number[]
  /** On a rack. `selected` is -1 for none. */
  variations?: { count: number; selected: number }
}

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
      out.json<Panel>('{name, track, color, on, banks, bank, search, parameters, variations}'),
      'The selected device, or a pinned one.',
    ),
    variationKeys: state(
      '/hs/panel/{id}/variationKeys',
      out.json<number[]>('[key]'),
      "A key for each of a rack's variations. Live says only how many there are, so all get new keys when one is added or deleted in Live itself.",
    ),
    pins: state('/hs/pins', out.json<DeviceLink[]>('[{id, name, color, barred}]'), 'The pinned devices.'),
    shortcuts: state(
      '/hs/shortcuts',
      out.json<(DeviceLink | null)[]>('[{id, name, color, barred} or null]'),
      'All eight shortcuts.',
    ),
  },
  topics: {
    devices: topic('device', {}, "The selected device's panel, the pinned ones and the shortcuts."),
  },
}
