// Every page, drawer and sheet at every size: nothing overflows, targets have 44 px, and axe finds nothing.
import { expect, onTestFinished, test } from 'vitest'
import { demoMappings, stageShow } from '../../../scripts/screenshots/show.ts'
import { ALL_LEGS, tour } from '../../../scripts/screenshots/tour.ts'
import { openProxy } from '../../harness/network/proxy.ts'
import { scanPanel } from '../../harness/network/visitor.ts'
import { expectFit, openApp, openDevice } from '../../harness/index.ts'

test('every view of a show in progress fits and is accessible', async () => {
  const rig = await openDevice('server')
  const show = await stageShow(rig, demoMappings(rig.live))
  onTestFinished(show.close)
  // The browser is then spared drawing meters and loops.
  rig.live.call('live_set', 'stop_playing')
  const { page } = await openApp(rig)
  const seen: string[] = []
  await tour(page, ALL_LEGS, (view) => (seen.push(view), expectFit(page, view)))
  // The tour passes these by when a set has nothing to hold.
  expect(seen).toEqual(expect.arrayContaining(['track-menu', 'clip-menu', 'slot-menu', 'scene-menu']))
}, 300_000)

test('so do the views that only a tablet has: pairing, limits, HTTPS and a lost link', async () => {
  const rig = await openDevice('server')
  const proxy = await openProxy(rig.port, { foreign: true })
  onTestFinished(() => proxy.close())
  const url = `http://127.0.0.1:${proxy.port}`
  const { page, press, tab, sheet } = await openApp(
    { url },
    {
      wait: false,
      serviceWorkers: 'block',
      // Setup would look for the computer by its name.
      prepare: (page) =>
        page.route(
          ({ hostname }) => hostname !== '127.0.0.1',
          (route) => route.abort(),
        ),
    },
  )
  await page.getByText('Pair this tablet').waitFor()
  await expectFit(page, 'pairing')

  await fetch(url + scanPanel(rig).pathname, { redirect: 'manual' })
  await page.goto(url + scanPanel(rig).pathname)
  await tab('Setup').tap()
  await page
    .getByRole('button', { name: /^Edit / })
    .first()
    .tap()
  for (const name of [/some pages/, /some tracks/]) await sheet.getByRole('switch', { name }).tap()
  await press('Bass')
  await expectFit(page, 'limits')
  await press('Close')
  await expectFit(page, 'setup')
  await press('Set up HTTPS')
  await expectFit(page, 'https')
  await press('Close')

  await tab('Mixer').tap()
  await page.getByText('Drums').first().waitFor()
  proxy.cut()
  await page.getByText(/last known state/).waitFor()
  await expectFit(page, 'offline')
}, 120_000)
