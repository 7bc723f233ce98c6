import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { expect, it } from 'vitest'
import { generatedSet } from '../../../m4l/sim/sets/generated.ts'
import { connect, openDevice } from '../../harness/index.ts'
import { namedSet, volumeOf } from './set.ts'

it('after the engine restarts, a layout keeps its window and the app plays on', async () => {
  const rig = await openDevice('server', { set: namedSet() })
  const layout = await connect(rig, { transport: 'udp' })
  const app = await connect(rig, { watch: { mixer: [0, 4] } })
  layout.raw('/mixerView', [0, 4])
  await layout.settle()
  await rig.restartEngine()
  await app.until(() => app.all('/ack').length > 1)
  await app.settle()
  const track = app.get('tracks')![1]
  app.send('move', app.get('strip', track)!.volume!, 0.5)
  await layout.until(() => layout.value('/mixer/1/vol') === 0.5)
  expect(rig.live.get(volumeOf(1), 'value')).toBe(0.5)
  expect(app.value('/param1')).toBeUndefined()
})

it('a taken OSC port is reported and waited for, and a client whose port closes is forgotten', async () => {
  const other = createSocket('udp4').bind(0, '127.0.0.1').unref()
  await once(other, 'listening')
  const rig = await openDevice('server', { set: namedSet(), oscPort: other.address().port })
  await expect.poll(() => rig.status()?.notice).toContain(`OSC port ${rig.oscPort} is taken`)
  other.close()
  await expect.poll(() => rig.status()?.notice).not.toContain('OSC port')

  const stays = await connect(rig, { transport: 'udp' })
  const { observers } = rig.stats()
  const leaves = await connect(rig, { transport: 'udp' })
  leaves.raw('/clipView', [0, 0, 4, 4])
  await leaves.settle()
  expect(rig.stats().observers).toBeGreaterThan(observers)
  await leaves.close()
  await expect.poll(() => rig.status()?.clients).toBe(1)
  rig.live.set('live_set', 'tempo', 99)
  await stays.until(() => stays.value('/tempo') === 99)
})

it('while Live is frozen the app is told, and its taps are refused, not played late', async () => {
  const rig = await openDevice('server', { set: namedSet() })
  const app = await connect(rig, { watch: { transport: true } })
  rig.stall('everything')
  await app.until(() => app.get('liveAnswers') === false)
  app.send('play')
  await app.until(() => app.errors.length > 0)
  rig.resume()
  await app.until(() => app.get('liveAnswers'))
  await app.settle()
  expect([app.errors, app.get('playing')]).toEqual([['/bCtlPlay: Live is not answering'], false])
})

it('a large set reaches UDP clients whole, in datagrams that need no splitting', async () => {
  const rig = await openDevice('server', { set: generatedSet(150, 100) })
  for (const flags of [[], ['batch', 'chunkAny', 'col']] as const) {
    const client = await connect(rig, { transport: 'udp', flags: [...flags] })
    client.raw('/requestVisibleTracks')
    client.raw('/requestClipsScenes')
    await client.settle()
    expect(client.json<unknown[]>('/visibleTracks').length).toBeGreaterThan(100)
    expect([client.json<unknown[]>('/clips/scenes').length, client.errors]).toEqual([100, []])
    expect(Math.max(...client.packets.map(({ length }) => length))).toBeLessThanOrEqual(1472)
  }
})
