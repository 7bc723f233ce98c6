// The display is dark in every theme, like those of Live's own devices. Nothing is drawn under the buttons.
import type { Rect } from '../patch.ts'
import { DISPLAY, QR_TILE } from './layout.ts'
import type { Tone, View } from './view.ts'

type Colour = readonly [red: number, green: number, blue: number]

const BLACK: Colour = [0, 0, 0]
const WHITE: Colour = [1, 1, 1]
const SCREEN: Colour = [0.09, 0.095, 0.11]
const RULE: Colour = [0.22, 0.23, 0.26]
const TEXT: Colour = [0.94, 0.94, 0.95]
const MUTED: Colour = [0.65, 0.67, 0.71]
const TONES: Record<Tone, Colour> = {
  good: [0.36, 0.86, 0.56],
  waiting: [1, 0.76, 0.3],
  bad: [1, 0.43, 0.39],
}

const QUIET_MODULES = 4
const LEFT = DISPLAY[0] + 10
const RIGHT = DISPLAY[0] + DISPLAY[2] - 10
const BOTTOM = DISPLAY[1] + DISPLAY[3] - 6

export function draw(view: View): void {
  if (view.qr.length > 0) drawQr(view.qr)
  else drawEmblem()
  mgraphics.select_font_face('Ableton Sans Medium')
  fill(SCREEN, [DISPLAY])
  fill(TONES[view.tone], [[LEFT, 12, 7, 7]])
  write(view.headline, LEFT + 13, 20, 12, TEXT)
  writeRight(view.clients, 20, 10, MUTED)
  fill(RULE, [[LEFT, 27, RIGHT - LEFT, 1]])
  const top = view.addresses.length > 0 || view.code ? drawAddresses(view) : 34
  drawMessage(view.message, top, view.urgent ? TONES.waiting : MUTED)
}

/** Returns where the room below begins. */
function drawAddresses({ addresses, code }: View): number {
  const [first = '', second = ''] = addresses
  const typed = code && `Code ${code}`
  write(first, LEFT, 45, fitting(first, 13, RIGHT - LEFT), TEXT)
  write(second, LEFT, 61, fitting(second, 10, RIGHT - LEFT - widthOf(typed, 12) - 8), MUTED)
  writeRight(typed, 61, 12, TEXT)
  return 68
}

/** In the largest type in which it fits. */
function drawMessage(message: string, top: number, colour: Colour): void {
  let size = 11
  let lines: string[]
  do lines = wrap(message, --size)
  while (size > 7 && top + lines.length * (size + 2) > BOTTOM)
  lines.forEach((line, index) => write(line, LEFT, top + (index + 1) * (size + 2), size, colour))
}

function drawQr(rows: string[]): void {
  const [x, y, side] = QR_TILE
  const pitch = Math.floor(side / (rows.length + 2 * QUIET_MODULES))
  const margin = Math.floor((side - rows.length * pitch) / 2)
  const runs = rows.flatMap((row, line) =>
    [...row.matchAll(/1+/g)].map((run): Rect => [
      x + margin + run.index * pitch,
      y + margin + line * pitch,
      run[0].length * pitch,
      pitch,
    ]),
  )
  fill(WHITE, [QR_TILE])
  fill(BLACK, runs)
}

/** Five faders, set like the fingertips of a hand. */
function drawEmblem(): void {
  const [x, y] = QR_TILE
  const faders = [26, 56, 68, 60, 42].map((level, index) => ({ left: x + 32 + index * 22, level }))
  fill(SCREEN, [QR_TILE])
  fill(
    RULE,
    faders.map(({ left }) => [left, y + 32, 12, 80]),
  )
  fill(
    MUTED,
    faders.map(({ left, level }) => [left, y + 112 - level, 12, level]),
  )
  mgraphics.select_font_face('Ableton Sans Medium')
  write('Handspan', x + Math.round((QR_TILE[2] - widthOf('Handspan', 14)) / 2), y + 138, 14, TEXT)
}

function fill(colour: Colour, rects: readonly Rect[]): void {
  mgraphics.set_source_rgba(...colour, 1)
  for (const rect of rects) mgraphics.rectangle(...rect)
  mgraphics.fill()
}

function write(text: string, x: number, baseline: number, size: number, colour: Colour): void {
  if (text === '') return
  mgraphics.set_source_rgba(...colour, 1)
  mgraphics.set_font_size(size)
  mgraphics.move_to(x, baseline)
  mgraphics.show_text(text)
}

function writeRight(text: string, baseline: number, size: number, colour: Colour): void {
  write(text, Math.floor(RIGHT - widthOf(text, size)), baseline, size, colour)
}

function widthOf(text: string, size: number): number {
  if (text === '') return 0
  mgraphics.set_font_size(size)
  return mgraphics.text_measure(text)[0]
}

/** An address is of no use cut short, so a long one shrinks. */
function fitting(text: string, size: number, room: number): number {
  return Math.min(size, (size * room) / widthOf(text, size))
}

function wrap(text: string, size: number): string[] {
  const lines: string[] = []
  for (const word of text.split(' ').flatMap((whole) => pieces(whole, size))) {
    const longer = `${lines.at(-1)} ${word}`
    if (lines.length > 0 && widthOf(longer, size) <= RIGHT - LEFT) lines[lines.length - 1] = longer
    else lines.push(word)
  }
  return lines
}

/** A word that no line can hold, such as a path, is broken. */
function pieces(word: string, size: number): string[] {
  let length = word.length
  while (length > 1 && widthOf(word.slice(0, length), size) > RIGHT - LEFT) length--
  return length === word.length ? [word] : [word.slice(0, length), ...pieces(word.slice(length), size)]
}
