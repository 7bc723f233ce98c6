// Where controls lie on a page. The engine keeps layouts whole with this, and the app reflows them.

export const PAGE_GRID = { columns: 16, rows: 8 } as const

/** In cells, from the top left. */
export type Rect = [x: number, y: number, width: number, height: number]

export interface Grid {
  columns: number
  rows: number
}

export const overlap = ([x, y, w, h]: Rect, [left, top, width, height]: Rect): boolean =>
  x < left + width && left < x + w && y < top + height && top < y + h

export const isFree = (rect: Rect, taken: readonly Rect[], { columns, rows }: Grid = PAGE_GRID): boolean =>
  rect[0] >= 0 &&
  rect[1] >= 0 &&
  rect[0] + rect[2] <= columns &&
  rect[1] + rect[3] <= rows &&
  !taken.some((other) => overlap(rect, other))

/** The first free place of that size, in reading order. */
export function freePlace(
  width: number,
  height: number,
  taken: readonly Rect[],
  grid: Grid = PAGE_GRID,
): Rect | undefined {
  for (let y = 0; y < grid.rows; y++) {
    const inTheWay = taken.filter((other) => overlap([0, y, grid.columns, height], other))
    for (let x = 0; x < grid.columns; x++)
      if (isFree([x, y, width, height], inTheWay, grid)) return [x, y, width, height]
  }
  return undefined
}

/** At `at` if it can be, and smaller where nothing larger fits. Undefined on a full page. */
export function roomFor(
  width: number,
  height: number,
  taken: readonly Rect[],
  at?: readonly [number, number],
): Rect | undefined {
  const halved = (length: number): number[] =>
    length > 1 ? [length, ...halved(Math.floor(length / 2))] : [1]
  const sizes = halved(width)
    .flatMap((w) => halved(height).map((h) => [w, h] as const))
    .sort((a, b) => b[0] * b[1] - a[0] * a[1])
  const there = at && sizes.map(([w, h]): Rect => [at[0], at[1], w, h]).find((rect) => isFree(rect, taken))
  return sizes.reduce((found, [w, h]) => found ?? freePlace(w, h, taken), there)
}
