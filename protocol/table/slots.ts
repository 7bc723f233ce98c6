// The slots that the musician maps.
import * as v from 'valibot'
import { arg, field } from './arguments.ts'
import { command, out, state, within } from './define.ts'
import { LIMITS } from './limits.ts'
import type { Control, Level } from './parameters.ts'

export interface SlotSettings {
  /** Null for the parameter's own name. */
  name: string | null
  /** Null for the track's colour. */
  color: number | null
  /** The parameter's positions at the bottom and the top of the fader; may be inverted. */
  range: [number, number]
  /** Springs back on release. */
  momentary: boolean
}

/** An empty slot is not sent. Names and colour are those to show, own ones applied. */
export interface Slot extends Control {
  status: 'mapped' | 'missing' | 'searching'
  /** The parameter; 0 unless mapped. */
  id: number
  device: string
  track: string
  color: number
  own: SlotSettings
}

const otherSlot = arg.int('slot, 1 to 32', 1, LIMITS.slots)

const settings = v.partial(
  v.strictObject(
    {
      name: v.nullable(field.name),
      color: v.nullable(field.whole(0, 0xffffff)),
      range: v.pipe(
        v.strictTuple([field.number(0, 1), field.number(0, 1)]),
        v.check(([bottom, top]) => bottom !== top, 'the two ends of a range must differ'),
      ),
      momentary: v.boolean(),
    },
    'expected any of name, color, range and momentary',
  ),
)

const mixerTarget = v.pipe(
  v.string('expected a mixer address'),
  v.regex(
    /^\/mixer\/(?:crossfader|(?:\d{1,9}\/)?(?:vol|pan|mute|send(?:1[0-2]|[1-9])))$/,
    'expected /mixer/[strip/]vol, pan, mute or sendN, or /mixer/crossfader',
  ),
  v.transform((address) => {
    const [, strip, control, send] = /^\/mixer\/(?:(\d+)\/)?([a-z]+)(\d*)$/.exec(address) ?? []
    return {
      strip: strip === undefined ? null : Number(strip),
      control: control as 'vol' | 'pan' | 'mute' | 'send' | 'crossfader',
      send: Number(send),
    }
  }),
)

const edit = { guard: 'edit' } as const

export const slotCommands = within('slots', {
  slotValue: command(
    '/val{slot}',
    arg.fader(),
    "Moves the slot. On an empty slot it maps Live's selected parameter instead, and values are ignored for 500 ms.",
    { stream: true, echo: 500 },
  ),
  slotUnmap: command('/unmap{slot}', arg.trigger, 'Empties the slot and splits its X-Y pair.', {
    guard: 'erase',
  }),
  slotDefault: command('/default val{slot}', arg.trigger, 'Returns its parameter to the default.', {
    aliases: ['/defaultval{slot}'],
  }),
  slotShowTrack: command('/track{slot}touch', arg.trigger, "Selects the slot's track.", {
    aliases: ['/touchtrack{slot}', '/track{slot}*'],
  }),
  xyJoin: command('/xyJoin{slot}', arg.trigger, 'Joins this slot and the next into an X-Y pad.', edit),
  xySplit: command('/xySplit{slot}', arg.trigger, 'Splits the pad that begins at this slot.', edit),
  slotSwap: command(
    '/swap{slot}',
    otherSlot,
    'Exchanges two slots, own settings included. A move to an empty slot splits their pads.',
    edit,
  ),
  slotMapMixer: command(
    '/mkMap{slot}',
    arg.text('mixer address', mixerTarget),
    'Maps the slot to `/mixer/[strip/]vol`, `pan`, `mute` or `sendN`, or to `/mixer/crossfader`.',
    edit,
  ),
  slotMapBank: command(
    '/bkMap{bslot}',
    otherSlot,
    "Maps this parameter of the device's bank to the slot in the argument.",
    edit,
  ),
  slotMap: command(
    '/hs/slot/{slot}/map',
    arg.int('parameter id, or 0'),
    "Maps the slot to a parameter, or with 0 to Live's selected one. A missing slot keeps its own settings.",
    edit,
  ),
  slotMove: command(
    '/hs/slot/{slot}/move/{id}',
    arg.fader(),
    'Moves the slot, if it still holds that parameter.',
    { stream: true },
  ),
  slotTouch: command(
    '/hs/slot/{slot}/touch',
    arg.flag,
    'A finger lands or lifts. A momentary slot returns on 0, and when the client is lost.',
  ),
  slotEdit: command(
    '/hs/slot/{slot}/edit',
    arg.json('{name, color, range, momentary}, each optional', settings),
    "Changes the slot's own settings.",
    edit,
  ),
  mappingsUndo: command(
    '/hs/mappings/undo',
    arg.trigger,
    'Takes back the last change to what Handspan keeps in the set.',
    edit,
  ),
  mappingsExport: command('/hs/mappings/export', arg.trigger, 'Answered by `/hs/mappings`.'),
  mappingsImport: command(
    '/hs/mappings/import',
    arg.text('the text of an exported file', v.string('expected text')),
    'Replaces all that Handspan keeps in the set. `/hs/mappings/undo` takes it back.',
    { guard: 'erase' },
  ),
})

export const slotStates = {
  slotValue: state('/val{slot}', out.float, 'Its position, 0 to 1.'),
  slotText: state(
    '/valStr{slot}',
    out.text,
    'Its value as Live shows it; `missing` when the parameter is gone.',
  ),
  slotColor: state('/val{slot}color', out.text, 'Its colour, as `RRGGBBAA`.'),
  slotName: state('/param{slot}', out.text, 'Its name; `- - -` when empty.'),
  slotDevice: state('/device{slot}', out.text, 'Its device, or `Mixer`.'),
  slotTrack: state('/track{slot}', out.text, 'Its track, or its chain inside a rack.'),
  slotAutomation: state('/param{slot}auto', out.int, '0 not automated, 1 automated, 2 overridden.'),
  slotSteps: state('/quant{slot}', out.int, 'How many steps it has; 0 when continuous.'),
  slotItems: state(
    '/quantItems{slot}',
    out.json<string[]>('[name]'),
    'The names of its steps; none when continuous.',
  ),
  xyPairs: state(
    '/xyPairs',
    out.json<number[]>('[slot]'),
    'The first slot of each X-Y pad, in order of joining.',
  ),
  slot: state(
    '/hs/slot/{slot}',
    out.json<Slot>('{status, id, name, device, track, color, steps, items, origin, enabled, unity, own}'),
    'A slot that is not empty.',
  ),
  slotLevel: state(
    '/hs/slot/{slot}/level',
    out.json<Level>('[position, text, automation]'),
    'Where it stands, within its own range.',
  ),
  slotNames: state(
    '/hs/slots',
    out.json<(string | null)[]>('[name or null]'),
    'What all 32 slots were mapped to, for choosing one. Sent to every client that watches.',
  ),
  mappings: state('/hs/mappings', out.text, 'The text of a file for `/hs/mappings/import`.', { event: true }),
}
