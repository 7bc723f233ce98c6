// The pages are fetched apart from the first script: how much that is, and what a bad link does to it.
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { APP_DIR } from '../../../scripts/build/paths.ts'
import { filesIn } from '../../../scripts/build/stale.ts'
import { openDevice } from '../../harness/index.ts'

const files = () =>
  filesIn(APP_DIR)
    .filter((file) => /\.(js|css)$/.test(file))
    .map((file) => {
      const text = readFileSync(file, 'utf8')
      return { name: basename(file), text, kB: gzipSync(text, { level: 9 }).length / 1000 }
    })
const total = (some: { kB: number }[]) => some.reduce((sum, { kB }) => sum + kB, 0)

const isShared = ({ name }: { name: string }) => readFileSync(`${APP_DIR}/index.html`, 'utf8').includes(name)
const pages = () => files().filter((file) => !isShared(file) && file.name !== 'sw.js')

test('whichever page opens first takes under 90 kB, and all of them under 220 kB', () => {
  expect(pages().length).toBeGreaterThanOrEqual(5)
  expect(total(files().filter(isShared)) + Math.max(...pages().map(({ kB }) => kB))).toBeLessThan(90)
  expect(total(files())).toBeLessThan(220)
})

test('a page needs no file but its own, since only that one can be asked for again', () => {
  for (const { name, text } of pages()) {
    const needed = files().filter((file) => text.includes(`./${file.name}`) && !isShared(file))
    expect(
      needed.map((file) => file.name),
      `${name} shares code with another page: import that code from main.tsx`,
    ).toEqual([])
  }
})

test('pages that could not be fetched say so, and open by themselves when the link is back', async () => {
  const names = pages().map(({ name }) => name)
  let blocked = true
  let stalled = false
  const app = await openDevice('browser', {
    serviceWorkers: 'block',
    prepare: (page) =>
      page.route(
        ({ pathname }) => names.includes(basename(pathname)),
        (route) => {
          if (!blocked) return route.continue()
          // One request is never answered, as on a network that has fallen silent.
          if (stalled || !route.request().url().includes('views')) return route.abort()
          stalled = true
        },
      ),
  })
  await app.tab('Clips').tap()
  await app.page.getByText('Waiting for the computer').waitFor()
  blocked = false
  await app.button('Stop all clips').waitFor()
  await app.tab('Mixer').tap()
  await app.slider('Bass volume').waitFor()
  expect(stalled).toBe(true)

  await app.rig.killServer({ restart: false })
  for (const name of ['Slots', 'Device', 'Setup']) {
    await app.tab(name).tap()
    await app.page.getByRole('tabpanel', { name }).getByRole('button').first().waitFor()
  }
})
