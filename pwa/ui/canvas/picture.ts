// What a canvas shows, as plain data, so that the page or a worker can draw it.

export type Figure =
  | [kind: 'box', color: string, x: number, y: number, width: number, height: number, opacity?: number]
  | [kind: 'disc', color: string, x: number, y: number, radius: number]
  | [kind: 'line', color: string, thickness: number, points: [x: number, y: number][]]
  | [kind: 'text', color: string, middleX: number, middleY: number, width: number, text: string]

export interface Picture {
  /** The canvas's pixels for each of CSS. */
  density: number
  backing: string
  figures: Figure[]
}

type Pen = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D

/** In these fonts all digits are equally wide, so a changing value does not jitter. */
const FONT = "bold 16px 'Helvetica Neue', Arial, sans-serif"

function drawFigure(pen: Pen, figure: Figure): void {
  pen.fillStyle = figure[1]
  if (figure[0] === 'box') {
    const [, , x, y, width, height, opacity = 1] = figure
    pen.globalAlpha = opacity
    pen.fillRect(x, y, width, height)
    pen.globalAlpha = 1
  } else if (figure[0] === 'disc') {
    const [, , x, y, radius] = figure
    pen.beginPath()
    pen.arc(x, y, radius, 0, 2 * Math.PI)
    pen.fill()
  } else if (figure[0] === 'line') {
    const [, strokeStyle, lineWidth, points] = figure
    pen.beginPath()
    for (const [x, y] of points) pen.lineTo(x, y)
    Object.assign(pen, { strokeStyle, lineWidth, lineJoin: 'round' }).stroke()
  } else {
    const [, , x, y, width, text] = figure
    Object.assign(pen, { font: FONT, textAlign: 'center', textBaseline: 'middle' }).fillText(
      text,
      x,
      y,
      width,
    )
  }
}

/** All of it each time: to change a part, a browser first copies the whole. */
export function draw(pen: Pen, { density, backing, figures }: Picture): void {
  pen.setTransform(density, 0, 0, density, 0, 0)
  pen.fillStyle = backing
  pen.fillRect(0, 0, pen.canvas.width, pen.canvas.height)
  for (const figure of figures) drawFigure(pen, figure)
}
