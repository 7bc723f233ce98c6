// Where the server listens and keeps its files.
import { homedir } from 'node:os'
import { join } from 'node:path'

export interface Settings {
  /** Undefined for every interface. */
  host: string | undefined
  port: number
  httpsPort: number
  oscPort: number
  dataDir: string
}

export const DEFAULT_PORTS = { port: 7346, httpsPort: 7347, oscPort: 2346 } as const

function userFolder(env: NodeJS.ProcessEnv): string {
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Handspan')
  if (process.platform === 'win32')
    return join(env.APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Handspan')
  return join(env.XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'handspan')
}

export function readSettings(env: NodeJS.ProcessEnv, log: (text: string) => void): Settings {
  function port(variable: string, usual: number): number {
    const number = Number(env[variable] || usual)
    if (Number.isInteger(number) && number >= 1 && number <= 65_535) return number
    log(`${variable} is not a port from 1 to 65535, so ${usual} is used.`)
    return usual
  }
  return {
    host: env.HANDSPAN_HOST || undefined,
    port: port('HANDSPAN_PORT', DEFAULT_PORTS.port),
    httpsPort: port('HANDSPAN_HTTPS_PORT', DEFAULT_PORTS.httpsPort),
    oscPort: port('HANDSPAN_OSC_PORT', DEFAULT_PORTS.oscPort),
    dataDir: env.HANDSPAN_DATA_DIR || userFolder(env),
  }
}
