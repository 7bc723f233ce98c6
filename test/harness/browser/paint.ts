// Reads the pixels that the app has painted beneath a fader or a meter.
import type { Locator } from 'playwright-core'

/** Runs in the page: how much of the element's height is coloured, and whether there is a white mark. */
export function paintUnder(element: Element) {
  const canvas = element
    .closest('.pane-layer, .channel')!
    .querySelector<HTMLCanvasElement>('.canvas-layer.bars')!
  const [box, layer] = [element.getBoundingClientRect(), canvas.getBoundingClientRect()]
  const { data, height } = canvas
    .getContext('2d')!
    .getImageData(box.x - layer.x + 3, box.y - layer.y + 1, 1, box.height - 1)
  const lightest = Array.from({ length: height }, (_, y) => Math.max(...data.slice(4 * y, 4 * y + 3)))
  const isMark = (light: number) => light === 0xf5
  const lit = lightest.filter((light) => light > 40 && !isMark(light))
  return { bar: lit.length / height, mark: lightest.some(isMark) }
}

/** The page keeps a record of each frame, so that a slow machine cannot miss a moment. */
export async function recordPaint(part: Locator) {
  const read = await part.page().evaluateHandle(`({ paintUnder: ${paintUnder} })`)
  const frames = await part.evaluateHandle((element, { paintUnder }) => {
    const seen = []
    const note = () => seen.push(paintUnder(element)) && requestAnimationFrame(note)
    note()
    return seen
  }, read)
  return () => frames.jsonValue()
}
