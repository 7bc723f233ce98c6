// The slots that the musician maps.
import * as v from 'valibot'
import { arg, field } from '../arguments.ts'
import type { Control, Level } from '../controls.ts'
import { command, out, state, topic } from '../declare.ts'
import { LIMITS } from '../limits.ts'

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

export interface SlotRange {
  /** Live's texts for the bottom and the top. */
  ends: [string, string]
  /** The parameter over all of its own range. */
  whole: Control
}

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

export const slotsFeature = {
  commands: {
    slotMap: command(
      '/hs/slot/{slot}/map',
      arg.int('parameter id, or 0'),
      ['slots', 'edit', 'set', 'now'],
      "Maps the slot to a parameter, or with 0 to Live's selected one. A missing slot keeps its own settings, and its place in snapshots.",
    ),
    slotMove: command(
      '/hs/slot/{slot}/move/{id}',
      arg.fader(),
      ['slots', 'play', 'track', 'newest'],
      'Moves the slot, if it still holds that parameter.',
    ),
    slotReset: command(
      '/hs/slot/{slot}/reset/{id}',
      arg.trigger,
      ['slots', 'play', 'track', 'now'],
      "Returns that parameter to its default, or as near as the slot's range allows.",
    ),
    slotType: command(
      '/hs/slot/{slot}/type/{id}',
      arg.name,
      ['slots', 'play', 'track', 'ordered'],
      "Sets that parameter from text in its own units. A value beyond the slot's range is refused.",
    ),
    slotTouch: command(
      '/hs/slot/{slot}/touch',
      arg.flag,
      ['slots', 'play', 'track', 'release'],
      'A finger lands or lifts. A momentary slot returns on 0, and when the client is lost.',
    ),
    slotEdit: command(
      '/hs/slot/{slot}/edit',
      arg.json('{name, color, range, momentary}, each optional', settings),
      ['slots', 'edit', 'set', 'now'],
      "Changes the slot's own settings.",
    ),
    slotTypeEnd: command(
      '/hs/slot/{slot}/range/{id}',
      arg.json(
        '{end: "bottom" or "top", text}',
        v.strictObject({ end: v.picklist(['bottom', 'top']), text: field.name }),
      ),
      ['slots', 'edit', 'set', 'ordered'],
      "Sets one end of the slot's range from text in that parameter's own units.",
    ),
    slotTextAt: command(
      '/hs/slot/{slot}/textAt',
      arg.fader(),
      ['slots', 'look', 'track', 'newest'],
      "Asks what the slot's parameter would show at this position of its whole range.",
    ),
    padMove: command(
      '/hs/slot/{slot}/movePad',
      arg.int('slot, 1 to 32', 1, LIMITS.slots),
      ['slots', 'edit', 'set', 'now'],
      'Moves the X-Y pad that begins at this slot, as one. What is in the way takes its places.',
    ),
    trackMapMute: command(
      '/hs/track/{track}/mapMute',
      arg.int('slot, 1 to 32', 1, 32),
      ['slots', 'edit', 'set', 'now'],
      "Maps the track's activator to a slot.",
    ),
  },
  states: {
    slot: state(
      '/hs/slot/{slot}',
      out.json<Slot>(
        '{status, id, name, device, track, color, steps, items, origin, enabled, stuck, unity, own}',
      ),
      'A slot that is not empty.',
    ),
    slotLevel: state(
      '/hs/slot/{slot}/level',
      out.json<Level>('[position, text, automation]'),
      'Where it stands, within its own range.',
    ),
    slotRange: state(
      '/hs/slot/{slot}/range',
      out.json<SlotRange>('{ends, whole}'),
      "The texts at the bottom and top of its range, and its parameter's `/hs/control`.",
    ),
    slotTextAt: state('/hs/slot/{slot}/textAt', out.text, 'The answer.', { event: true }),
    slotKeys: state(
      '/hs/slots/keys',
      out.json<(string | null)[]>('[key or null]'),
      'For each slot, a key to what it holds. It stays the same through a swap and a reopen.',
    ),
    slotNames: state(
      '/hs/slots',
      out.json<(string | null)[]>('[name or null]'),
      'What all 32 slots were mapped to, for choosing one. Sent to every client that watches.',
    ),
  },
  topics: {
    slots: topic(
      'slots',
      { window: v.strictTuple([field.whole(1, LIMITS.slots), field.whole(0, LIMITS.slots)]) },
      'The slots `[first, count]`, from 1.',
    ),
    slotRange: topic('slots', { slot: field.whole(1, LIMITS.slots) }, "The ends of one slot's range."),
    slotKeys: topic('slots', {}, 'The keys of all slots.'),
    slotNames: topic('slots', {}, 'The names of all slots.', { standing: true }),
  },
}
