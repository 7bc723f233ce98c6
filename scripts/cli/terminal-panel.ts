// What the device's panel shows, as lines for a terminal.
import type { PanelStatus } from '../../m4l/link/panel.ts'

const QUIET_MODULES = 4
const HALF_BLOCKS = [' ', '▄', '▀', '█']

/** Only what has changed since `before`. */
export function news(before: PanelStatus | undefined, status: PanelStatus): string[] {
  const changed = (key: keyof PanelStatus): boolean => String(before?.[key] ?? '') !== String(status[key])
  const { serving, qr, addresses, code, notice, asking, clients } = status
  const lines: string[] = []
  if (serving && (changed('serving') || changed('qr') || changed('addresses'))) {
    lines.push(...qrLines(qr))
    if (addresses[0]) lines.push(`Scan the code with a tablet, or open ${addresses.join(' or ')}`)
    if (addresses[1]) lines.push('Type a and Enter to put the next address in the code.')
  }
  if (code && changed('code')) lines.push(`Pairing code: ${code}`)
  if (notice && changed('notice')) lines.push(notice)
  if (!serving && notice?.includes('is taken') && changed('notice'))
    lines.push('To use another port, start with --port N.')
  if (asking && changed('asking')) lines.push(`${asking} wants to control Live over OSC. Allow it? (y/n)`)
  if (before && changed('clients')) lines.push(`${clients} connected`)
  return lines
}

/** Two rows to a line. Light modules are the ink, so that it also scans without colours on a dark terminal. */
export function qrLines(rows: string[]): string[] {
  if (rows.length === 0) return []
  const side = rows.length + 2 * QUIET_MODULES
  const light = (row: number, column: number): number =>
    Number(rows[row - QUIET_MODULES]?.[column - QUIET_MODULES] !== '1')
  return Array.from({ length: Math.ceil(side / 2) }, (_, line) => {
    const cells = Array.from(
      { length: side },
      (_, x) => HALF_BLOCKS[2 * light(2 * line, x) + light(2 * line + 1, x)],
    )
    return process.stdout.isTTY ? `\x1b[97;40m${cells.join('')}\x1b[0m` : cells.join('')
  })
}
