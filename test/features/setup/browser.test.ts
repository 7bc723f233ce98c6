import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { connect, openApp, openDevice, type App, type Rig } from '../../harness/index.ts'

let rig: Rig
let app: App
beforeAll(async () => {
  rig = await openDevice('server')
  app = await openApp(rig, { permissions: ['clipboard-read'] })
  await app.tab('Setup').tap()
})
afterAll(async () => {
  await app.close()
  await rig.close()
})

test('stage lock outlasts a reload and a brush of the button, and ends after a long hold', async () => {
  const lock = app.page.getByRole('switch', { name: /^Stage lock/ })
  const unlock = app.button('Hold to unlock')
  await lock.tap()
  await app.fingers.tap(unlock)
  await lock.tap()
  await app.page.reload()
  await app.playable()
  await app.tab('Setup').tap()
  expect((await connect(rig, { watch: {} })).get('rules')).toMatchObject({ locked: true, capVolume: true })
  await app.fingers.hold(unlock, lock.and(app.page.locator('[aria-checked=false]')))
})

test('exported mappings open the same with a byte-order mark, CRLF or UTF-16', async () => {
  const client = await connect(rig, { watch: { slots: [1, 1] } })
  const name = 'Tiefpass ü 低 🎛'
  client.send('slotMap', 1, 0)
  client.send('slotEdit', 1, { name })
  await client.settle()
  const [download] = await Promise.all([app.page.waitForEvent('download'), app.press('Export')])
  const text = readFileSync(await download.path(), 'utf8')
  const choose = (buffer: Buffer) =>
    app.page.locator('input[type=file]').setInputFiles({ name: 'mine.json', mimeType: 'text/plain', buffer })

  const windows = `\uFEFF${text.replaceAll('\n', '\r\n')}`
  const wide = (content: string) => Buffer.from(content, 'utf16le')
  for (const file of [Buffer.from(windows), wide(windows), wide(windows).swap16(), wide(text)]) {
    client.send('slotUnmap', 1, null)
    await client.until(() => !client.get('slot', 1))
    await choose(file)
    await app.press('Replace')
    await client.until(() => client.get('slot', 1)?.name === name)
  }

  await choose(Buffer.from(text, 'latin1'))
  await app.page.getByText('is not text in UTF-8 or UTF-16').waitFor()
})

test('the self-test gives a report on Live and the browser to copy', async () => {
  await app.press('Run the self-test')
  await app.sheet.getByText('Browser', { exact: false }).first().waitFor()
  await app.sheet.getByText('Trying Live').waitFor({ state: 'detached' })
  await app.press('Copy the report')
  const report = await app.page.evaluate(() => navigator.clipboard.readText())
  expect(report).toMatch(/^ok Live.*12\.[^]*^ok Transport: WebSocket[^]*^ok Browser: Mozilla/m)
})
