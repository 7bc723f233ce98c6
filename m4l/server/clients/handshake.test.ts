import { describe, expect, it } from 'vitest'
import { encodeBundle, encodeMessage, NO_RULES } from '../../../protocol/index.ts'
import { heard, openHub } from '../../../test/harness/hub.ts'

const ACK = '/ack 68 mxr mkMap swap pos focus b2a prog'
const CHOICES = '{"epoch":"a","made":{}}'

describe('shaking hands', () => {
  it('is answered by /ack and /sendState before any state', () => {
    const { attach, engine } = openHub()
    const client = attach(['prog'])
    client.hello()
    expect(heard(client)).toEqual([ACK, '/sendState 1', '/deviceVersion Handspan-v68'])
    expect(engine.take()).toMatchObject([{ type: 'open', profile: { knobbler: true, progress: true } }])
  })

  it('as the app does never has the Knobbler4 state read', () => {
    const { attach, engine } = openHub()
    const app = attach(['hs'])
    app.send('heartbeat', 1)
    app.hello({ transport: true })
    expect(engine.take()).toMatchObject([{ profile: { knobbler: false } }, { command: { name: 'watch' } }])
    expect([app.get('liveAnswers'), app.get('rules')]).toEqual([true, NO_RULES])
  })

  it('with its choices before its watch is spared that too', () => {
    const { attach, engine } = openHub()
    const app = attach(['hs'])
    app.sendPacket(
      encodeBundle([
        encodeMessage('/syn', '1 hs'),
        encodeMessage('/hs/choose', CHOICES),
        encodeMessage('/hs/watch', '[]'),
      ]),
    )
    expect(engine.take()).toMatchObject([
      { profile: { knobbler: false } },
      { command: { name: 'choose' } },
      { command: { name: 'watch' } },
    ])
  })

  it('names the same holder for each connection of a tablet, of this computer and of a UDP address', () => {
    const { attach, engine } = openHub()
    const peers = [
      { tablet: '3', address: '10.0.0.5' },
      { tablet: '3', address: '10.0.0.6', transport: 'http' },
      { address: '127.0.0.1' },
      { address: '::1' },
      { transport: 'udp' },
    ] as const
    for (const peer of peers) attach([], peer).hello()
    expect(engine.take()).toMatchObject(
      ['tablet 3', 'tablet 3', 'computer', 'computer', 'udp 127.0.0.1'].map((holder) => ({
        profile: { holder },
      })),
    )
  })

  it('is not needed: a layout gets state and follows the current parameter from its first message', () => {
    const { attach, engine } = openHub()
    attach().raw('/val1', 0.5)
    expect(engine.lines()).toEqual(['open', '/currentParam/show', '/val1 0.5'])
  })

  it('again lets no state from before the new /ack through', () => {
    const { join, engine, clock } = openHub()
    const client = join()
    engine.show(['tempo', [], 100])
    engine.show(['tempo', [], 101])
    client.hello()
    engine.show(['tempo', [], 102])
    clock.advance(50)
    expect(client.all('/tempo')).toEqual([100])
    expect(engine.lines()).toEqual(['open', 'close'])
  })

  it('leaves the flags to a later /ping, unless that is bare', () => {
    const { join, engine } = openHub()
    const client = join()
    client.raw('/ping', '1.0 prog')
    client.raw('/ping')
    expect(client.all('/pong')).toEqual([ACK.slice(5), ACK.slice(5)])
    expect(engine.take()).toMatchObject([{ type: 'profile', profile: { progress: true } }])
  })
})

describe('a client without flags', () => {
  it('gets older spellings too, and nothing that it did not name', () => {
    const { join, engine } = openHub()
    const client = join()
    engine.show(['deviceOn', [], true], ['tracks', [], [1]], ['told', [], 'Mapped'], ['clipProgress', [], []])
    expect(heard(client)).toEqual(['/bOnOff 1', '/bval0 1'])
  })

  it('is answered when it asks under /hs/', () => {
    const { join, engine } = openHub()
    const client = join()
    client.raw('/hs/get', ['Bass', 'Volume'])
    client.raw('/bCtlPlay')
    engine.show(['namedValue', [], { path: ['Bass', 'Volume'], value: 0.85, text: '0.0 dB' }])
    expect(client.json('/hs/value')).toMatchObject({ value: 0.85 })
  })
})

