import { expect, onTestFinished, test } from 'vitest'
import { clip, cue, scene, times, track } from '../../m4l/sim/sets/builders.ts'
import { decodePacket, type GridCell } from '../../protocol/index.ts'
import { ALL_FLAGS, openScenario, startServer, type AddressClient } from '../harness/index.ts'
import * as s from '../harness/studio.ts'

/** Long enough for its lists to go in chunks, and with names that are longer in bytes than in units. */
function longSet() {
  const set = s.studioSet()
  const name = (i: number) => `Spur "${i}" 日本語 🎹`
  set.tracks?.push(...times(24, (i) => track(name(i), { clips: times(6, (row) => clip(name(row))) })))
  set.scenes?.push(...times(40, (i) => scene(name(i), i % 2 ? { color: s.TEAL } : {})))
  set.cue_points?.push(...times(30, (i) => cue(name(i), 64 + i)))
  return set
}

/** What a client knows in the end, with the grid's updates applied as it would apply them. */
function picture(client: AddressClient, heard: AddressClient['connection']['messages']) {
  let grid = { left: 0, top: 0, clips: [] as GridCell[][] }
  for (const { address, value } of heard) {
    if (address === '/clips/grid') grid = JSON.parse(String(value))
    if (address !== '/clips/update') continue
    for (const { t, sc, ...cell } of JSON.parse(String(value)))
      grid.clips[sc - grid.top]![t - grid.left] = cell
  }
  // Only a client that names `hs` or `prog` is sent the first two; the others are in the grid.
  const apart = /^\/(hs\/|clips\/(progress|grid|update))/
  const addresses = [...client.connection.values.keys()].filter((address) => !apart.test(address))
  // A fraction has 32 bits as an OSC float, and more in a batch.
  const narrowed = (value: unknown) => (typeof value === 'number' ? Math.fround(value) : value)
  return {
    grid,
    ...Object.fromEntries(addresses.map((address) => [address, narrowed(client.value(address))])),
  }
}

/** A fader's own value is not sent back to it: it stays where the finger put it. */
function move(client: AddressClient, address: string, value: number) {
  client.connection.values.set(address, value)
  return client.send(address, value)
}

test.each([0, 1])(
  'on UDP, a client with no flags and one with all end with the same state (seed %i)',
  async (seed) => {
    const server = await startServer()
    onTestFinished(() => server.close())
    const context = await openScenario(server, seed)
    await context.reopen(longSet())
    const clients = [
      await context.knobbler({ transport: 'udp', flags: [] }),
      await context.knobbler({ transport: 'udp', flags: ALL_FLAGS }),
    ]
    const [plain, flagged] = clients as [AddressClient, AddressClient]
    const logs = clients.map(({ connection }) => {
      const heard: typeof connection.messages = []
      connection.typed.onMessage((address, value) => heard.push({ address, value }))
      return heard
    })
    const forms = (client: AddressClient) =>
      client.connection.packets.flatMap((packet) => decodePacket(packet).map(({ address }) => address))
    expect(forms(flagged)).toEqual(expect.arrayContaining(['/batch', '/columnar/chunk']))
    expect(forms(plain).filter((address) => /^\/(batch|columnar)/.test(address))).toEqual([])

    for (const client of clients) {
      await client.send('/mixerView', [0, 8])
      await client.send('/clipView', [0, 0, 9, 6])
      await client.send('/currentParam/show')
      await client.send('/mixerMeters', 1)
    }
    await context.click(s.FREQUENCY)
    await plain.send('/val1', 0.5)
    await flagged.send('/mkMap2', '/mixer/5/vol')
    await flagged.send('/xyJoin1')
    await context.pass(500)
    await move(flagged, '/val1', 0.3)
    await move(plain, '/val2', 0.61)
    await plain.send('/shortcut1Map')
    await flagged.send('/sceneLaunch', 0)
    await plain.send('/mixer/4/toggleSolo')
    await move(flagged, '/mixer/3/pan', -0.37)
    await plain.send('/clipsUpdate', [{ t: 3, sc: 1, n: 'Größe \\ "2" 🎸' }])
    await flagged.send('/sceneRename', [5, '007'])
    await context.set(s.DRUMS, 'fold_state', 1)
    await context.call(s.SONG, 'move_track', 9, 7)
    await context.select(s.SPACE)
    await move(plain, '/bval1', 0.77)
    await flagged.send('/tempo', 97.3)
    await plain.send('/clipLaunch', [1, 1])
    await context.call(s.SONG, 'delete_scene', 3)
    await context.pass(3000)
    await flagged.send('/clipDelete', [6, 2])
    await plain.send('/bCtlStop')

    const end = picture(plain, logs[0]!)
    expect(picture(flagged, logs[1]!)).toEqual(end)
    const late = await context.knobbler()
    await late.send('/clipView', [0, 0, 9, 6])
    expect(end.grid).toEqual(late.value('/clips/grid'))
    plain.shows({ '/val1': 0.3, '/tempo': 97.3, '/mixer/1/pan': -0.37, '/mixer/2/solo': 1 })
  },
)
