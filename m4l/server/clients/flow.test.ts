import { describe, expect, it } from 'vitest'
import { encodeBundle, encodeMessage, type Update } from '../../../protocol/index.ts'
import { heard, openHub } from '../../../test/harness/hub.ts'
import { NETWORK_LIMITS } from './limits.ts'

describe('a moving fader', () => {
  it('reaches Live at once, then every 8 ms, and ends on its last value', () => {
    const { join, engine, clock } = openHub()
    const client = join()
    for (const value of [0.1, 0.2, 0.3]) client.raw('/val1', value)
    client.raw('/val2', 0.9)
    expect(engine.lines()).toEqual(['/val1 0.1', '/val2 0.9'])
    clock.advance(7)
    expect(engine.lines()).toEqual([])
    clock.advance(1)
    expect(engine.lines()).toEqual(['/val1 0.3'])
  })

  it.each([
    ['/mixer/volDefault', null],
    ['/mixer/0/vol', 0.9],
  ])('is never overtaken by %s', (address, value) => {
    const { join, engine, clock } = openHub()
    const client = join()
    for (const position of [0.1, 0.2]) client.raw('/mixer/vol', position)
    client.raw(address, value)
    clock.advance(20)
    expect(engine.lines()).toEqual(['/mixer/vol 0.1', '/mixer/vol 0.2', expect.stringContaining(address)])
  })

  it('ends on its last value even if its sender leaves at once', async () => {
    const { join, engine } = openHub()
    const client = join()
    for (const value of [0.1, 0.2]) client.raw('/val1', value)
    await client.close()
    expect(engine.lines()).toEqual(['/val1 0.1', '/val1 0.2', 'close'])
  })

  it('is sent its text, but not its own value', () => {
    const { join, engine, clock } = openHub()
    const client = join()
    client.raw('/val1', 0.3)
    engine.show(['slotValue', [1], 0.30000001], ['slotText', [1], '30 %'], ['slotValue', [2], 0.7])
    clock.advance(1000)
    expect(heard(client)).toEqual(['/valStr1 30 %', '/val2 0.7'])
  })

  it.each([
    ['lands on a step', [['slotValue', [1], 1]], '/val1 1'],
    ['stays where it was', [], '/val1 0'],
  ])('is put right afterwards when Live %s', (_, updates, correction) => {
    const { join, engine, clock } = openHub()
    const client = join()
    engine.show(['slotValue', [1], 0])
    client.clear()
    client.raw('/val1', 0.4)
    engine.show(...(updates as Update[]))
    clock.advance(499)
    expect(heard(client)).toEqual([])
    clock.advance(1)
    expect(heard(client)).toEqual([correction])
  })

  it('is not pulled back to where its strip stood when last in view', () => {
    const { join, engine, clock } = openHub()
    const client = join()
    client.raw('/mixerView', [0, 8])
    engine.show(['stripVolume', [3], 0.85])
    client.raw('/mixerView', [8, 8])
    client.raw('/mixer/3/vol', 0.5)
    clock.advance(1000)
    expect(client.all('/mixer/3/vol')).toEqual([0.85])
  })

  it('jumps at once on a reset', () => {
    const { join, engine, clock } = openHub()
    const client = join()
    client.raw('/val1', 0.4)
    client.raw('/defaultval1')
    engine.show(['slotValue', [1], 0.85])
    expect(client.value('/val1')).toBe(0.85)
    clock.advance(1000)
    expect(client.all('/val1')).toHaveLength(1)
  })

  it("is not thrown to a track's side when it is the crossfader", () => {
    const { join, engine, clock } = openHub()
    const client = join()
    engine.show(['crossfader', [], 1])
    client.raw('/mixer/crossfader', -0.5)
    clock.advance(1000)
    expect(client.all('/mixer/crossfader')).toEqual([1])
  })
})

