import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { expect, onTestFinished, test } from 'vitest'
import { UNFROZEN_FILE } from '../../../scripts/build/paths.ts'
import { openApp, openDevice, type Rig } from '../../harness/index.ts'
import { bassFader, warning } from '../../harness/browser/bass-fader.ts'

/** A copy of the device whose app has another title. Editing the bundle is far quicker than a build. */
async function nextBuild(rig: Rig) {
  const { build } = await (await fetch(`${rig.url}session`, { method: 'POST' })).json()
  const folder = mkdtempSync(join(tmpdir(), 'handspan-next-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  cpSync(dirname(UNFROZEN_FILE), folder, { recursive: true })
  const server = join(
    folder,
    readdirSync(folder).find((name) => name.includes('server'))!,
  )
  const edited = readFileSync(server, 'utf8')
    .replace(build, 'next')
    .replace(/("\/(?:index\.html|sw\.js)":\{.*?gzip:")([^"]+)/g, (_, start, packed) => {
      const text = String(gunzipSync(Buffer.from(packed, 'base64')))
        .replace('<title>Handspan', '<title>Next')
        .replace(/(index\.html.,revision:.)/, '$1next')
      return start + gzipSync(text).toString('base64')
    })
  writeFileSync(server, edited)
  return join(folder, basename(UNFROZEN_FILE))
}

test.each([
  ['an installed app opens with Live closed', true],
  ['an app with no service worker, as on plain HTTP, stays open with Live closed', false],
])('%s, and a new build waits until it is asked for', async (_, cached) => {
  const old = await openDevice('server')
  const deviceFile = await nextBuild(old)
  const app = await openApp(old, {
    prepare: (page) => cached || page.addInitScript('delete Navigator.prototype.serviceWorker'),
  })
  await bassFader(old, app)
  if (cached) await app.page.waitForFunction(() => navigator.serviceWorker.controller)
  await old.close()
  await warning(app, 'The device is closed')
  if (cached) {
    await app.page.reload()
    await warning(app, 'The device is closed')
    await app.playable(false)
  }

  let loads = 0
  app.page.on('load', () => loads++)
  const rig = await openDevice('server', { port: old.port, deviceFile })
  await app.playable()
  await app.tab('Setup').tap()
  await app.page.getByText('A new version is ready').waitFor()
  await (await bassFader(rig, app)).play()
  expect([loads, await app.page.title()]).toEqual([0, 'Handspan'])

  await app.tab('Setup').tap()
  await Promise.all([app.page.waitForEvent('load'), app.press('Update')])
  await app.playable()
  expect(await app.page.title()).toBe('Next')
})
