// A layout on a screen that is too small for its grid.
import { freePlace, PAGE_GRID, type Grid, type Page, type Rect } from '../../../../protocol/table.ts'

/** The least pixels of a cell with its gap, which leaves a finger 44. */
const CELL = 50

export type Controls = Page['controls']

export const gridFor = (width: number, height: number): Grid => ({
  columns: Math.max(2, Math.min(PAGE_GRID.columns, Math.floor(width / CELL))),
  rows: Math.max(2, Math.min(PAGE_GRID.rows, Math.floor(height / CELL))),
})

export const isWhole = ({ columns, rows }: Grid): boolean =>
  columns === PAGE_GRID.columns && rows === PAGE_GRID.rows

const rectOf = ([, ...rect]: Controls[number]): Rect => rect

/** Cuts it where no control lies across the cut, so that a mute stays under its fader. */
function bands(controls: Controls, axis: 0 | 1, length: number): Controls[] | null {
  const span = (control: Controls[number]): [number, number] => [
    control[1 + axis]!,
    control[1 + axis]! + control[3 + axis]!,
  ]
  const found: Controls[] = []
  for (let left = controls; left.length > 0;) {
    const from = Math.min(...left.map((control) => span(control)[0]))
    const cuts = Array.from({ length }, (_, i) => from + length - i)
    const cut = cuts.find((at) => left.map(span).every(([start, end]) => end <= at || start >= at))
    if (cut === undefined) return null
    const moved = (control: Controls[number]): Controls[number] =>
      control.map((n, i) => (i === 1 + axis ? n - from : n)) as Controls[number]
    found.push(left.filter((control) => span(control)[0] < cut).map(moved))
    left = left.filter((control) => span(control)[0] >= cut)
  }
  return found
}

function packed(controls: Controls, grid: Grid): Controls[] {
  const screens: Controls[] = [[]]
  for (const [slot, , , width, height] of [...controls].sort((a, b) => a[2] - b[2] || a[1] - b[1])) {
    const size = [Math.min(width, grid.columns), Math.min(height, grid.rows)] as const
    const place = freePlace(...size, screens.at(-1)!.map(rectOf), grid)
    if (place) screens.at(-1)!.push([slot, ...place])
    else screens.push([[slot, 0, 0, ...size]])
  }
  return screens
}

/** The controls of each screenful. */
export function reflow(controls: Controls, grid: Grid): Controls[] {
  if (isWhole(grid) || controls.length === 0) return [controls]
  const across = bands(controls, 0, grid.columns) ?? packed(controls, { ...grid, rows: PAGE_GRID.rows })
  return across.flatMap((band) => bands(band, 1, grid.rows) ?? packed(band, grid))
}