describe('when the engine restarts', () => {
  it('a layout keeps its windows, and nothing that it did is done again', () => {
    const { join, engine } = openHub()
    const client = join()
    for (const left of [0, 4]) client.raw('/mixerView', [left, 8])
    client.raw('/currentParam/show')
    client.raw('/currentParam/hide')
    client.raw('/sceneLaunch', 0)
    engine.take()
    engine.say({ type: 'hello' })
    expect(engine.lines()).toEqual(['open', '/mixerView [4,8]', '/currentParam/hide'])
  })

  it("the app's old ids move nothing until it has watched again", () => {
    const { attach, engine } = openHub()
    const app = attach(['hs'])
    app.sendPacket(encodeBundle([encodeMessage('/syn', '1 hs'), encodeMessage('/hs/watch', '{}')]))
    engine.take()
    engine.say({ type: 'hello' })
    expect(app.all('/ack')).toHaveLength(2)
    app.send('move', 7, 0.5)
    expect(engine.take()).toMatchObject([{ type: 'open', profile: { knobbler: false } }])
    app.send('watch', {})
    app.send('move', 8, 0.5)
    expect(engine.lines()).toEqual(['/hs/watch {}', '/hs/move/8 0.5'])
  })

  it("the app's choices and watch get through, in that order", () => {
    const { attach, engine } = openHub()
    const app = attach(['hs'])
    app.sendPacket(encodeBundle([encodeMessage('/syn', '1 hs'), encodeMessage('/hs/watch', '[]')]))
    engine.take()
    engine.say({ type: 'hello' })
    expect(app.all('/ack')).toHaveLength(2)
    app.raw('/hs/choose', CHOICES)
    app.send('watch', [])
    expect(engine.lines()).toEqual(['open', `/hs/choose ${CHOICES}`, '/hs/watch []'])
  })

  it('it is told the newest rules that it may have missed', () => {
    const { hub, engine } = openHub({ greeted: false })
    hub.setHolderRules('tablet 1', NO_RULES)
    hub.setHolderRules('tablet 1', null)
    engine.say({ type: 'hello' })
    expect(engine.take()).toEqual([{ type: 'rules', holder: 'tablet 1', rules: null }])
  })

  it('a client that came before it is served once it is there', () => {
    const { attach, engine } = openHub({ greeted: false })
    const client = attach()
    client.hello()
    client.raw('/bCtlPlay')
    client.raw('/hs/sync', 5)
    expect(client.errors).toEqual(['/bCtlPlay: Live is not answering'])
    engine.take()
    engine.say({ type: 'hello' })
    expect(engine.lines()).toEqual(['open', '/hs/sync 5'])
  })
})

describe('the link to Live', () => {
  it('carries nothing while nobody is connected', async () => {
    const { join, engine, clock } = openHub()
    await join().close()
    expect(engine.lines()).toEqual(['close'])
    clock.advance(60_000)
    expect(engine.heard).toEqual([])
  })

  it('asks to start over after damage, but not without pause', () => {
    const { join, hub, engine, clock } = openHub()
    join()
    for (let i = 0; i < 5; i++) {
      hub.fromEngine([1, 2])
      clock.advance(0)
      engine.say({ type: 'hello' })
    }
    expect(engine.lines().filter((line) => line === 'hello')).toHaveLength(1)
  })

  it('says when Live is silent, saves up no tap, and still lets a finger lift', () => {
    const { join, engine, clock, panel } = openHub()
    const app = join(['hs'])
    engine.answersPings = false
    clock.advance(4100)
    expect([app.get('liveAnswers'), panel.liveSilent]).toEqual([false, true])
    app.send('sceneLaunch', 1)
    app.send('slotTouch', 1, false)
    expect(app.errors).toEqual(['/sceneLaunch: Live is not answering'])
    engine.answersPings = true
    clock.advance(1100)
    expect([app.get('liveAnswers'), panel.liveSilent]).toEqual([true, false])
    expect(engine.lines()).toEqual(['/hs/slot/1/touch false'])
  })
})

describe('a client is cut off', () => {
  it('soon after its heartbeat stops, but never for silence alone', () => {
    const { join, clock, hub } = openHub()
    const [app, script] = [join(['hs']), join()]
    for (let beat = 0; beat < 10; beat++) {
      app.send('heartbeat', beat)
      clock.advance(1900)
    }
    expect(app.closedBy).toBeUndefined()
    clock.advance(400)
    expect([app.closedBy, script.closedBy, hub.count]).toEqual(['Its heartbeat stopped.', undefined, 1])
  })

  it('when it sends our probe back, until its next /connect', () => {
    const { join, engine } = openHub()
    const mirror = join([], { redirect: () => undefined })
    mirror.raw('/loop', 1)
    expect(engine.lines()).toEqual([])
    mirror.raw('/loop')
    mirror.raw('/metronome', 0)
    mirror.raw('/ping')
    expect([engine.lines(), heard(mirror)]).toEqual([['close'], []])
    mirror.raw('/connect', '127.0.0.1:9000')
    expect([engine.lines()[0], heard(mirror)[0]]).toEqual(['open', '/loop'])
  })
})

describe('the monitor', () => {
  it("shows other clients' traffic both ways, without the secrets of Setup", () => {
    const { join, engine, clock } = openHub()
    const [monitor, other] = [join(['hs']), join()]
    monitor.send('monitor', true)
    other.raw('/batch', { '/val1': 0.5, '/hs/udp/deny': '10.0.0.1' })
    engine.show(['slotText', [1], '50 %'])
    clock.advance(50)
    expect(monitor.json('/hs/traffic')).toMatchObject([
      { client: '2 ws 127.0.0.1', direction: 'in', address: '/val1', value: 0.5 },
      { address: '/hs/udp/deny', value: null },
      { direction: 'out', address: '/valStr1', value: '50 %' },
    ])
  })

  it('is not for a tablet', () => {
    const { join, clock } = openHub()
    const tablet = join(['hs'], { local: false })
    tablet.send('monitor', true)
    join().raw('/val1', 0.5)
    clock.advance(50)
    expect(heard(tablet)).toEqual(["/error /hs/monitor: only a client on the device's computer may"])
  })
})
