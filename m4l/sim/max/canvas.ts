// The [v8ui] box, whose drawing is recorded instead of shown.
import type { Box } from './box.ts'
import type { Max } from './max.ts'
import { ScriptBox } from './script.ts'

export type Mark = { x: number; y: number; width: number; colour: string } & (
  | { kind: 'rectangle'; height: number }
  /** `y` is the baseline. */
  | { kind: 'text'; text: string; size: number }
)

export class CanvasBox extends ScriptBox {
  private readonly graphics: Graphics

  constructor(box: Box) {
    const graphics = new Graphics(box.max)
    super(box, { mgraphics: graphics })
    this.graphics = graphics
  }

  /** What shows now. A script that forgets `redraw` keeps its old picture. */
  marks(): readonly Mark[] {
    return this.graphics.picture(() => this.call('paint'))
  }

  override receive(...args: Parameters<ScriptBox['receive']>): void {
    // The box is on screen all the time, so a fault in `paint` shows even if nobody asks for the picture.
    this.marks()
    super.receive(...args)
  }

  override free(): void {
    this.marks()
    super.free()
  }
}

class Graphics {
  relative_coords = 1
  autofill = 1
  readonly #max: Max
  #marks: Mark[] = []
  #path: [x: number, y: number, width: number, height: number][] = []
  #pen = { x: 0, y: 0, size: 12, colour: 'rgba(0,0,0,1)' }
  #initialized = false
  #stale = true
  #painting = false

  constructor(max: Max) {
    this.#max = max
  }

  picture(paint: () => void): readonly Mark[] {
    if (!this.#stale || this.#painting) return this.#marks
    this.#marks = []
    this.#stale = false
    this.#painting = true
    paint()
    this.#painting = false
    return this.#marks
  }

  init(): void {
    this.#initialized = true
  }

  redraw(): void {
    this.#stale = true
  }

  set_source_rgba(red: number, green: number, blue: number, alpha: number): void {
    this.#pen.colour = `rgba(${[red, green, blue].map((part) => Math.round(part * 255))},${alpha})`
  }

  rectangle(x: number, y: number, width: number, height: number): void {
    this.#path.push([x, y, width, height])
  }

  fill(): void {
    for (const [x, y, width, height] of this.#path.splice(0)) {
      this.#add({ kind: 'rectangle', x, y, width, height, colour: this.#pen.colour })
    }
  }

  select_font_face(): void {}

  set_font_size(size: number): void {
    this.#pen.size = size
  }

  move_to(x: number, y: number): void {
    Object.assign(this.#pen, { x, y })
  }

  /** An estimate, by classes of letters, on the wide side of a medium sans-serif. */
  text_measure(text: string): [width: number, height: number] {
    const ems = [...text].reduce((sum, letter) => sum + emsOf(letter), 0)
    return [ems * this.#pen.size, this.#pen.size * 1.2]
  }

  show_text(text: string): void {
    this.#add({ kind: 'text', text, width: this.text_measure(text)[0], ...this.#pen })
  }

  #add(mark: Mark): void {
    if (!this.#painting) this.#max.error('mgraphics: drawing outside paint()')
    else if (!this.#initialized || this.relative_coords !== 0 || this.autofill !== 0) {
      this.#max.error('mgraphics: needs init(), relative_coords = 0 and autofill = 0')
    } else this.#marks.push(mark)
  }
}

function emsOf(letter: string): number {
  if (/[ .,:;'!/()fijlrtI-]/.test(letter)) return 0.31
  if (/[mwMW]|[^ -ɏ]/.test(letter)) return 0.88
  return /[A-Z]/.test(letter) ? 0.7 : 0.56
}
