// The timed rows that need no browser.
import { once } from 'node:events'
import { setTimeout } from 'node:timers/promises'
import { WebSocket } from 'ws'
import { residentMegabytes } from '../memory.ts'
import { mixerPage } from '../pages.ts'
import type { Figures } from '../rows.ts'
import type { CrowdReport } from './crowd-process.ts'
import { connect } from './remote.ts'
import { ask, onWrite, startEcho, type Rig } from './rig.ts'
import { repeat, sharedNow, summary } from './samples.ts'

const SAMPLES = 300
/** The server sends the first change after a quiet spell at once, and gathers those within 10 ms of it. */
const APART_MS = 12
const CROWD_SECONDS = 30
/** The precision of a 32-bit float near 1, as OSC and Live have. Successive values differ 25,000 times more. */
const FLOAT_STEP = 2 ** -23

/** Each sample is followed by one of the echo, so that both meet the same load. */
export async function changeToWire(rig: Rig): Promise<Figures> {
  const { client, next, close } = await connect(rig.url, mixerPage())
  rig.defer(close)
  const echo = new WebSocket(await startEcho(rig))
  rig.defer(() => echo.terminate())
  await once(echo, 'open')
  const volume = client.get('strip', client.get('tracks')?.[0] ?? 0)?.volume
  const time = async (cause: () => void, effect: Promise<unknown>): Promise<number> => {
    await setTimeout(APART_MS)
    const began = sharedNow()
    cause()
    await effect
    return sharedNow() - began
  }
  const echoes: number[] = []
  const samples = await repeat(SAMPLES, async (index) => {
    echoes.push(await time(() => echo.send(new Uint8Array(32)), once(echo, 'message')))
    return time(
      () => rig.live.set('live_set tracks 0 mixer_device volume', 'value', index / SAMPLES),
      next(([name, [id]]) => name === 'level' && id === volume),
    )
  })
  return { ...summary(samples), ...summary(echoes, ', echo') }
}

export async function crowd(rig: Rig): Promise<Figures> {
  let lastWriteAt = NaN
  const memory: number[] = []
  onWrite(rig, (at) => (lastWriteAt = at))
  const sampling = setInterval(() => lastWriteAt && memory.push(residentMegabytes(rig.serverPid)), 500)
  rig.defer(() => clearInterval(sampling))
  const report = await ask<CrowdReport>(rig, 'crowd-process.ts', [rig.url, String(CROWD_SECONDS)], 300_000)
  if (report.errors[0]) throw new Error(`The device refused: ${report.errors[0]}`)
  const wrong = report.last.flatMap(([volume = NaN, pan = NaN], track) =>
    Object.entries({ volume, panning: 2 * pan - 1 }).filter(([fader, value]) => {
      const held = rig.live.get(`live_set tracks ${track} mixer_device ${fader}`, 'value')
      return !(Math.abs(Number(held) - value) <= FLOAT_STEP)
    }),
  )
  const third = Math.floor(memory.length / 3)
  return {
    '% under 120 Hz': report.shortfall,
    'ms of backlog': lastWriteAt - report.lastSentAt,
    'final values wrong': wrong.length,
    'MB in the server': Math.max(...memory),
    'MB more in the last third': Math.max(...memory.slice(-third)) - Math.max(...memory.slice(0, -third)),
  }
}
