// Reads the pixels that the app has painted beneath a fader or a meter.
import type { Locator } from 'playwright-core'

/** The page keeps a record of each frame, so that a slow machine cannot miss a moment. */
export async function watchPaint(part: Locator) {
  const watch = await part.evaluateHandle((element) => {
    const canvas = element.closest('.pane-layer, .channel')!.querySelector<HTMLCanvasElement>('.easel.bars')!
    /** How much of its height is coloured, and whether there is a white mark. */
    const now = () => {
      const [box, easel] = [element.getBoundingClientRect(), canvas.getBoundingClientRect()]
      const { data, height } = canvas
        .getContext('2d')!
        .getImageData(box.x - easel.x + 3, box.y - easel.y + 1, 1, box.height - 1)
      const lightest = Array.from({ length: height }, (_, y) => Math.max(...data.slice(4 * y, 4 * y + 3)))
      const isMark = (light: number) => light === 0xf5
      const lit = lightest.filter((light) => light > 40 && !isMark(light))
      return { bar: lit.length / height, mark: lightest.some(isMark) }
    }
    const seen = [now()]
    const note = () => element.isConnected && seen.push(now()) && requestAnimationFrame(note)
    note()
    return { now, seen }
  })
  return { now: () => watch.evaluate(({ now }) => now()), seen: () => watch.evaluate(({ seen }) => seen) }
}
