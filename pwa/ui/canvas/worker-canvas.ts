// A copy of a canvas that a worker draws. It takes the canvas's place only once it shows the same.
import type { Picture } from './picture.ts'
import type { Order } from './worker.ts'

let worker: Worker | undefined
/** After the first error, as in Safari before 16.4, the page draws for good. */
let usable = true
let lastId = 0
const originals = new Map<number, HTMLCanvasElement>()
const pictures: [id: number, picture: Picture][] = []

export const workerCanDraw = (): boolean => usable

function order(message: Order, transfer: Transferable[] = []): void {
  if (!worker) {
    worker = new Worker(new URL('./worker.ts', import.meta.url))
    worker.onerror = () => (usable = false)
    worker.onmessage = ({ data }: MessageEvent<number>) =>
      originals.get(data)?.toggleAttribute('hidden', true)
  }
  worker.postMessage(message, transfer)
}

/** One message for all canvases, and as text, which is copied sooner than many small arrays are. */
const sendPictures = (): void => order(JSON.stringify(pictures.splice(0)))

export class WorkerCanvas {
  readonly #id = ++lastId
  readonly #copy: HTMLCanvasElement

  /** `original` is hidden for as long as the copy shows. */
  constructor(private readonly original: HTMLCanvasElement) {
    this.#copy = original.cloneNode() as HTMLCanvasElement
    const surface = this.#copy.transferControlToOffscreen()
    order({ id: this.#id, surface }, [surface])
    originals.set(this.#id, original)
    original.before(this.#copy)
  }

  draw(picture: Picture): void {
    if (pictures.push([this.#id, picture]) === 1) queueMicrotask(sendPictures)
  }

  /** The original is out of date, and must be drawn before the next frame. */
  close(): void {
    order({ id: this.#id })
    originals.delete(this.#id)
    this.#copy.remove()
    this.original.hidden = false
  }
}

export function copyToWorker(original: HTMLCanvasElement): WorkerCanvas | undefined {
  try {
    return new WorkerCanvas(original)
  } catch {
    usable = false
    return undefined
  }
}
