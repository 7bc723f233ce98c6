// How a place on the morph fader or pad gives each parameter its position, and the way back from positions to a place.

/** A fader has two corners and only an x. A pad's go bottom left, bottom right, top left, top right. */
export type Point = readonly [x: number, y: number]

/** One parameter, in positions from 0 to 1. */
export interface Row {
  corners: number[]
  stepped: boolean
  position: number
  /** How far off it may be and still count as there. */
  slack: number
}

const CORNERS: Point[] = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
]
const ROUNDS = 16

export function weightsAt(corners: number, [x, y]: Point): number[] {
  const row = [1 - x, x]
  return corners === 2 ? row : [1 - y, y].flatMap((height) => row.map((width) => width * height))
}

export const allAlike = (positions: (number | undefined)[]): boolean =>
  positions.every((position) => position === positions[0])

/** What has steps takes the heaviest corner's. */
export function blended(corners: number[], weights: number[], stepped: boolean): number {
  if (stepped || allAlike(corners)) return corners[weights.lastIndexOf(Math.max(...weights))] as number
  return corners.reduce((sum, corner, i) => sum + corner * (weights[i] as number), 0)
}

/** Damped Gauss-Newton, since a pad's blend is not linear. It keeps to `from` in what the rows leave open. */
function descend(rows: Row[], from: Point): Point {
  let [x, y] = from
  const within = (share: number): number => Math.min(1, Math.max(0, share))
  for (let round = 0; round < ROUNDS; round++) {
    let [xx, xy, yy, towardsX, towardsY] = [0, 0, 0, 0, 0]
    for (const { corners, position, slack } of rows) {
      const [a = 0, b = 0, c = a, d = b] = corners
      const [bottom, top] = [a + (b - a) * x, c + (d - c) * x]
      const [byX, byY] = [((b - a) * (1 - y) + (d - c) * y) / slack, (top - bottom) / slack]
      const gap = (position - bottom - (top - bottom) * y) / slack
      xx += byX * byX
      xy += byX * byY
      yy += byY * byY
      towardsX += byX * gap
      towardsY += byY * gap
    }
    const damping = 1e-6 * (xx + yy) + 1e-9
    const size = (xx + damping) * (yy + damping) - xy * xy
    x = within(x + (towardsX * (yy + damping) - towardsY * xy) / size)
    y = within(y + (towardsY * (xx + damping) - towardsX * xy) / size)
  }
  return [Number(x.toFixed(4)), Number(y.toFixed(4))]
}

/** A place that gives these positions, `last` if that does. Failing one, the nearest. */
export function placeOf(rows: Row[], corners: number, last?: Point): { point: Point; reached: boolean } {
  const misses = (point: Point): number[] => {
    const weights = weightsAt(corners, point)
    return rows.map((row) => Math.abs(blended(row.corners, weights, row.stepped) - row.position) / row.slack)
  }
  const fits = (point: Point): boolean => misses(point).every((miss) => miss < 1)
  const known = [...(last ? [last] : []), ...CORNERS.slice(0, corners)]
  const likely = known.find(fits)
  if (likely) return { point: likely, reached: true }

  const smooth = rows.filter(({ stepped }) => !stepped)
  const starts: Point[] = corners === 2 ? known : [...known, [0.5, 0.5]]
  const found = starts.map((start) => descend(smooth, start))
  const exact = found.find(fits)
  if (exact) return { point: exact, reached: true }
  const errors = found.map((point) => misses(point).reduce((sum, miss) => sum + miss * miss, 0))
  return { point: found[errors.indexOf(Math.min(...errors))] as Point, reached: false }
}
