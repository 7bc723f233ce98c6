// How Live shows a value. The units `volume` and `send` are positions of a mixer's fader.

/** Fader position and decibels, joined by straight lines. */
const FADER = [
  [0, -70],
  [0.1, -48],
  [0.2, -34],
  [0.4, -18],
  [1, 6],
] as const

function decibels(position: number): number {
  const upper = FADER.findIndex(([at], i) => i > 0 && position <= at)
  const [[x0, y0], [x1, y1]] = [FADER[upper - 1] ?? FADER[3], FADER[upper] ?? FADER[4]]
  return y0 + ((position - x0) / (x1 - x0)) * (y1 - y0)
}

const NOTES = ['C', 'C♯', 'D', 'D♯', 'E', 'F', 'F♯', 'G', 'G♯', 'A', 'A♯', 'B']

/** The figure at a share of the way from one end's to the other's. Either may be the higher. */
export function along([from, to]: readonly [number, number], curve: string, share: number): number {
  return curve === 'log' ? from * (to / from) ** share : from + (to - from) * share
}

export function displayNumber(value: number, unit: string): number {
  if (unit === 'volume') return decibels(value)
  if (unit === 'send') return decibels(value) - 6
  if (unit === '%') return value * 100
  return unit === 'pan' ? value * 50 : value
}

/** Never "-0.0". */
const fixed = (value: number, places: number): string => Number(value.toFixed(places)).toFixed(places)
const threeDigits = (value: number): string =>
  fixed(value, Math.abs(value) >= 99.95 ? 0 : Math.abs(value) >= 9.995 ? 1 : 2)

export function displayText(value: number, unit: string): string {
  const shown = displayNumber(value, unit)
  const large = Math.abs(shown) >= 999.5
  switch (unit) {
    case 'volume':
    case 'send':
      return value === 0 ? '-inf dB' : `${fixed(shown, 1)} dB`
    case 'dB':
      return `${fixed(shown, 1)} dB`
    case 'Hz':
      return large ? `${threeDigits(shown / 1000)} kHz` : `${threeDigits(shown)} Hz`
    case 'ms':
      return large ? `${threeDigits(shown / 1000)} s` : `${threeDigits(shown)} ms`
    case '%':
      return `${fixed(shown, Math.abs(shown) < 10 ? 1 : 0)} %`
    case 'pan':
      return Math.abs(shown) < 0.5 ? 'C' : `${fixed(Math.abs(shown), 0)}${shown < 0 ? 'L' : 'R'}`
    case 'st':
      return `${shown >= 0.5 ? '+' : ''}${fixed(shown, 0)} st`
    case 'ct':
      return `${fixed(shown, 0)} ct`
    case '°':
      return `${fixed(shown, Math.abs(shown) < 99.95 ? 1 : 0)}°`
    case 'k':
      return large ? `${threeDigits(shown / 1000)}k` : threeDigits(shown)
    case 'ratio':
      return shown >= 1 ? `${threeDigits(shown)} : 1` : `1 : ${threeDigits(1 / shown)}`
    case 'expansion':
      return `1 : ${threeDigits(shown)}`
    case '16ths':
      return `${fixed(shown, 0)}  / 16`
    case 'note':
      return `${NOTES.at(Math.round(shown) % 12)}${Math.floor(Math.round(shown) / 12) - 2}`
    case 'whole':
      return `${fixed(shown, 0)} `
    case 'bpm':
      return fixed(shown, 2)
    default:
      return threeDigits(shown)
  }
}
