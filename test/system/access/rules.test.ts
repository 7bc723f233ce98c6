import { afterAll, beforeAll, expect, test } from 'vitest'
import { encodeBundle, encodeMessage, NO_RULES, UNLOCK_HOLD } from '../../../protocol/index.ts'
import { openDevice, type Rig, type TestClient } from '../../harness/index.ts'
import { idOf, LOOPBACK, managementOf, scanPanel, Visitor } from '../../harness/network/visitor.ts'

let rig: Rig
beforeAll(async () => void (rig = await openDevice('server')))
afterAll(() => rig.close())

const volume = (track: number) =>
  rig.live.get(`live_set tracks ${track} mixer_device volume`, 'value') as number
const causes = (client: TestClient) => client.errors.splice(0).map((error) => error.replace(/^\S+ /, ''))

test('stage lock holds for a tablet and for this computer, through a reopened set, until a long hold', async () => {
  const visitors = [await new Visitor(rig).scan(), new Visitor(rig, LOOPBACK)]
  rig.live.call('live_set', 'start_playing')
  for (const visitor of visitors) {
    const client = await visitor.connect()
    client.sendPacket(encodeBundle([encodeMessage('/hs/lock', 1), encodeMessage('/bCtlStop', null)]))
    await client.settle()
    expect(causes(client)).toEqual(['stage lock is on'])
  }
  expect(rig.live.get('live_set', 'is_playing')).toBeTruthy()
  expect((await (await new Visitor(rig).scan()).connect()).get('rules'), 'another tablet').toEqual(NO_RULES)

  await rig.reopen()
  const clients = await Promise.all(visitors.map((visitor) => visitor.connect()))
  for (const client of clients) {
    rig.live.set('live_set tracks 0 mixer_device volume', 'value', 0.5)
    client.send('stageUnlock', false)
    client.send('stageLock', false)
    client.send('revokeTablet', 1, null)
    client.send('stripVolume', 0, 1)
    await client.settle()
    expect(causes(client)).toEqual([
      'hold the button longer to unlock',
      'stage lock is on: unlock to lift the cap',
      'stage lock is on',
    ])
    expect(volume(0)).toBeCloseTo(0.85)
    client.send('stageUnlock', true)
    await client.settle()
  }
  // The length of the hold is what is under test.
  await new Promise((resolve) => setTimeout(resolve, UNLOCK_HOLD + 50))
  for (const client of clients) {
    expect(client.get('rules')!.locked, 'until the release').toBe(true)
    client.send('stageUnlock', false)
    await client.settle()
    expect(client.get('rules')).toEqual(NO_RULES)
  }
})

test('a bandmate’s tablet keeps to its pages and tracks, and cannot get out of them', async () => {
  const url = scanPanel(rig)
  const visitor = await new Visitor(rig).scan(url)
  const bandmate = await visitor.connect({ watch: { mixer: [0, 8] } })
  const { code } = managementOf(bandmate).invitation
  const leader = await (await new Visitor(rig).scan()).connect({ watch: { mixer: [0, 32] } })
  const plain = leader.get('tracks')!.flatMap((id, index) => {
    const { kind, name } = leader.get('track', id)!
    return kind === 'track' && leader.get('strip', id)?.volume ? { id, index, name } : []
  })
  const [own, other] = [plain[0]!, plain[1]!]
  const limits = { areas: ['mixer' as const], tracks: [own.name] }
  leader.send('limitTablet', idOf(leader), limits)
  leader.send('limitTablet', idOf(bandmate), limits)
  await bandmate.until(() => bandmate.get('setup')!.management === null)
  await Promise.all([leader.settle(), bandmate.settle()])
  expect(causes(leader)).toEqual(['a tablet cannot limit itself'])
  expect(bandmate.get('tracks')).toEqual([own.id])

  const before = [volume(other.index), rig.live.get('live_set', 'tempo')]
  for (const { id } of [own, other]) bandmate.send('move', leader.get('strip', id)!.volume!, 0.25)
  bandmate.send('tempo', 50)
  await bandmate.settle()
  expect(volume(own.index)).toBeCloseTo(0.25)
  expect([volume(other.index), rig.live.get('live_set', 'tempo')]).toEqual(before)
  expect(causes(bandmate)).toHaveLength(2)

  bandmate.send('limitTablet', idOf(bandmate), { areas: null, tracks: null })
  bandmate.send('revokeTablet', idOf(leader), null)
  bandmate.send('renameTablet', idOf(leader), 'Mine')
  bandmate.send('allowUdp', { address: '192.168.77.2', replyPort: null })
  bandmate.send('denyUdp', '192.168.77.3')
  bandmate.send('renameTablet', idOf(bandmate), 'Drummer')
  await bandmate.settle()
  expect(causes(bandmate)).toEqual(Array(5).fill(expect.stringMatching(/^this tablet has limits/)))
  await bandmate.until(() => bandmate.get('setup')!.tablet!.name === 'Drummer')

  const afresh = await new Visitor(rig).scan(url)
  await afresh.type(code)
  expect(await afresh.isPaired(), 'with the codes that it saw before').toBe(false)
  expect((await (await visitor.scan()).connect()).get('rules')).toMatchObject(limits)
})

test('a page that connects anew ends its old link, and nobody else’s', async () => {
  const tablet = await new Visitor(rig).scan()
  const open = (visitor: Visitor) => visitor.connect({ over: 'http', query: '?page=1' })
  const [old, other] = [await open(tablet), await open(await new Visitor(rig).scan())]
  await open(tablet)
  await old.until(() => old.closedBy)
  await other.settle()
})
