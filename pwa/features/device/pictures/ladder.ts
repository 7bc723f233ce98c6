// Between a parameter's position and the figure that Live shows for it.
import type { Ladder } from '../../../../protocol/table.ts'
import { clamp } from '../../../ui/clamp.ts'

export interface Scale {
  figure(position: number): number
  position(figure: number): number
  /** False where Live's texts did not tell, and it is only a likely one to draw with. */
  known: boolean
}

/** `usual` are the ends to draw with where Live's texts have another unit. Between rungs it is straight, or even in octaves. */
export function scaleOf(
  ladder: Ladder | null | undefined,
  unit: string | null,
  usual: [number, number],
  octaves = false,
): Scale {
  const known = !!ladder && (unit === null || ladder.unit === unit) && (!octaves || ladder.figures[0]! > 0)
  const [inwards, outwards] = octaves ? [Math.log, Math.exp] : [Number, Number]
  const rungs = (known ? ladder.figures : usual).map((figure) => inwards(figure))
  const gaps = rungs.length - 1
  return {
    known,
    figure(position) {
      const i = Math.min(gaps - 1, Math.floor(position * gaps))
      return outwards(rungs[i]! + (position * gaps - i) * (rungs[i + 1]! - rungs[i]!))
    },
    position(figure) {
      const at = inwards(figure)
      const i = clamp(rungs.filter((rung) => rung <= at).length - 1, 0, gaps - 1)
      return clamp((i + (at - rungs[i]!) / (rungs[i + 1]! - rungs[i]!)) / gaps)
    },
  }
}
