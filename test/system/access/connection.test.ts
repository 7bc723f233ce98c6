import { execFileSync, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TLSSocket } from 'node:tls'
import { describe, expect, onTestFinished, test } from 'vitest'
import { openDevice } from '../../harness/index.ts'
import { COMPUTER, hasNamespaces, TABLET } from '../../harness/network/lan.ts'
import { useVenue } from '../../harness/network/venue.ts'
import { LOOPBACK, scanPanel, Visitor } from '../../harness/network/visitor.ts'

test('the device gives advice until somebody has connected', async () => {
  const rig = await openDevice('server')
  await expect.poll(() => rig.panel.text()).toMatch(/Nobody has connected.*network.*VPN.*firewall/)
  const tablet = new Visitor(rig)
  await tablet.fetch('/')
  await expect.poll(() => rig.panel.text()).toContain('is not paired')
  await (await tablet.scan()).connect()
  await expect.poll(() => rig.status()).toMatchObject({ clients: 1, notice: '' })
})

test('a taken port gets a plain message and is regained, also from a second copy', async () => {
  const other = createServer().listen(0, '127.0.0.1')
  await once(other, 'listening')
  const { port } = other.address() as AddressInfo
  const rig = await openDevice('server', { port, wait: false })
  await expect.poll(() => rig.panel.text()).toContain(`Port ${port} is taken`)
  other.close()
  await rig.serving()

  const [first, second] = [rig.device, await rig.addDevice()]
  await expect.poll(() => second.panel.text()).toContain('a second copy of Handspan')
  const tablet = await new Visitor(rig).scan()
  const authority = await tablet.authority()
  await rig.removeDevice(first)
  await rig.serving(second)
  expect(await tablet.authority()).toBe(authority)
  tablet.trusts = authority
  expect((await tablet.connect()).get('setup')!.problems).toEqual([])
})

test.skipIf(spawnSync('openssl', ['version']).status !== 0)(
  'OpenSSL accepts our certificate, and refuses public names signed by our authority',
  async () => {
    const rig = await openDevice('server')
    const cwd = mkdtempSync(join(tmpdir(), 'handspan-openssl-'))
    onTestFinished(() => rmSync(cwd, { recursive: true }))
    const openssl = (line: string) =>
      execFileSync('openssl', line.split(' '), { cwd, encoding: 'utf8', stdio: 'pipe' })
    const verify = (rest: string) => openssl(`verify -x509_strict -purpose sslserver -CAfile ca.pem ${rest}`)

    const owner = new Visitor(rig, LOOPBACK)
    writeFileSync(join(cwd, 'ca.pem'), (owner.trusts = await owner.authority()))
    const socket = (await owner.dial()) as TLSSocket
    await once(socket, 'secureConnect')
    const ours = socket.getPeerX509Certificate()!
    socket.destroy()
    writeFileSync(join(cwd, 'ours.pem'), ours.toString())
    expect(verify('-verify_ip 127.0.0.1 -verify_hostname localhost ours.pem')).toContain('OK')
    expect(Date.parse(ours.validTo) - Date.parse(ours.validFrom), 'Apple’s limit').toBeLessThan(
      825 * 86_400_000,
    )

    writeFileSync(
      join(cwd, 'ca.key'),
      JSON.parse(readFileSync(join(rig.dataDir, 'authority.json'), 'utf8')).key,
    )
    openssl(
      'req -new -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=other -keyout key -out csr',
    )
    const signed = (name: string) => {
      writeFileSync(join(cwd, 'names'), `subjectAltName=${name}\nauthorityKeyIdentifier=keyid`)
      openssl('x509 -req -in csr -CA ca.pem -CAkey ca.key -set_serial 2 -extfile names -out other.pem')
      return verify('other.pem')
    }
    for (const name of ['DNS:studio.local', 'IP:172.31.0.1', 'IP:169.254.3.4'])
      expect(signed(name)).toContain('OK')
    for (const name of [
      'DNS:example.com',
      'DNS:local.example.com',
      'IP:203.0.113.5',
      'IP:172.32.0.1',
      'IP:2001:db8::1',
    ])
      expect(() => signed(name), name).toThrow('permitted subtree violation')

    const profile = await owner.fetch('/handspan.mobileconfig')
    expect(profile.headers['content-type']).toBe('application/x-apple-aspen-config')
    expect(profile.text).toContain(`<data>${owner.trusts.replace(/-----.*?-----|\s/g, '')}</data>`)
  },
)

describe.skipIf(!hasNamespaces)('on a network', () => {
  const venue = useVenue()

  test('address, QR code and certificate follow the network, and pairing survives', async () => {
    const { computer, tablet: far } = venue.lan!
    const rig = await venue.openRig()
    expect(scanPanel(rig).host).toBe(`${COMPUTER}:${rig.port}`)
    const before = await venue.stranger(rig).scan()
    const trusts = await before.authority()

    computer.ip(`address delete ${COMPUTER}/24 dev wifi0`)
    await expect
      .poll(() => rig.status())
      .toMatchObject({ qr: [], notice: expect.stringContaining('on no network') })
    // The last is a VPN's, outside the authority's ranges. It must not spoil the certificate.
    for (const address of ['169.254.8.8/16', '10.77.0.1/24', '100.64.0.1/24'])
      computer.ip(`address add ${address} dev wifi0`)
    far.ip(`address delete ${TABLET}/24 dev wifi1`)
    far.ip('address add 10.77.0.2/24 dev wifi1')
    const numbers = ['10.77.0.1', '100.64.0.1', '169.254.8.8'].map((host) => `${host}:${rig.port}`)
    await expect.poll(() => rig.status()!.addresses.slice(0, 3)).toEqual(numbers)
    expect(scanPanel(rig).host).toBe(numbers[0])

    const after = Object.assign(venue.stranger(rig, '10.77.0.1'), { cookie: before.cookie, trusts })
    await expect.poll(() => after.isPaired()).toBe(true)
    rig.panel.click('Other address')
    await expect.poll(() => scanPanel(rig).host).toBe(numbers[1])
  })
})
