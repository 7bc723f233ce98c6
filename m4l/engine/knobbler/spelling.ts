// How the standard API writes names and colours.

export const EMPTY_NAME = '- - -'
export const EMPTY_COLOR = 0x990000

export const hex = (color: number): string => (color & 0xffffff).toString(16).padStart(6, '0')
export const upperHex = (color: number): string => hex(color).toUpperCase()

/** From 32 characters on, the first 30 and an ellipsis; never half of an emoji. */
export function shortName(name: string): string {
  return name.length < 32 ? name : `${name.slice(0, 30).replace(/[\ud800-\udbff]$/, '')}…`
}
