// The app must work in Safari 15.4. The build's target sees to the syntax; this sees to the rest.
import { readFileSync } from 'node:fs'
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { APP_DIR } from '../../../scripts/build/paths.ts'
import { filesIn } from '../../../scripts/build/stale.ts'
import { layoutFaults, openDevice, SIZES } from '../../harness/index.ts'
import { bassFader } from '../../harness/browser/bass-fader.ts'

const NEWER_CSS = [
  /@(container|property|scope|starting-style|view-transition)\b/,
  /\b(color-mix|light-dark|anchor|round|mod|rem|abs|sign|pow|sqrt|linear)\(/,
  /\((from) /,
  /\d(cq[whib]|cqmin|cqmax|r?lh)\b/,
  /\b(subgrid|text-wrap|content-visibility|field-sizing|offset-path|position-area)\b/,
  /:(modal|popover-open|user-invalid|user-valid|dir\()/,
  /@media[^{]*[<>]/,
  /&/,
]

/** Each as the browser names it. */
const NEWER_SCRIPT = [
  ...['toSorted', 'toReversed', 'toSpliced', 'with'].map((name) => `Array.prototype.${name}`),
  ...['union', 'intersection', 'difference', 'isSubsetOf'].map((name) => `Set.prototype.${name}`),
  ...['checkVisibility', 'moveBefore'].map((name) => `Element.prototype.${name}`),
  'Array.fromAsync',
  'Object.groupBy',
  'Map.groupBy',
  'Promise.withResolvers',
  'String.prototype.isWellFormed',
  'String.prototype.toWellFormed',
  'AbortSignal.timeout',
  'AbortSignal.any',
  'URL.canParse',
  'HTMLElement.prototype.showPopover',
  'HTMLFormElement.prototype.requestSubmit',
  'CanvasRenderingContext2D.prototype.roundRect',
  'window.OffscreenCanvas',
  'window.CompressionStream',
  'window.DecompressionStream',
  'window.requestIdleCallback',
]
/** The app asks before it uses these. */
const OPTIONAL = ['Navigator.prototype.wakeLock', 'HTMLElement.prototype.inert']

const built = (extension: string) =>
  filesIn(APP_DIR)
    .filter((file) => file.endsWith(extension))
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n')

/** The styles as a browser reads them that fails every `@supports`, and so passes every `@supports not`. */
function withoutGuarded(css: string): string {
  const start = css.search(/@supports\s*\(/)
  if (start < 0) return css.replace(/@supports not[^{]*/g, '@media all')
  let end = css.indexOf('{', start) + 1
  for (let depth = 1; depth > 0; end++) depth += Number(css[end] === '{') - Number(css[end] === '}')
  return withoutGuarded(css.slice(0, start) + css.slice(end))
}

const found = (text: string, patterns: RegExp[]) =>
  patterns.flatMap((pattern) => new RegExp(`.{0,40}(?:${pattern.source}).{0,40}`).exec(text)?.[0] ?? [])

test('newer styles stand inside @supports, and no style breaks a word', () => {
  expect(found(withoutGuarded(built('.css')), NEWER_CSS)).toEqual([])
  expect(found(built('.css'), [/overflow-wrap|word-wrap|word-break|hyphens/])).toEqual([])
})

test('the scripts use nothing newer, and no pattern that would fail to compile', () => {
  const calls = NEWER_SCRIPT.filter((name) => !name.endsWith('moveBefore')).map(
    (name) => new RegExp(`${name.replace(/^\w+\.prototype|^window\./, '').replace('.', '\\.')}\\(`),
  )
  expect(found(built('.js'), [...calls, /\(\?<[=!]/, /\bstatic\s*\{/])).toEqual([])
})

const without = (page: Page, names: string[]) =>
  page.addInitScript(names.map((name) => `delete ${name}`).join('\n'))

test('with all that is newer taken away, every page opens and fits, and a sheet and a fader work', async () => {
  const app = await openDevice('browser', {
    serviceWorkers: 'block',
    async prepare(page) {
      // The check of the layout needs `checkVisibility`.
      await without(page, [...NEWER_SCRIPT.filter((name) => !name.endsWith('checkVisibility')), ...OPTIONAL])
      const body = withoutGuarded(built('.css')).replace(/\bcontainer(-type)?:[^;}]*/g, '')
      await page.route(/\.css$/, (route) => route.fulfill({ body, contentType: 'text/css' }))
    },
  })
  await (await bassFader(app.rig, app)).play()
  await app.press(/^Transport/)
  await app.press('Faster')
  await expect.poll(() => app.rig.live.get('live_set', 'tempo')).toBe(121)
  await app.press('Close')
  for (const size of [SIZES.landscape, SIZES.portrait]) {
    await app.page.setViewportSize(size)
    for (const tab of await app.page.getByRole('tab').all()) {
      await tab.tap()
      await app.page.getByRole('tabpanel').getByRole('button').first().waitFor()
      await expect.poll(() => layoutFaults(app.page)).toEqual([])
    }
  }
})

test('an older browser gets a sentence, even one that cannot run the app at all', async () => {
  const { page } = await openDevice('browser', {
    wait: false,
    async prepare(page) {
      await without(page, ['window.HTMLDialogElement'])
      await page.route(/\/assets\/.*\.js$/, (route) => route.abort())
    },
  })
  await page.getByRole('alert').getByText('needs iPadOS or iOS 15.4 or later').waitFor()
})
