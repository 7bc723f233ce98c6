// Reads the pixels that the app has painted beneath a fader or a meter.
import type { Locator } from 'playwright-core'

/** Runs in the page: how much of the element's height is coloured, and whether there is a white mark. */
export function paintUnder(element: Element) {
  const shown = element.closest('.pane-layer, .channel')!.querySelectorAll('.canvas-layer.bars:not([hidden])')
  const canvas = shown[shown.length - 1] as HTMLCanvasElement
  const [box, layer] = [element.getBoundingClientRect(), canvas.getBoundingClientRect()]
  // A canvas that a worker draws can only be copied.
  const copy = Object.assign(document.createElement('canvas'), { width: 1, height: box.height - 1 })
  const pen = copy.getContext('2d')!
  if (canvas.width > 0)
    pen.drawImage(canvas, Math.round(layer.x - box.x - 3), Math.round(layer.y - box.y - 1))
  const { data, height } = pen.getImageData(0, 0, 1, copy.height)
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
