import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { encodeMessage } from '../../../protocol/index.ts'
import { joinPackets } from '../../../protocol/wire/packet-stream.ts'
import { APP_FLAGS, TestClient, type Rig } from '../../harness/index.ts'
import { COMPUTER, hasNamespaces, TABLET } from '../../harness/network/lan.ts'
import { useVenue } from '../../harness/network/venue.ts'
import { idOf, managementOf, scanPanel, type Visitor } from '../../harness/network/visitor.ts'

const venue = useVenue()
let rig: Rig
let authority: string
const tempo = () => rig.live.get('live_set', 'tempo')
const SET_TEMPO = joinPackets([encodeMessage('/tempo', 33, true)])

beforeAll(async () => {
  rig = await venue.openRig()
  authority = await venue.owner(rig).authority()
})
afterAll(() => rig.close())

describe.each(['HTTP', 'HTTPS'])('over %s', (scheme) => {
  const using = (visitor: Visitor) =>
    Object.assign(visitor, { trusts: scheme === 'HTTPS' ? authority : undefined })
  const pairedTablet = () => using(venue.stranger(rig)).scan()

  async function expectShutOut(visitor: Visitor, status: number, headers: Record<string, string> = {}) {
    const before = tempo()
    const owner = await venue.owner(rig).connect({ over: 'http' })
    for (const over of ['ws', 'http'])
      await expect(visitor.connect({ over, headers })).rejects.toThrow(String(status))
    // Not even with the id of somebody else's open line.
    expect((await visitor.fetch(owner.postPath, { headers, body: SET_TEMPO })).status).toBe(status)
    for (const path of [
      '/handspan.crt',
      '/handspan.mobileconfig',
      `/handover?to=http://localhost:${rig.port}`,
    ])
      expect((await visitor.fetch(path, { headers })).status, path).toBe(status)

    const open = await Promise.all([
      ...['/', '/health', '/manifest.webmanifest', '/p/wrong'].map((path) =>
        visitor.fetch(path, { headers }),
      ),
      visitor.fetch('/session', { headers, body: JSON.stringify({ key: visitor.cookie.split('=')[1] }) }),
    ])
    expect(JSON.stringify(open)).not.toMatch(/set-cookie|key=|"paired\\":true/)
    await owner.settle()
    expect(tempo()).toBe(before)
  }

  test.each(['ws', 'http'])('a paired tablet plays by %s', async (over) => {
    const client = await (await pairedTablet()).connect({ over })
    const wanted = Number(tempo()) + 1
    client.send('tempo', wanted)
    await client.settle()
    expect(tempo()).toBe(wanted)
  })

  test('a stranger sees nothing of the set and changes nothing', async () => {
    await expectShutOut(using(venue.stranger(rig)), 401)
    await expectShutOut(Object.assign(using(venue.stranger(rig)), { cookie: 'handspan=made-up' }), 401)
  })

  test('a stranger does not pass for this computer by saying so', async () => {
    await expectShutOut(using(venue.stranger(rig)), 401, {
      host: 'localhost',
      'x-forwarded-for': '127.0.0.1',
    })
  })

  test('unpairing ends a tablet’s connections at once, and neither its key nor the old codes work', async () => {
    const [url, code] = [scanPanel(rig), rig.status()!.code]
    const tablet = await pairedTablet()
    const [socket, stream] = [await tablet.connect(), await tablet.connect({ over: 'http' })]
    const owner = await venue.owner(rig).connect()
    const id = idOf(socket)
    owner.send('revokeTablet', id, null)
    await owner.until(() => socket.closedBy && stream.closedBy)
    await owner.until(() => managementOf(owner).tablets.every((other) => other.id !== id))
    expect((await tablet.fetch(stream.postPath, { body: SET_TEMPO })).status).toBe(401)
    await tablet.scan(url)
    expect((await tablet.type(code)).status).toBe(403)
    await expectShutOut(tablet, 401)
    await expect.poll(() => scanPanel(rig).href).not.toBe(url.href)
  })

  test.each([
    { origin: 'https://example.com' },
    { origin: 'null' },
    { origin: 'http://localhost:1' },
    { host: 'rebound.example.com' },
    { host: 'localhost@example.com' },
  ])('a web site gets nowhere through a browser that is let in: %o', async (headers) => {
    for (const browser of [await pairedTablet(), using(venue.owner(rig))]) {
      await expectShutOut(browser, 403, headers)
      const body = JSON.stringify({ code: rig.status()!.code })
      expect((await browser.fetch('/pair', { headers, body })).status).toBe(403)
    }
  })

  test('one tablet cannot speak on another’s line', async () => {
    const victim = await (await pairedTablet()).connect({ over: 'http' })
    expect((await (await pairedTablet()).fetch(victim.postPath, { body: SET_TEMPO })).status).toBe(410)
  })

  test('the app may run only its own scripts, and no site may frame it', async () => {
    const { headers } = await using(venue.stranger(rig)).fetch('/')
    expect(headers['content-security-policy']).toMatch(
      /default-src 'none'; script-src 'self';.*frame-ancestors 'none'/,
    )
    expect(headers['content-security-policy']).not.toMatch(/unsafe|\*/)
    expect(headers).not.toHaveProperty('strict-transport-security')
  })
})

