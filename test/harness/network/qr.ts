// Reads a QR code as a camera would, without the library that drew it. Versions 2 to 4, level L, bytes.
const MASKS: ((x: number, y: number) => number)[] = [
  (x, y) => (x + y) % 2,
  (_, y) => y % 2,
  (x) => x % 3,
  (x, y) => (x + y) % 3,
  (x, y) => (Math.floor(x / 3) + Math.floor(y / 2)) % 2,
  (x, y) => ((x * y) % 2) + ((x * y) % 3),
  (x, y) => (((x * y) % 2) + ((x * y) % 3)) % 2,
  (x, y) => (((x + y) % 2) + ((x * y) % 3)) % 2,
]

export function scan(rows: string[]): string {
  const side = rows.length
  const mask = MASKS[parseInt(rows[8]!.slice(2, 5), 2) ^ 0b101]!
  const isPattern = (x: number, y: number) =>
    y === 6 ||
    (y < 9 && (x < 9 || x >= side - 8)) ||
    (x < 9 && y >= side - 8) ||
    (Math.abs(x - (side - 7)) <= 2 && Math.abs(y - (side - 7)) <= 2)
  let bits = ''
  for (let right = side - 1, upwards = true; right > 0; right -= 2, upwards = !upwards) {
    if (right === 6) right--
    for (let step = 0; step < side; step++) {
      const y = upwards ? side - 1 - step : step
      for (const x of [right, right - 1])
        if (!isPattern(x, y)) bits += Number(rows[y]![x]) ^ Number(mask(x, y) === 0)
    }
  }
  const byte = (index: number) => parseInt(bits.slice(4 + 8 * index, 12 + 8 * index), 2)
  return String.fromCharCode(...Array.from({ length: byte(0) }, (_, index) => byte(index + 1)))
}
