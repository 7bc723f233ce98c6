// Shows where Live stands between some snapshots, however it got there.
import type { MorphPlace } from '../../../../protocol/table.ts'
import type { Job } from '../../live/scheduler.ts'
import { Value } from '../../live/signals.ts'
import { locate } from '../../set/location.ts'
import { exactPositionOf, isEnabled, rangeOf, slackOf, type Parameter } from '../../set/parameters.ts'
import type { Render, View } from '../../runtime/view.ts'
import type { Snapshot } from '../../services/stored/contents.ts'
import { differingIn, MOST_WATCHED, parametersIn, type Settings } from './blend.ts'
import { resolveAll } from './motion.ts'
import type { Recaller } from './recall.ts'
import { placeOf, type Row } from './weights.ts'

/** Changes come in crowds, so the place is worked out once for all within this time. */
const GATHER_MS = 20

/** Null for what a morph cannot move. */
type Reading = Omit<Row, 'corners'> | null

function read({ live }: View, parameter: Parameter): Reading {
  if (!locate(live, parameter) || !isEnabled(live, parameter)) return null
  const { stepped } = rangeOf(live, parameter)
  return { stepped, position: exactPositionOf(live, parameter), slack: slackOf(live, parameter) }
}

export function morphPlaceView(
  recaller: Recaller,
  snapshots: Snapshot[],
  differing: boolean,
  slot?: number,
): Render {
  const { live, parameters, wayBack, writing } = recaller.services
  const watched = new Value<Parameter[] | null>(null)
  const place = new Value<MorphPlace | null>(null)
  const readings = new Map<Parameter, Reading>()
  let corners: Settings[] = []
  let due = false

  function* load(): Job {
    corners = (yield* resolveAll(recaller.services, snapshots)).corners
    if (differing) corners = differingIn(corners)
    watched.set(
      parametersIn(corners)
        .slice(0, MOST_WATCHED)
        .map(([parameter]) => parameter),
    )
  }

  function workOut(): void {
    due = false
    if (writing.peek() || readings.size !== watched.peek()?.length) return
    const morph = recaller.morphBetween(snapshots)
    const rows = [...readings].flatMap(([parameter, reading]): Row[] => {
      if (!reading || parameters.isDriven(parameter)) return []
      const { position, slack } = reading
      const start = wayBack.isAsLeft(parameter, position, slack) ? morph?.starts.get(parameter) : position
      return [
        { ...reading, corners: corners.map((each) => each.get(parameter)?.position ?? start ?? position) },
      ]
    })
    const { point, reached } = placeOf(rows, snapshots.length, morph?.point)
    place.set({
      names: snapshots.map(({ name }) => name),
      x: point[0],
      y: point[1],
      reached,
      ...(differing && { differing: parametersIn(corners).length }),
    })
  }

  function soon(): void {
    if (!due) live.scheduler.after(GATHER_MS, workOut)
    due = true
  }

  return (view) => {
    const all = watched.get()
    if (!all) return view.afterwards(() => live.scheduler.start(load(), 'job', view.session))
    for (const parameter of all) {
      view.part(parameter, (part) => {
        const reading = read(part, parameter)
        part.afterwards(() => {
          readings.set(parameter, reading)
          soon()
        })
      })
    }
    view.parts({
      passes: (part) => void (writing.get() || part.afterwards(soon)),
      place(part) {
        const shown = place.get()
        if (shown && slot) part.show('slotMorph', [slot], shown)
        else if (shown) part.show('morphPlace', [], shown)
      },
    })
  }
}