describe.skipIf(!hasNamespaces)('from another host', () => {
  async function udpClient() {
    const socket = await venue.lan!.tablet.bindUdp()
    const client = new TestClient(APP_FLAGS)
    socket.on('message', (packet) => client.receive(packet))
    client.line = { send: (packet) => socket.send(packet, rig.oscPort, COMPUTER), close: async () => {} }
    onTestFinished(() => void socket.close())
    return { client, port: socket.address().port }
  }

  test('a UDP client gets nothing until one tap allows it, and nothing after it is shut out', async () => {
    const { client } = await udpClient()
    const before = tempo()
    client.hello()
    client.send('tempo', 44)
    await expect.poll(() => rig.panel.text()).toContain(`${TABLET} wants to control Live`)
    expect([client.packets.length, tempo()]).toEqual([0, before])

    rig.panel.click('Allow')
    await expect.poll(() => rig.status()!.asking).toBe('')
    client.hello({})
    client.send('tempo', 45)
    client.send('watchSetup', true)
    await client.settle()
    expect(tempo()).toBe(45)
    expect(client.errors).toEqual(['/hs/setup/watch: Setup is not open to UDP clients'])

    const tablet = await (await venue.stranger(rig).scan()).connect()
    tablet.send('denyUdp', TABLET)
    await tablet.settle()
    client.clear()
    client.send('tempo', 46)
    await tablet.until(() => managementOf(tablet).asking.includes(TABLET))
    expect([client.messages, tempo()]).toEqual([[], 45])

    const listener = await udpClient()
    tablet.send('allowUdp', { address: TABLET, replyPort: listener.port })
    await tablet.settle()
    client.send('ping', null)
    await listener.client.until(() => listener.client.value('/pong'))
    expect(client.messages).toEqual([])
  })

  test('the DNS-SD switch is off at first, and stays as it is set', async () => {
    const owner = await venue.owner(rig).connect()
    expect(managementOf(owner).discovery).toBe(false)
    owner.send('setDiscovery', true)
    await owner.settle()
    expect(managementOf(await venue.owner(rig).connect()).discovery).toBe(true)
  })

  test('one host cannot use up the connections of the others', async () => {
    const sockets = await Promise.all(Array.from({ length: 60 }, () => venue.stranger(rig).dial()))
    // One that is closed while it is handed over arrives as nothing.
    const open = () => sockets.filter((socket) => socket && !socket.closed)
    for (const socket of open()) socket.on('error', () => {}).resume()
    await expect.poll(() => open().length).toBeLessThanOrEqual(48)
    expect((await venue.owner(rig).fetch('/health')).status).toBe(200)
    for (const socket of open()) socket.destroy()
  })
})
