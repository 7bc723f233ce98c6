// The slots that the musician maps.
import * as v from 'valibot'
import { arg, field, slotChoice } from '../arguments.ts'
import type { Control, Level } from '../controls.ts'
import { command, out, state, topic } from '../declare.ts'
import { LIMITS } from '../limits.ts'

export const FORMS = ['auto', 'upright', 'across', 'button', 'list'] as const

/** How one parameter follows a fader. */
export interface Shape {
  /** The parameter's positions at the two ends; may be inverted. */
  range: [number, number]
  /** From -1, quick at first, to 1, quick at last. */
  curve?: number
  /** The part of the fader's travel over which it moves. */
  travel?: [number, number]
}

export interface SlotTarget extends Shape {
  /** 0 while it is missing. */
  id: number
  name: string
  device: string
  track: string
  /** Live's texts for the two ends, and its steps if it has any. */
  ends?: [string, string]
  steps?: number
}

export interface SlotSettings {
  /** Null for the parameter's own name. */
  name: string | null
  /** Null for the track's colour. */
  color: number | null
  /** The parameter's positions at the bottom and the top of the fader; may be inverted. */
  range: [number, number]
  /** Springs back on release. */
  momentary: boolean
  form?: (typeof FORMS)[number]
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
  /** For a control of a track's mixer. */
  role?: 'volume' | 'pan' | 'mute' | 'send'
  /** For a slot that moves several parameters: how many, and the names of those that are missing. */
  targets?: number
  lacking?: string[]
}

export interface SlotRange {
  /** Live's texts for the bottom and the top. */
  ends: [string, string]
  /** The parameter over all of its own range. */
  whole: Control
}

const range = v.pipe(
  v.strictTuple([field.number(0, 1), field.number(0, 1)]),
  v.check(([bottom, top]) => bottom !== top, 'the two ends of a range must differ'),
)

const shape = {
  range,
  curve: field.number(-1, 1),
  travel: v.pipe(
    v.strictTuple([field.number(0, 1), field.number(0, 1)]),
    v.check(([from, to]) => from < to, 'a target must start to move before it stops'),
  ),
}

const settings = v.partial(
  v.strictObject(
    {
      name: v.nullable(field.name),
      color: v.nullable(field.whole(0, 0xffffff)),
      range,
      momentary: v.boolean(),
      form: v.picklist(FORMS),
    },
    'expected any of name, color, range and momentary',
  ),
)

const slot = field.whole(1, LIMITS.controls)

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
      'A finger lands or lifts. While held, the level comes to this client 15 times a second. A momentary slot returns on 0, and when the client is lost.',
    ),
    slotEdit: command(
      '/hs/slot/{slot}/edit',
      arg.json('{name, color, range, momentary, form}, each optional', settings),
      ['slots', 'edit', 'set', 'now'],
      "Changes the slot's own settings. An action has only a name and a colour.",
    ),
    slotAddTarget: command(
      '/hs/slot/{slot}/addTarget',
      arg.json(
        '{id, range, curve, travel}, each optional',
        v.partial(v.strictObject({ id: field.whole(), ...shape })),
      ),
      ['slots', 'edit', 'set', 'now'],
      `Adds a parameter to those that the slot moves, up to ${LIMITS.targets}. With no id, it is Live's selected one.`,
    ),
    targetEdit: command(
      '/hs/slot/{slot}/target/{index}/edit',
      arg.json('{range, curve, travel}, each optional', v.partial(v.strictObject(shape))),
      ['slots', 'edit', 'set', 'now'],
      'Changes how one of them, from 0, follows the fader. `curve` is from -1 to 1, and `travel` is the part of the fader over which it moves.',
    ),
    targetRemove: command(
      '/hs/slot/{slot}/target/{index}/remove',
      arg.trigger,
      ['slots', 'erase', 'set', 'now'],
      'Takes one of them off the slot, unless it is the last.',
    ),
    targetTextAt: command(
      '/hs/slot/{slot}/textAt/{id}',
      arg.fader(),
      ['slots', 'look', 'track', 'newest'],
      'As `/hs/slot/{slot}/textAt`, for one of them.',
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
      arg.int(`slot, 1 to ${LIMITS.controls}`, 1, LIMITS.controls),
      ['slots', 'edit', 'set', 'now'],
      "Maps the track's activator to a slot.",
    ),
  },
  states: {
    slot: state(
      '/hs/slot/{slot}',
      out.json<Slot>(
        '{status, id, name, device, track, color, steps, items, origin, enabled, stuck, unity, own, role, targets, lacking}',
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
    slotTargets: state(
      '/hs/slot/{slot}/targets',
      out.json<SlotTarget[]>('[{id, name, device, track, range, curve, travel, ends, steps}]'),
      'The parameters that it moves.',
    ),
    slotTextAt: state('/hs/slot/{slot}/textAt', out.text, 'The answer.', { event: true }),
    slotNames: state(
      '/hs/slots',
      out.json<(string | null)[]>('[name or null]'),
      'What slots 1 to 32 were mapped to, for choosing one. Sent to every client that watches.',
    ),
  },
  topics: {
    slots: topic('slots', slotChoice, 'The slots `[first, count]`, from 1, and any `more`.'),
    slotRange: topic('slots', { slot }, "One slot's targets, and the ends of its range."),
    slotNames: topic('slots', {}, 'The names of slots 1 to 32.', { standing: true }),
  },
}
