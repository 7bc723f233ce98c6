// What a program sees of a running device. The fixtures hold what these found in the released one.
import { ALL_FLAGS, type Rig, type TestClient } from '../../harness/index.ts'
import { LOOPBACK, scanPanel, Visitor } from '../../harness/network/visitor.ts'
import * as s from '../../harness/studio.ts'

/** Each member with its type, such as `.own.range.0 number`. Of a list, the first few entries. */
function outline(value: unknown, path = ''): string[] {
  if (value === null) return []
  if (typeof value !== 'object') return [`${path} ${typeof value}`]
  const members = Object.entries(Array.isArray(value) ? value.slice(0, 3) : value)
  return members.flatMap(([key, member]) => outline(member, `${path}.${key}`))
}

/** By address, with N for its numbers: how many such the client holds, and all that is in them. */
function pictureOf({ values }: TestClient) {
  const picture: Record<string, { count: number; holds: string[] }> = {}
  for (const [address, atom] of values) {
    const entry = (picture[address.replace(/\d+/g, 'N')] ??= { count: 0, holds: [] })
    const value = /^[[{]/.test(String(atom)) ? JSON.parse(String(atom)) : atom
    entry.count++
    entry.holds = [...new Set([...entry.holds, ...outline(value).map((line) => line.trim())])]
  }
  return picture
}

/** For each view of `/hs/watch`, what it shows that an empty watch does not. */
export async function surveyWatches(rig: Rig) {
  const app = await rig.app({})
  await app.do('slotMap', 1, rig.id(s.FREQUENCY))
  await app.do('snapshotStore', { name: 'Verse', scope: 'both' })
  await app.do('pin', rig.id(s.LAYERS))
  await app.do('loopRecord', 1, 1)
  await rig.click(s.RESONANCE)
  const watches = {
    transport: { transport: true },
    cues: { cues: true },
    slots: { slots: [1, 16] },
    perform: { perform: true },
    device: { device: true },
    current: { current: true },
    strip: { strip: true },
    mixer: { mixer: [2, 6] },
    'mixer, sends, meters, crossfader': { mixer: [0, 10], sends: true, meters: true, crossfader: true },
    clips: { clips: [1, 0, 5, 3] },
    'tree, open': { tree: [0, 8], open: [rig.id(s.KEYS), rig.id(s.LAYERS)] },
  }
  const nothing = pictureOf(await rig.app({}))
  const found = { nothing }
  for (const [name, watch] of Object.entries(watches)) {
    const shown = Object.entries(pictureOf(await rig.app(watch)))
    found[name] = Object.fromEntries(shown.filter(([address]) => !(address in nothing)))
  }
  const knobbler = await rig.knobbler({ flags: ALL_FLAGS.filter((flag) => flag !== 'hs') })
  knobbler.send('currentShow')
  knobbler.send('mixerView', [0, 4])
  await knobbler.do('clipView', [0, 0, 4, 4])
  return { ...found, 'no watch': pictureOf(knobbler) }
}

/** The status and type of each route's answer: to this computer, a paired tablet and a stranger. */
export async function surveyRoutes(rig: Rig) {
  const visitors = [new Visitor(rig, LOOPBACK), await new Visitor(rig).scan(), new Visitor(rig)]
  await visitors[0].authority()
  const gets = ['/', '/health', '/manifest.webmanifest', '/sw.js', '/handspan.crt', '/handspan.mobileconfig']
  const requests: Record<string, (visitor: Visitor) => ReturnType<Visitor['fetch']>> = {
    ...Object.fromEntries(gets.map((path) => [`GET ${path}`, (visitor: Visitor) => visitor.fetch(path)])),
    'HEAD /health': (visitor) => visitor.fetch('/health', { method: 'HEAD' }),
    'GET /handover': (visitor) => visitor.fetch(`/handover?to=https://127.0.0.1:${rig.httpsPort}`),
    'POST /session': (visitor) => visitor.fetch('/session', { body: '{}' }),
    'POST /pair': () => new Visitor(rig).type(rig.status()!.code),
    'GET /p/': () => new Visitor(rig).fetch(scanPanel(rig).pathname),
  }
  const found: Record<string, string[]> = {}
  for (const [name, request] of Object.entries(requests)) {
    found[name] = []
    // Pairing is the same for all, and spends its code.
    for (const visitor of /\/p/.test(name) ? visitors.slice(0, 1) : visitors) {
      const { status, headers } = await request(visitor)
      const parts = [status, headers['content-type']?.split(';')[0], headers['set-cookie']?.[0].split('=')[0]]
      found[name].push(parts.filter(Boolean).join(' '))
    }
  }
  for (const [name, over] of Object.entries({
    'GET /osc': 'ws',
    'GET /osc/events, POST /osc/post': 'http',
  })) {
    const outcomes = visitors.map((visitor) =>
      visitor.connect({ over }).then(
        (client) => `tempo ${client.get('tempo')}`,
        (fault) => fault.message.slice(-3),
      ),
    )
    found[name] = await Promise.all(outcomes)
  }
  return found
}
