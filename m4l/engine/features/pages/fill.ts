// What an empty page can fill itself with.
import { PAGE_GRID, type CommandValue, type Rect } from '../../../../protocol/table.ts'
import type { Job } from '../../live/scheduler.ts'
import { refuse } from '../../refusal.ts'
import { asRack, banksOf, controlsOf } from '../../set/banks.ts'
import type { Parameter } from '../../set/parameters.ts'
import { faderOn } from '../../set/strip.ts'
import { allTracks, hasAudio, isMain, visibleTracks } from '../../set/tracks.ts'
import type { Session } from '../../runtime/session.ts'
import type { Services } from '../../services/index.ts'
import type { NewControl } from './draft.ts'
import { actionControl, parameterControl, type ItemServices } from './items.ts'

type FillServices = ItemServices & Pick<Services, 'focus' | 'designs'>
export type Filling = [control: NewControl, place: Rect][]

const { columns, rows } = PAGE_GRID
const MOST = columns

/** Eight across, in as many rows as it takes. */
function faders(services: FillServices, parameters: Parameter[]): Job<Filling> {
  const height = parameters.length > columns / 2 ? rows / 2 : rows
  const place = (i: number): Rect => [(2 * i) % columns, Math.floor((2 * i) / columns) * height, 2, height]
  return eachOf(services, parameters, (parameter, i) => [[parameterControl(services, parameter), place(i)]])
}

function* eachOf<T, R>(
  { live }: FillServices,
  items: readonly T[],
  read: (item: T, i: number) => R[],
  most = Infinity,
): Job<R[]> {
  const found: R[] = []
  for (const [i, item] of items.entries()) {
    if (found.length >= most) break
    found.push(...(yield* live.scheduler.read(() => (live.exists(item as number) ? read(item, i) : []))))
    yield
  }
  return found.slice(0, most)
}

function* macros(services: FillServices): Job<Filling> {
  const { live } = services
  const isNamed = (macro: Parameter): boolean => live.get(macro, 'name') !== live.get(macro, 'original_name')
  const named = yield* eachOf(
    services,
    yield* live.scheduler.read(() => allTracks(live)),
    (track) =>
      live.get(track, 'devices').flatMap((device) => {
        const rack = asRack(live, device)
        return rack
          ? controlsOf(live, device).slice(0, live.get(rack, 'visible_macro_count')).filter(isNamed)
          : []
      }),
    MOST,
  )
  return named.length > 0 ? yield* faders(services, named) : refuse('no rack in this set has a named macro')
}

function* device(services: FillServices, session: Session): Job<Filling> {
  const { live, focus, designs } = services
  const bank = yield* live.scheduler.read(() => {
    const selected = focus.requireDevice(session)
    const design = designs.of(selected)
    const indexes = design?.banks[0]?.members.map(({ index }) => index) ?? []
    if (design && designs.confirms(selected, design, indexes, true))
      return indexes.map((i) => design.controls[i] as Parameter)
    return (banksOf(live, selected)[0]?.parameters ?? []).flatMap((parameter) => parameter || [])
  })
  return bank.length > 0
    ? yield* faders(services, bank.slice(0, MOST))
    : refuse('that device has no parameters')
}

function* mixer(services: FillServices): Job<Filling> {
  const { live, references } = services
  const tracks = yield* eachOf(
    services,
    yield* live.scheduler.read(() => visibleTracks(live)),
    (track) => (hasAudio(live, track) ? [track] : []),
    MOST,
  )
  const width = tracks.length > columns / 2 ? 1 : 2
  return yield* eachOf(services, tracks, (track, i): Filling => {
    const volume = parameterControl(services, faderOn(live, track, 'volume'))
    if (isMain(live, track)) return [[volume, [i * width, 0, width, rows]]]
    const mute = actionControl({ kind: 'mute', target: references.refer(track) })
    return [
      [volume, [i * width, 0, width, rows - 1]],
      [mute, [i * width, rows - 1, width, 1]],
    ]
  })
}

export const filling = (
  services: FillServices,
  session: Session,
  kind: CommandValue<'pageFill'>,
): Job<Filling> => ({ macros, device, mixer })[kind](services, session)
