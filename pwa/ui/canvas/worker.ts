// Draws on the canvases that the page hands over, and answers with the id of each once it shows.
import { draw, type Picture } from './picture.ts'

/** A canvas to take or to drop, or else the JSON of a frame's pictures by id. */
export type Order = { id: number; surface?: OffscreenCanvas } | string

/** Once the second picture is drawn, the browser has taken the first. */
const SHOWING_AFTER = 2

const canvases = new Map<number, { surface: OffscreenCanvas; drawn: number }>()
const newest = new Map<number, Picture>()

function drawNewest(): void {
  for (const [id, picture] of newest) {
    const canvas = canvases.get(id)
    if (!canvas) continue
    draw(canvas.surface.getContext('2d', { alpha: false })!, picture)
    if (++canvas.drawn === SHOWING_AFTER) postMessage(id)
  }
  newest.clear()
}

onmessage = ({ data }: MessageEvent<Order>) => {
  if (typeof data === 'string') {
    if (newest.size === 0) requestAnimationFrame(drawNewest)
    for (const [id, picture] of JSON.parse(data) as [number, Picture][]) newest.set(id, picture)
  } else if (data.surface) {
    canvases.set(data.id, { surface: data.surface, drawn: 0 })
  } else {
    // An iPad limits the memory of all canvases, and counts those that are not yet collected.
    Object.assign(canvases.get(data.id)!.surface, { width: 0, height: 0 })
    canvases.delete(data.id)
  }
}
