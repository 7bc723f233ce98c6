import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { issueAuthority } from '../../../m4l/server/certificates/issue.ts'
import { Invitation } from '../../../m4l/server/pairing/invitation.ts'
import { openDevice } from '../../harness/index.ts'
import { idOf, LOOPBACK, managementOf, scanPanel, Visitor } from '../../harness/network/visitor.ts'

function folder() {
  const path = mkdtempSync(join(tmpdir(), 'handspan-access-'))
  onTestFinished(() => rmSync(path, { recursive: true }))
  return path
}

test('a scan pairs for good, into the Home Screen app too, and no secret is left about', async () => {
  const rig = await openDevice('server', { dataDir: join(folder(), 'made by the device') })
  const url = scanPanel(rig)
  const safari = await new Visitor(rig).scan(url)
  const key = safari.cookie.split('=')[1]!
  const client = await (await safari.scan(url)).connect()
  client.send('renameTablet', idOf(client), ' Keys <b> ')
  await client.until(() => client.get('setup')!.tablet!.name === 'Keys <b>')
  expect(managementOf(client).tablets).toHaveLength(1)

  const { start_url } = JSON.parse((await safari.fetch('/manifest.webmanifest')).text)
  const secure = `https://127.0.0.1:${rig.httpsPort}`
  expect((await safari.fetch(`/handover?to=${secure}`)).headers.location).toBe(secure + start_url)
  expect((await safari.fetch('/handover?to=https://example.com')).status).toBe(400)
  await client.until(() => client.get('setup')!.https)

  await rig.reopen()
  const icon = new Visitor(rig)
  expect(await icon.isPaired(new URL(start_url, rig.url).searchParams.get('key')!)).toBe(true)
  expect((await icon.connect()).get('setup')!.tablet!.name).toBe('Keys <b>')
  expect(await (await new Visitor(rig).scan(url)).isPaired(), 'by a photo of the old code').toBe(false)

  const files = readdirSync(rig.dataDir).map((name) => join(rig.dataDir, name))
  const kept = JSON.stringify([rig.live.save(), rig.max.console, [...rig.max.symbols]])
  for (const secret of [key, url.pathname.slice(3), 'PRIVATE KEY']) expect(kept).not.toContain(secret)
  expect(files.map((file) => readFileSync(file, 'utf8')).join()).not.toContain(key)
  if (process.platform !== 'win32')
    expect([rig.dataDir, ...files].map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o600, 0o600])
})

test('the typed code pairs one tablet, and guessing is stopped while scanning goes on', async () => {
  const rig = await openDevice('server')
  const { code } = rig.status()!
  const [first, second] = [new Visitor(rig), new Visitor(rig)]
  await first.type(code.replace(/.../, '$& '))
  expect(await first.isPaired()).toBe(true)
  await expect.poll(() => rig.status()!.code).not.toBe(code)

  for (let tries = 0; tries < 5; tries++) expect((await second.type(code)).status).toBe(403)
  expect(await second.type(rig.status()!.code)).toMatchObject({
    status: 429,
    text: expect.stringContaining('Too many wrong codes'),
  })
  expect(await second.isPaired()).toBe(false)
  expect(await (await second.scan()).isPaired()).toBe(true)

  for (const body of ['{', '[]', '{"code":5}'])
    expect((await second.fetch('/pair', { body })).status).toBe(400)
  expect((await second.fetch('/pair', { body: ' '.repeat(2000) })).status).toBe(413)
  expect((await second.fetch('/osc/post', { body: 'abcdefg' })).status).toBe(400)
  expect((await second.fetch('/../../etc/passwd')).status).toBe(404)
  expect((await second.fetch('/', { method: 'DELETE' })).status).toBe(405)
})

test('a day of guessing gets through fewer than 300 of the million codes', () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const invitation = new Invitation(() => {})
  let guesses = 0
  for (let seconds = 0; seconds < 24 * 60 * 60; seconds += 10) {
    try {
      invitation.spendCode('0')
    } catch (refusal) {
      if ((refusal as { status: number }).status === 403) guesses++
    }
    vi.advanceTimersByTime(10_000)
  }
  expect(guesses).toBeLessThan(300)
  vi.advanceTimersByTime(30 * 60_000)
  expect(() => invitation.spendCode(invitation.code)).not.toThrow()
})

test.each([
  [1, { areas: ['mixer'], tracks: ['Drums'] }],
  [2, { areas: ['monitor', 'songs'], tracks: ['A-Reverb'] }],
])('a data folder of version %i still opens', async (version, limits) => {
  const dataDir = folder()
  // No private key belongs in a repository, so the fixture has blanks.
  const { cert, key } = await issueAuthority()
  for (const [name, number] of [
    ['access', version],
    ['authority', 1],
  ]) {
    const fixture = readFileSync(
      new URL(`../../fixtures/data-folder/${name}-${number}.json`, import.meta.url),
      'utf8',
    )
    const filled = fixture
      .replace('"CERTIFICATE"', JSON.stringify(cert))
      .replace('"KEY"', JSON.stringify(key))
    writeFileSync(join(dataDir, `${name}.json`), filled)
  }
  const rig = await openDevice('server', { dataDir })
  const drummer = Object.assign(new Visitor(rig), { cookie: 'handspan=the-key-of-the-fixture' })
  expect((await drummer.connect()).get('rules')).toEqual({ locked: true, capVolume: true, ...limits })
  const owner = await new Visitor(rig, LOOPBACK).connect()
  expect(managementOf(owner).udp).toEqual([{ address: '192.168.77.9', replyPort: 9000 }])
  expect(await drummer.authority()).toBe(cert)
})

test.each([
  ['damaged', '{"version": 1, "tablets": [{"id"'],
  ['from a newer Handspan', '{"version": 99}'],
])('files that are %s are kept as they are, and a tablet still plays', async (finding, content) => {
  const dataDir = folder()
  const files = ['access.json', 'authority.json'].map((name) => join(dataDir, name))
  for (const file of files) writeFileSync(file, content)
  const rig = await openDevice('server', { dataDir })
  const client = await (await new Visitor(rig).scan()).connect()
  await expect
    .poll(() => client.get('setup')!.problems)
    .toEqual(files.map((file) => expect.stringContaining(`${file} is ${finding} and was left as it is`)))
  expect(rig.status()!.notice).toContain(finding)
  expect(files.map((file) => readFileSync(file, 'utf8'))).toEqual([content, content])
})

test('a data folder that cannot be written is reported, and a tablet still plays', async () => {
  const file = join(folder(), 'a file')
  writeFileSync(file, '')
  const rig = await openDevice('server', { dataDir: join(file, 'below') })
  const client = await (await new Visitor(rig).scan()).connect()
  expect(client.get('setup')!.problems.join()).toMatch(/Cannot save .*access\.json/)
})