describe('state', () => {
  it('leaves at once after a quiet spell, and then once in 10 ms', () => {
    const { join, engine, clock } = openHub()
    const client = join(['batch'])
    for (const tempo of [100, 101, 102]) engine.show(['tempo', [], tempo], ['slotValue', [1], tempo / 200])
    clock.advance(9)
    expect([heard(client), client.packets.length]).toEqual([['/tempo 100', '/val1 0.5'], 1])
    clock.advance(1)
    expect([heard(client), client.packets.length]).toEqual([['/tempo 102', '/val1 0.51'], 2])
  })

  it.each([
    ['ws', 1],
    ['udp', 3],
  ])('shares a bundle with the meters if the client asks, over %s in %i', (transport, packets) => {
    const { join, engine } = openHub()
    const client = join(['batch', 'hs', 'bundle'], { transport })
    engine.show(['windowMeters', [], [0, 1, 1]], ['stripMeter', [], [2, 2]], ['tempo', [], 100])
    expect([client.messages.length, client.packets.length]).toEqual([3, packets])
  })

  it('does not wait once it fills a batch', () => {
    const { join, engine, clock } = openHub()
    const client = join(['batch'])
    engine.show(['tempo', [], 100])
    engine.show(...Array.from({ length: 32 }, (_, i): Update => ['slotName', [i + 1], 'x'.repeat(30)]))
    expect(client.packets).toHaveLength(2)
    clock.advance(10)
    expect([client.packets.length, client.messages.length]).toEqual([3, 33])
  })

  it('waits for a slow client as the newest value of each address, and every event', () => {
    const { join, engine, clock } = openHub()
    const client = join(['batch', 'hs'])
    client.backlog = 1e6
    for (let i = 1; i <= 500; i++) {
      engine.show(['tempo', [], i], ['stripMeter', [], [i, i]])
      if (i % 250 === 0) engine.show(['told', [], `${i}`])
      clock.advance(5)
    }
    expect(heard(client)).toEqual([])
    client.backlog = 0
    clock.advance(10)
    expect(heard(client).sort()).toEqual([
      '/hs/meter [500,500]',
      '/hs/told 250',
      '/hs/told 500',
      '/tempo 500',
    ])
  })

  it('does not pile up for ever behind a client that never reads', () => {
    const { join, engine, hub } = openHub()
    const client = join(['hs'])
    client.backlog = 1e6
    for (let i = 0; i < 9; i++) hub.broadcast(['mappings', [], 'x'.repeat(1024 * 1024)])
    expect([client.closedBy, engine.lines()]).toEqual(['It fell too far behind.', ['close']])
  })

  it('that no datagram could hold is refused, not lost in silence', () => {
    const { join, engine } = openHub()
    const client = join([], { transport: 'udp' })
    engine.show(['grid', [], { left: 0, top: 0, clips: [Array(2048).fill({ s: 1, n: 'x'.repeat(30) })] }])
    expect(client.errors).toEqual([expect.stringMatching(/^\/clips\/grid: too long for UDP/)])
  })
})

describe('several messages in one packet', () => {
  it('run in order from a batch, where a bad one spoils no other', () => {
    const { join, engine } = openHub()
    const client = join()
    client.raw('/batch', {
      '/bCtlPlay': null,
      '/val40': 1,
      '/batch': '{}',
      '/clipLaunch': '[1,2]',
      '/val1': 1,
    })
    expect(engine.lines()).toEqual(['/bCtlPlay', '/clipLaunch [1,2]', '/val1 1'])
    expect(client.errors.map((error) => error.split(':')[0])).toEqual(['/val40', '/batch'])
  })

  it('run at their time tag: at once if it is past, never if it is too far ahead', () => {
    const { join, engine, clock } = openHub()
    const client = join()
    for (const [scene, ahead] of [300, -5000, 100, 11_000, 300].entries()) {
      client.sendPacket(encodeBundle([encodeMessage('/sceneLaunch', scene)], clock.now() + ahead))
    }
    clock.advance(99)
    expect(engine.lines()).toEqual(['/sceneLaunch 1'])
    clock.advance(200)
    expect(engine.lines()).toEqual(['/sceneLaunch 2'])
    clock.advance(20_000)
    expect(engine.lines()).toEqual(['/sceneLaunch 0', '/sceneLaunch 4'])
    expect(client.errors).toEqual(['/sceneLaunch: its time tag is more than 10 s ahead'])
  })
})

describe('the limits', () => {
  it('leave eight tablets free to move ten faders each at 120 Hz', () => {
    const { join, engine, clock } = openHub()
    const tablets = Array.from({ length: 8 }, () => join(['hs']))
    const frames = 120
    for (let frame = 1; frame <= frames; frame++) {
      for (const tablet of tablets) for (let id = 1; id <= 10; id++) tablet.send('move', id, frame / frames)
      clock.advance(1000 / 120)
    }
    // They would outlast any saved-up burst, too.
    expect(10 * 120).toBeLessThan(NETWORK_LIMITS.messagesPerSecond / 2)
    expect(tablets.flatMap(({ errors }) => errors)).toEqual([])
    expect(engine.take()).toHaveLength(8 * 10 * frames)
  })

  it('stop a flood with a few errors, while another client plays on', () => {
    const { join, engine, clock } = openHub()
    const [flood, other] = [join(), join()]
    for (let i = 0; i < 3 * NETWORK_LIMITS.messagesPerSecond; i++) flood.raw('/tapTempo')
    expect(new Set(flood.errors)).toEqual(new Set(['/tapTempo: more than 5000 messages a second']))
    expect(flood.errors).toHaveLength(2 * NETWORK_LIMITS.errorsPerSecond)
    other.raw('/bCtlPlay')
    clock.advance(100)
    flood.raw('/bCtlStop')
    expect(engine.lines().slice(-2)).toEqual(['/bCtlPlay', '/bCtlStop'])
  })

  it('refuse a packet that is too long by its address', () => {
    const client = openHub().join()
    client.raw('/hs/mappings/import', 'x'.repeat(NETWORK_LIMITS.packetBytes))
    expect(client.errors).toEqual([expect.stringMatching(/^\/hs\/mappings\/import: it is longer than/)])
  })

  it('turn away one client too many, with the reason', () => {
    const { attach, hub } = openHub()
    const clients = Array.from({ length: NETWORK_LIMITS.clients + 1 }, () => attach())
    expect(clients.at(-1)?.errors).toEqual(['/syn: the device is full: it serves 64 clients'])
    expect([hub.count, clients.filter(({ closedBy }) => closedBy).length]).toEqual([64, 1])
  })
})
