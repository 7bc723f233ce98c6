import * as v from 'valibot'
import { LIMITS, SNAPSHOT_SCOPES } from '../../../../../protocol/table.ts'
import { key, position } from '../fields.ts'
import { packPositions, unpackPositions } from './packed-positions.ts'
import type { Part } from './part.ts'

/** Positions of a track's mixer controls. Each send goes with the return in the same place of `returns`. */
const strip = v.object({
  track: key,
  volume: position,
  pan: position,
  active: v.nullable(position),
  sends: v.array(position),
})
type Strip = v.InferOutput<typeof strip>

const packStrip = ({ track, volume, pan, active, sends }: Strip): string =>
  `${track}:${packPositions([volume, pan, active, ...sends])}`

function unpackStrip(text: string): Strip | null {
  const [, track, positions = ''] = /^(r[a-z\d]{1,16}):(.*)$/.exec(text) ?? []
  const [volume, pan, active, ...sends] = unpackPositions(positions) ?? []
  const whole = typeof volume === 'number' && typeof pan === 'number' && active !== undefined
  return track && whole && !sends.includes(null)
    ? { track, volume, pan, active, sends: sends as number[] }
    : null
}

const packedStrips = v.pipe(
  v.string(),
  v.transform((text) => (text ? text.split(' ').map(unpackStrip) : [])),
  v.check((strips) => !strips.includes(null)),
  v.transform((strips) => strips as Strip[]),
)

const snapshot = v.object({
  name: v.string(),
  scope: v.picklist(SNAPSHOT_SCOPES),
  /** Positions of parameters. */
  parameters: v.array(v.strictTuple([key, position])),
  /** Version 1 spelled them out. */
  strips: v.union([packedStrips, v.array(strip)]),
  returns: v.array(key),
  /** Only some slots or tracks were chosen. */
  partial: v.optional(v.literal(true)),
})

export type Snapshot = v.InferOutput<typeof snapshot>

export const snapshots: Part<Snapshot> = {
  area: 'slots',
  schema: snapshot,
  pack: (item) => ({ ...item, strips: item.strips.map(packStrip).join(' ') }),
  items: ({ name }) => name,
  keysOf: ({ parameters, strips, returns }) => [
    ...parameters.map(([parameter]) => parameter),
    ...returns,
    ...strips.map(({ track }) => track),
  ],
  namesOf: ({ name }) => [name],
  describe: (before, after, name) => `${after ? (before ? 'Replace' : 'Store') : 'Delete'} snapshot ${name}`,
  problem: ({ length }) => length > LIMITS.snapshots && `a set holds at most ${LIMITS.snapshots} snapshots`,
}
