// Eight tablets, each moving the volumes and pans of five tracks at 120 Hz, a packet for each value.
import { setImmediate, setTimeout } from 'node:timers/promises'
import { mixerPage } from '../pages.ts'
import { connect } from './remote.ts'
import { sharedNow } from './samples.ts'

export interface CrowdReport {
  /** The last positions of volume and pan, by track. */
  last: number[][]
  lastSentAt: number
  /** How far this process itself fell short of its rate, in per cent. */
  shortfall: number
  errors: string[]
}

const [TABLETS, TRACKS_EACH, HERTZ] = [8, 5, 120]
const [url = '', seconds] = process.argv.slice(2)
const errors: string[] = []
process.on('disconnect', () => process.exit())

const tablets = await Promise.all(
  Array.from({ length: TABLETS }, (_, index) => connect(url, mixerPage(index * TRACKS_EACH))),
)
const strips = tablets.flatMap(({ client }, index) => {
  client.onUpdate(([name, , text]) => void (name === 'error' && errors.push(String(text))))
  return (client.get('tracks') ?? []).slice(index * TRACKS_EACH, (index + 1) * TRACKS_EACH).map((track) => {
    const { volume = 0, pan = 0 } = client.get('strip', track) ?? {}
    return { client, faders: [volume, pan] }
  })
})
const touch = (down: boolean): void =>
  strips.forEach(({ client, faders }) => faders.forEach((id) => client.send('touch', id, down)))

const ticks = Number(seconds) * HERTZ
const began = sharedNow()
let last: number[][] = []
touch(true)
for (let tick = 0; tick < ticks; tick++) {
  const early = began + (tick * 1000) / HERTZ - sharedNow()
  await (early > 0 ? setTimeout(early) : setImmediate())
  last = strips.map(({ client, faders }, strip) =>
    faders.map((id, fader) => {
      const position = ((tick * 3 + strip * 17 + fader * 400) % 1024) / 1024
      client.send('move', id, position)
      return position
    }),
  )
}
const lastSentAt = sharedNow()
touch(false)
await Promise.all(tablets.map(({ sync }) => sync()))
const shortfall = Math.max(0, 100 - (100_000 * Number(seconds)) / (lastSentAt - began))
process.send?.({ last, lastSentAt, shortfall, errors } satisfies CrowdReport)
