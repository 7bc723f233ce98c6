// A page that has been laid out.
import './pages.css'
import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { isFree, PAGE_GRID, type Page, type Rect } from '../../../../protocol/table.ts'
import { state, useWatch } from '../../../state/index.ts'
import { CanvasLayers, Choice, clamp, useSize } from '../../../ui/index.ts'
import { EditCovers, EmptySlot, SlotCell } from '../cell.tsx'
import { ActionKey } from './action-key.tsx'
import { addControl, editors } from '../later.ts'
import { Fetched } from '../../../widgets/index.ts'
import { areaOf, Handles } from './arranging.tsx'
import { gridFor, isWhole, reflow, type Controls } from './reflow.ts'

/** The room that the keys between screenfuls take. */
const SCREEN_KEYS = 50

interface BoardProps {
  page: Page
  editing: boolean
  looping: boolean
}

/** On a page that nobody has laid out yet, the empty slots keep their places. */
function vacancies({ plain, controls }: Page): Controls {
  const [first = 0, count = 0] = plain ?? []
  const taken = controls.map(([, ...rect]): Rect => rect)
  const all = Array.from({ length: count }, (_, i): Controls[number] => [
    first + i,
    (2 * i) % PAGE_GRID.columns,
    i < count / 2 ? 0 : 4,
    2,
    4,
  ])
  return all.filter(([slot, ...rect]) => state('slotNames')?.[slot - 1] === null && isFree(rect, taken))
}

export function Board({ page, editing, looping }: BoardProps): VNode {
  const [room, width, height] = useSize()
  const chosen = useSignal(0)
  const fitting = reflow(page.controls, gridFor(width, height))
  const grid = gridFor(width, fitting.length > 1 ? height - SCREEN_KEYS : height)
  const screens = fitting.length > 1 ? reflow(page.controls, grid) : fitting
  const screen = Math.min(chosen.value, screens.length - 1)
  const controls = screens[screen]!
  const whole = isWhole(grid)
  const extent = (at: 1 | 2): number =>
    Math.max(2, ...controls.map((control) => control[at] + control[at + 2]!))
  const [columns, rows] = whole
    ? [grid.columns, grid.rows]
    : [Math.max(extent(1), Math.min(4, grid.columns)), grid.rows]
  const pads = state('allPairs') ?? []
  const isPad = (slot: number): boolean => pads.includes(slot) && !!state('controlNames')?.[slot + 1]
  const slots = controls.flatMap(([slot]) => (isPad(slot) ? [slot, slot + 1] : [slot]))
  const choice = { window: [1, 0] as [number, number], more: slots }
  useWatch({ topic: 'slots', ...choice }, { topic: 'loops', ...choice }, { topic: 'actions', slots })

  function onClick(event: MouseEvent): void {
    if (!editing || !whole || event.target !== event.currentTarget) return
    const box = (event.currentTarget as Element).getBoundingClientRect()
    const cell = (share: number, count: number): number => clamp(Math.floor(share * count), 0, count - 1)
    addControl(page, [
      cell((event.clientX - box.left) / box.width, columns),
      cell((event.clientY - box.top) / box.height, rows),
    ])
  }

  function control([slot, ...rect]: Controls[number]): VNode {
    const [across, down] = [(rect[2] * width) / columns, (rect[3] * height) / rows]
    const style = {
      gridArea: areaOf(rect),
      '--title': `${clamp(Math.min(across / (isPad(slot) ? 16 : 8), down / 4.5), 12, 22)}px`,
    }
    const shape = { wide: across > 1.3 * down, low: down < 110, tiny: across < 96 }
    const action = state('slotAction', slot)
    return (
      <div key={slot} class={shape.tiny ? 'place tiny' : 'place'} style={style}>
        {action ? (
          <ActionKey slot={slot} action={action} upright={!shape.wide} />
        ) : (
          state('slot', slot) && <SlotCell number={slot} pad={isPad(slot)} {...{ editing, looping, shape }} />
        )}
        {editing && !whole && <EditCovers slots={isPad(slot) ? [slot, slot + 1] : [slot]} editing />}
      </div>
    )
  }

  const handles = ([slot, ...rect]: Controls[number]): VNode => (
    <Handles
      key={slot}
      {...{ slot, rect }}
      others={controls.flatMap(([other, ...place]) => (other === slot ? [] : [place]))}
    >
      <EditCovers slots={isPad(slot) ? [slot, slot + 1] : [slot]} editing />
    </Handles>
  )

  return (
    <div ref={room} class="board-room">
      {page.controls.length === 0 && !page.plain ? (
        <Fetched file={editors}>{({ EmptyPage }) => <EmptyPage page={page} />}</Fetched>
      ) : (
        <div
          class={editing && whole ? 'board editing' : 'board'}
          style={{ '--columns': columns, '--rows': rows }}
          onClick={onClick}
        >
          <CanvasLayers>{controls.map(control)}</CanvasLayers>
          {whole &&
            vacancies(page).map(([slot, ...rect]) => (
              <div key={slot} class="place" style={{ gridArea: areaOf(rect) }}>
                <EmptySlot number={slot} />
              </div>
            ))}
          {editing && whole && controls.map(handles)}
        </div>
      )}
      {screens.length > 1 && (
        <div class="screens scrolls">
          <Choice
            label={`Parts of ${page.name}`}
            value={screen}
            options={screens.map((_, i) => [i, `${i + 1}`])}
            onChange={(i) => (chosen.value = i)}
          />
        </div>
      )}
    </div>
  )
}
