import { describe, expect, it } from 'vitest'
import { encodeBundle, encodeMessage } from '../../../protocol/index.ts'
import { openHub } from '../../../test/harness/hub.ts'
import { RECEIPT_FRAMES } from './engine-link.ts'
import { NETWORK_LIMITS } from './limits.ts'

/** A hub whose frames Max has stopped taking. `catchUp` gives what then follows. */
function behindLive() {
  const rig = openHub()
  const { engine, clock } = rig
  const [client, other] = [rig.join(['hs']), rig.join(['hs'])]
  engine.answersPings = false
  for (let i = 0; i < 100; i++) {
    other.send('move', 999, i / 100)
    clock.advance(8)
  }
  const queuedInMax = engine.lines().length
  function catchUp() {
    engine.answersPings = true
    engine.say({ type: 'pong' })
    return engine.lines().filter((line) => !line.includes('999'))
  }
  return { ...rig, client, other, queuedInMax, catchUp }
}

describe('while Live is behind', () => {
  it('only a few frames wait in Max', () => {
    expect(behindLive().queuedInMax).toBeLessThanOrEqual(2 * RECEIPT_FRAMES)
  })

  it('only the newest value of each target waits, and none passes a tap', () => {
    const { client, clock, catchUp } = behindLive()
    for (const value of [0.1, 0.2, 0.3, 0.4]) {
      client.send('move', 1, value)
      client.raw('/hs/set', { path: ['Bass', 'Volume'], value })
      client.raw('/hs/set', { path: ['Keys', 'Volume'], value })
      if (value === 0.2) client.send('play')
      clock.advance(10)
    }
    const values = (value: number) => [
      `/hs/move/1 ${value}`,
      ...['Bass', 'Keys'].map((track) => `/hs/set {"path":["${track}","Volume"],"value":${value}}`),
    ]
    expect(catchUp()).toEqual([...values(0.2), '/bCtlPlay', ...values(0.4)])
  })

  it('a tap expires and is refused, while a release and the last watch still arrive', () => {
    const { client, clock, catchUp } = behindLive()
    client.send('sceneLaunch', 1)
    client.send('slotTouch', 1, false)
    client.send('watch', [{ topic: 'cues' }])
    client.send('watch', [])
    clock.advance(6000)
    expect(client.errors).toEqual(['/sceneLaunch: Live was not answering'])
    expect(catchUp()).toEqual(['/hs/slot/1/touch false', '/hs/watch []'])
  })

  it("one client's taps are bounded, and cost neither its release nor another's tap", () => {
    const { client, other, catchUp } = behindLive()
    for (let i = 0; i < NETWORK_LIMITS.waitingCommands + 100; i++) client.raw('/tapTempo')
    client.send('slotTouch', 1, false)
    other.send('play')
    const lines = catchUp()
    expect(client.errors[0]).toBe('/tapTempo: Live is too far behind')
    expect(lines.splice(-2)).toEqual(['/hs/slot/1/touch false', '/bCtlPlay'])
    expect(lines).toHaveLength(NETWORK_LIMITS.waitingCommands)
  })

  it('a client that piles up what cannot be refused is dropped', () => {
    const { client } = behindLive()
    for (let i = 0; i <= 2 * NETWORK_LIMITS.waitingCommands; i++) client.raw('/hs/slot/1/touch', 0)
    expect(client.closedBy).toBe('It sent more than Live could take.')
  })

  it('clients that come and go leave nothing to do', async () => {
    const { attach, catchUp } = behindLive()
    for (let i = 0; i < 50; i++) {
      const passing = attach(['hs'])
      passing.hello([])
      await passing.close()
    }
    expect(catchUp()).toEqual([])
  })
})

it.each([
  ['alone', encodeMessage('/hs/slot/1/touch', 0)],
  ['in a bundle', encodeBundle([encodeMessage('/tapTempo', null), encodeMessage('/hs/slot/1/touch', 0)])],
  ['in a batch', encodeMessage('/batch', '{"/tapTempo":null,"/hs/slot/1/touch":0}')],
])('a release %s passes the limit on messages, once', (_, release) => {
  const { join, engine } = openHub()
  const client = join(['hs'])
  client.send('slotTouch', 1, true)
  for (let i = 0; i < 2 * NETWORK_LIMITS.messagesPerSecond; i++) client.raw('/val1', 0.5)
  client.raw('/hs/slot/2/touch', 1)
  client.sendPacket(release)
  client.sendPacket(release)
  expect(engine.lines().filter((line) => !line.startsWith('/val1'))).toEqual([
    '/hs/slot/1/touch true',
    '/hs/slot/1/touch false',
  ])
})
