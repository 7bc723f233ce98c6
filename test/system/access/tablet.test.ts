// Real Chromium on another host, on plain HTTP, where a browser withholds much that localhost gets.
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { findChromium } from '../../../scripts/chromium.ts'
import {
  accessibilityFaults,
  layoutFaults,
  openApp,
  SIZES,
  type AppOptions,
  type Rig,
} from '../../harness/index.ts'
import { COMPUTER, hasNamespaces, TABLET } from '../../harness/network/lan.ts'
import { openProxy } from '../../harness/network/proxy.ts'
import { bassFader, warning } from '../../harness/browser/bass-fader.ts'
import { useVenue } from '../../harness/network/venue.ts'
import { managementOf, scanPanel } from '../../harness/network/visitor.ts'

const venue = useVenue()
let rig: Rig
let origin: string
let network: { cut(): void; mend(): void }

beforeAll(async () => {
  rig = await venue.openRig()
  const { lan } = venue
  const proxy = lan ? undefined : await openProxy(rig.port, { foreign: true })
  network = (lan ?? proxy)!
  origin = proxy ? `http://127.0.0.1:${proxy.port}` : scanPanel(rig).origin
  // The rule stands for the mDNS that a tablet has and the namespace lacks.
  const flags = ['--no-proxy-server', `--host-resolver-rules=MAP *.local ${COMPUTER}`]
  if (lan) vi.stubEnv('CHROMIUM', lan.tablet.installed(findChromium()!, ...flags))
  return () => proxy?.close()
})
afterAll(() => rig.close())

const open = (path: string, options?: AppOptions) => openApp({ url: origin + path }, options)
const scan = (options?: AppOptions) => open(scanPanel(rig).pathname, options)

test('a tablet pairs by the QR code, plays, loses its network and recovers with no help', async () => {
  const app = await scan()
  expect(await app.page.evaluate('isSecureContext')).toBe(!hasNamespaces)
  const bass = await bassFader(rig, app)
  await bass.play()

  network.cut()
  await app.fingers.drag(bass.slider, 0, 100)
  await warning(app, 'No network')
  await expect.poll(() => rig.status()!.clients).toBe(0)
  bass.setInLive(0.9)
  network.mend()
  await expect.poll(bass.shown).toBeCloseTo(0.9, 3)
  await bass.play()

  // A Home Screen app starts at the manifest's address, with storage of its own.
  const { data } = await app.cdp.send('Page.getAppManifest')
  const icon = await open(JSON.parse(data!).start_url)
  expect(icon.page.url()).not.toContain('key=')
})

test('a tablet pairs by the typed code, and shows nothing of the set once it is unpaired', async () => {
  const app = await open('/p/from-yesterday', { wait: false, viewport: SIZES.phone })
  await warning(app, 'out of date')
  expect([...(await accessibilityFaults(app.page)), ...(await layoutFaults(app.page))]).toEqual([])
  const enter = async (code: string) => {
    await app.page.getByLabel('Pairing code').fill(code)
    await app.press('Pair')
  }
  await enter(rig.status()!.code.replace(/\d$/, (digit) => String((Number(digit) + 1) % 10)))
  await warning(app, 'not the code')
  await enter(rig.status()!.code)
  await app.playable()
  await app.tab('Mixer').tap()
  await app.page.getByText('Drums').first().waitFor()

  const owner = await venue.owner(rig).connect()
  owner.send('revokeTablet', managementOf(owner).tablets.at(-1)!.id, null)
  await app.page.getByText('Pair this tablet').waitFor()
  expect(await app.page.locator('body').innerText()).not.toContain('Drums')
})

test('Setup names this tablet, limits and unpairs another, and allows a UDP address', async () => {
  const bandmate = await (await venue.stranger(rig).scan()).connect()
  const { name } = bandmate.get('setup')!.tablet!
  const app = await scan()
  const faults = async () => [...(await accessibilityFaults(app.page)), ...(await layoutFaults(app.page))]
  await app.tab('Setup').tap()
  await app.press('Rename')
  await app.type('<b>Tastenkünstler</b>')
  await app.button('Edit <b>Tastenkünstler</b>').waitFor()

  await app.press('Add an address')
  await app.type(TABLET)
  await app.press(`Reply port of ${TABLET}`)
  await app.type('9000')
  await expect.poll(() => managementOf(bandmate).udp).toEqual([{ address: TABLET, replyPort: 9000 }])
  expect(await faults()).toEqual([])

  await app.press('Pair a tablet')
  await app.sheet.getByText(rig.status()!.code.replace(/.../, '$& ')).waitFor()
  await app.press('Close')

  await app.press(`Edit ${name}`)
  for (const which of [/some pages/, /some tracks/])
    await app.sheet.getByRole('switch', { name: which }).tap()
  await app.press('Bass')
  expect(await faults()).toEqual([])
  await app.press('Save limits')
  await expect.poll(() => bandmate.get('rules')).toMatchObject({ areas: ['mixer'], tracks: ['Bass'] })

  await app.press(`Edit ${name}`)
  await app.press('Unpair')
  await app.press('Unpair')
  await bandmate.until(() => bandmate.closedBy)
})

test.skipIf(!hasNamespaces)(
  'the HTTPS guide notices the trust, and pairing carries to the secure app',
  async () => {
    // Chromium's headless shell grants nothing unasked.
    const app = await scan({ serviceWorkers: 'block', permissions: ['screen-wake-lock'] })
    await app.tab('Setup').tap()
    const name = await app.page.getByText(/^Use .*\.local$/).innerText()
    await app.press('Set up HTTPS')
    await app.sheet.getByText('Waiting for this tablet').waitFor()
    // This stands for installing the profile. That the certificate deserves it is OpenSSL's to say.
    await app.cdp.send('Security.setIgnoreCertificateErrors', { ignore: true })
    await app.sheet.getByRole('link', { name: 'Open the secure app' }).tap()
    await app.page.waitForURL(`https://${name.slice('Use '.length)}:${rig.httpsPort}/`)
    await app.playable()
    await app.tab('Setup').tap()
    await app.page.getByText('The screen stays on').waitFor()
  },
)
