// The picture of a bank: which parameters it is drawn from, and their scales as Live's own texts give them.
import type { Ladder, Picture } from '../../../../protocol/table.ts'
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
  eq: [0, 0, 9, 3, 3],
  filter: [9],
  curve: [17, 9],
  envelope: [],
}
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
  { kind, names }: NonNullable<BankLayout['picture']>,
): void {
  const { live } = view
  const wanted =
    kind === 'eq'
      ? sequence(1, BANDS).map((band) => BAND.map((name) => `${band} ${name} ${names[0]}`))
      : [names]
  const rows = wanted.map((row) => row.map((name) => design.names.indexOf(name)))
  if (rows.flat().includes(-1) || !designs.confirms(device, design, rows.flat(), false)) return
  const parameters = rows.map((row) => row.map((index) => design.controls[index] as Parameter))
  const keys = (wanted[0] ?? []).map((name) => `${live.get(device, 'class_name')} ${name}`)
  const ladders = (parameters[0] ?? []).map((id, i) =>
    ladderFor(live, keys[i] as string, id, RUNGS[kind][i] ?? 0),
  )
  view.show('picture', [device], { kind, parameters, ladders })
  for (const row of parameters) {
    row.forEach((id, i) =>
      view.part(id, (part) =>
        part.show(
          'position',
          [id],
          tidy(toPosition(rangeFor(live, keys[i] as string, id), live.get(id, 'value'))),
        ),
      ),
    )
  }
}
