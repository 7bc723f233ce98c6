// Colour comes from the set, so any of them must stay legible on the app's dark surfaces.

/** `--raised` in tokens.css: the lightest surface that a colour is drawn on. */
const SURFACE = 0x2b2d32
const NEUTRAL = 0xa9adb5
const LEGIBLE = 4.5

/** What cannot be heard loses its colour: a muted track, or a device that is off. */
export const SILENT = 0x70747c

const channels = (rgb: number): number[] => [(rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255]

const hex = (rgb: number): string => `#${rgb.toString(16).padStart(6, '0')}`

function luminance(rgb: number): number {
  const [r = 0, g = 0, b = 0] = channels(rgb).map((byte) =>
    byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
  )
  return 0.2126 * r + 0.7152 * g + 0.0722 * b
}

export function contrast(a: number, b: number): number {
  const [x, y] = [luminance(a) + 0.05, luminance(b) + 0.05]
  return Math.max(x / y, y / x)
}

/** Black or white: one of them always reaches 4.58 to 1. */
export const inkOn = (rgb: number): number => (contrast(rgb, 0) >= contrast(rgb, 0xffffff) ? 0 : 0xffffff)

/** The colour, lightened until it reads as text on a surface. */
export function glowOf(rgb: number): number {
  let glow = rgb
  while (contrast(glow, SURFACE) < LEGIBLE) {
    glow = channels(glow).reduce((sum, byte) => (sum << 8) | Math.ceil(byte + (255 - byte) * 0.06), 0)
  }
  return glow
}

/** A style that sets `--color` as it is, `--ink` for text on it, and `--glow` for use on the dark. */
export function tint(rgb: number = NEUTRAL): Record<string, string> {
  return { '--color': hex(rgb), '--ink': hex(inkOn(rgb)), '--glow': hex(glowOf(rgb)) }
}
