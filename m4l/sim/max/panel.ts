// A device as a person sees it in Live.
import type { MaxObject } from './box.ts'
import { CanvasBox } from './canvas.ts'
import type { Mark } from './canvas.ts'
import { Button } from './objects.ts'

const HEIGHT = 169
/** Those of Live's default theme, roughly. */
const COLOURS = { surface: '#535353', button: '#2f2f2f', label: '#dcdcdc' }

export class Panel {
  constructor(
    private readonly objects: readonly MaxObject[],
    private readonly width: number,
  ) {}

  /** All that is drawn, in the panel's coordinates, without the buttons. */
  marks(): Mark[] {
    return this.objects.flatMap((object) => {
      if (!(object instanceof CanvasBox) || object.box.data.presentation !== 1) return []
      const [left = 0, top = 0] = object.box.data.presentation_rect ?? []
      return object.marks().map((mark) => ({ ...mark, x: mark.x + left, y: mark.y + top }))
    })
  }

  /** The drawn lines of text, joined by spaces so that a wrapped sentence reads whole. */
  text(): string {
    return this.marks()
      .flatMap((mark) => (mark.kind === 'text' ? mark.text : []))
      .join(' ')
  }

  /** The labels of the buttons that show. */
  buttons(): string[] {
    return this.shown().map((button) => button.box.data.text ?? '')
  }

  click(label: string): void {
    const button = this.shown().find(({ box }) => box.data.text === label)
    if (!button) throw new Error(`The panel shows no button "${label}", only: ${this.buttons().join(', ')}`)
    button.click()
  }

  /** A likeness: the drawing is exact, while the type and the buttons only resemble Live's. */
  svg(): string {
    const buttons = this.shown().map(({ box }) => {
      const [x = 0, y = 0, width = 0, height = 0] = box.data.presentation_rect ?? []
      const label = { x: x + width / 2, y: y + height / 2 + 3.5, width, size: 9.5, colour: COLOURS.label }
      return [
        element({ kind: 'rectangle', x, y, width, height, colour: COLOURS.button }),
        `<g text-anchor="middle">${element({ kind: 'text', text: box.data.text ?? '', ...label })}</g>`,
      ].join('')
    })
    return [
      `<svg xmlns="http://www.w3.org/2000/svg" width="${this.width}" height="${HEIGHT}" font-family="Arial, sans-serif">`,
      element({ kind: 'rectangle', x: 0, y: 0, width: this.width, height: HEIGHT, colour: COLOURS.surface }),
      ...this.marks().map(element),
      ...buttons,
      '</svg>',
    ].join('\n')
  }

  private shown(): Button[] {
    return this.objects
      .filter((object) => object instanceof Button)
      .filter(({ hidden, box }) => !hidden && box.data.presentation === 1)
  }
}

function element(mark: Mark): string {
  const common = `x="${mark.x}" y="${mark.y}" fill="${mark.colour}"`
  if (mark.kind === 'rectangle') return `<rect ${common} width="${mark.width}" height="${mark.height}"/>`
  const text = mark.text.replace(/[&<>]/g, (letter) => `&#${letter.charCodeAt(0)};`)
  return `<text ${common} font-size="${mark.size}">${text}</text>`
}
