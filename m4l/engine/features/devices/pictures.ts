// The picture of a bank: which parameters it is drawn from, and their scales as Live's own texts give them.
import { FILTER_TYPES, type Ladder, type Picture } from '../../../../protocol/table.ts'
import type { Live } from '../../live/live.ts'
import type { Device } from '../../set/banks.ts'
import { readFigure } from '../../set/figures.ts'
import type { BankLayout } from '../../set/layouts/parse.ts'
import { sequence } from '../../set/lists.ts'
import { textFor, tidy, toPosition, toValue, type Parameter, type Range } from '../../set/parameters.ts'
import type { View } from '../../runtime/view.ts'
import type { Design, Designs } from '../../services/designs.ts'

const BAND = ['Filter On', 'Filter Type', 'Frequency', 'Gain', 'Q']
const BANDS = 8
/** How many texts are asked for, by the place in a row. A picture that is drawn from positions needs none. */
const RUNGS: Record<Picture['kind'], number[]> = {
  eq: [0, 0, 5, 3, 3],
  filter: [9, 0, 9],
  curve: [17, 9],
  envelope: [],
}
/** A filter's Q has a figure to draw by, which a resonance in per cent has not. */
const isQ = (kind: Picture['kind'], key: string): boolean => kind === 'filter' && key.endsWith(' Q')
/** What stands for the silence or the infinite ratio at the end of a scale. */
const FARTHEST = 100

/** Every instance of one of Live's devices has the same ranges and scales, so each is read once. */
const rangeFor = (live: Live, key: string, id: Parameter): Range =>
  live.once(`range ${key}`, () => ({ min: live.peek(id, 'min'), max: live.peek(id, 'max'), stepped: false }))

function ladderFor(live: Live, key: string, id: Parameter, rungs: number): Ladder | null {
  const range = rangeFor(live, key, id)
  const figures = sequence(0, rungs).map((i) =>
    readFigure(
      live.once(`text ${key} ${i}/${rungs}`, () => textFor(live, id, toValue(range, i / (rungs - 1)))),
    ),
  )
  const amounts = figures.flatMap((figure) =>
    figure ? [Number.isFinite(figure.amount) ? figure.amount : Math.sign(figure.amount) * FARTHEST] : [],
  )
  const rises =
    amounts.length === rungs && amounts.every((amount, i) => i === 0 || amount > (amounts[i - 1] as number))
  return rises && rungs > 0 ? { unit: figures[rungs >> 1]?.unit ?? '', figures: amounts } : null
}

export function pictureView(
  view: View,
  designs: Designs,
  device: Device,
  design: Design,
  { kind, names, types }: NonNullable<BankLayout['picture']>,
): void {
  const { live } = view
  const wanted =
    kind === 'eq'
      ? sequence(1, BANDS).map((band) => BAND.map((name) => `${band} ${name} ${names[0]}`))
      : [names]
  const rows = wanted.map((row) => row.map((name) => design.names.indexOf(name)))
  if (rows.flat().includes(-1)) return
  const parameters = rows.map((row) => row.map((index) => design.controls[index] as Parameter))
  // The first row gives the scales for all.
  const keys = (wanted[0] ?? []).map((name) => `${live.get(device, 'class_name')} ${name}`)
  for (const row of rows) {
    row.forEach((index, i) => {
      const [id, key] = [design.controls[index] as Parameter, keys[i] as string]
      view.part(`${id} ${design.names[index]}`, (part) => {
        // The value first, since a name costs half as much once an observer points at its parameter.
        const value = live.get(id, 'value')
        if (designs.confirms(device, design, [index], false))
          part.show('position', [id], tidy(toPosition(rangeFor(live, key, id), value)))
      })
    })
  }
  const typeOf = (type: string): NonNullable<Picture['types']>[number] =>
    FILTER_TYPES.find((each) => each === type) ?? design.controls[design.names.indexOf(type)] ?? 'amount'
  const known = { kind, parameters, ...(kind === 'filter' && { types: types.map(typeOf) }) }
  view.part(JSON.stringify(known), (part) => {
    if (!designs.confirms(device, design, rows.flat(), false)) return
    const ladders = (parameters[0] ?? []).map((id, i) =>
      ladderFor(live, keys[i] as string, id, isQ(kind, keys[i] as string) ? 3 : (RUNGS[kind][i] ?? 0)),
    )
    part.show('picture', [device], { ...known, ladders })
  })
}
