// `npm run screenshots`: the pictures of the README and the guide, or of every view for looking at.
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { chromium, type Browser, type Page } from 'playwright-core'
import { readSetFile } from '../../m4l/sim/sets/read.ts'
import { buildDevice } from '../build/device.ts'
import { ROOT } from '../build/paths.ts'
import { findChromium } from '../chromium.ts'
import { readOptions, runCommand, UsageError } from '../cli/options.ts'
import { simulateLocally } from '../simulation/local.ts'
import { panelSvg } from './panel.ts'
import { demoMappings, someMappings, stageShow } from './show.ts'
import { ALL_LEGS, tour, type Leg } from './tour.ts'
import { demoSetWithPage } from '../cli/demo-page.ts'

const USAGE = `Usage: npm run screenshots -- [--all] [options]

Regenerates docs/images. With --all it takes every page, drawer and sheet, at three sizes.`

const OPTIONS = {
  set: ['FILE', 'A set file to open in place of the demo set'],
  legs: ['NAMES', `With --all, only some of ${ALL_LEGS.join(',')}`],
  out: ['DIR', 'Where the pictures go (docs/images); needed with --all or --set'],
} satisfies Record<string, [string, string]>

const TABLET = { width: 1180, height: 820 }
const SIZES = [{ width: 390, height: 844 }, { width: 820, height: 1180 }, TABLET]

const MANUAL_LEGS: Leg[] = ['pages', 'slots', 'designs', 'notes', 'songs', 'mixer', 'clips']
const MANUAL_VIEWS = [
  'page',
  'slots',
  'morph',
  'device-eq-eight',
  'steps-pads',
  'roll',
  'songs',
  'mixer',
  'clips',
]

/** Long enough for a new window of tracks to be asked for, and for values, which are written at intervals. */
const PAUSE_MS = 300

async function shoot(page: Page, settle: () => Promise<void>, path: string): Promise<void> {
  await page.waitForTimeout(PAUSE_MS)
  await settle()
  await page.locator('.page .scroller .waiting').first().waitFor({ state: 'detached' })
  await page.waitForTimeout(PAUSE_MS)
  await page.screenshot({ path })
  console.log(path)
}

/** A busy computer looks like a slow link, which the manual should not show. */
async function shootWell(page: Page, settle: () => Promise<void>, path: string): Promise<void> {
  const good = page.locator('.link.good', { hasText: /\D\d ms/ })
  do {
    await good.waitFor({ timeout: 120_000 })
    await shoot(page, settle, path)
  } while (!(await good.isVisible()))
}

async function shootPanel(browser: Browser, path: string): Promise<void> {
  const page = await browser.newPage({ deviceScaleFactor: 2 })
  await page.setContent(await panelSvg())
  await page.locator('svg').first().screenshot({ path })
  console.log(path)
}

async function shootApp(browser: Browser, out: string, legs?: Leg[], setFile?: string): Promise<void> {
  const all = legs !== undefined
  const simulation = await simulateLocally({ set: setFile ? readSetFile(setFile) : demoSetWithPage() })
  try {
    await simulation.ready
    const { settle } = await stageShow(simulation, (setFile ? someMappings : demoMappings)(simulation.live))
    const page = await browser.newPage({ viewport: TABLET, hasTouch: true, reducedMotion: 'reduce' })
    await page.goto(simulation.url)
    await page.locator('[data-playable=true]').waitFor()
    await tour(page, legs ?? MANUAL_LEGS, async (view) => {
      if (!all && MANUAL_VIEWS.includes(view)) await shootWell(page, settle, join(out, `${view}.png`))
      else if (!all) await settle()
      for (const size of all ? SIZES : []) {
        await page.setViewportSize(size)
        await shoot(page, settle, join(out, `${view}-${size.width}x${size.height}.png`))
      }
    })
    await page.close()
  } finally {
    await simulation.close()
  }
}

await runCommand(async () => {
  const args = process.argv.slice(2)
  const all = args.includes('--all')
  const options = readOptions(
    args.filter((arg) => arg !== '--all'),
    USAGE,
    OPTIONS,
  )
  if (!options) return 0
  if ((all || options.set) && !options.out) {
    throw new UsageError("--all and --set need --out DIR, so that the manual's pictures stay as they are.")
  }
  const executablePath = findChromium()
  if (!executablePath) throw new Error('No Chromium was found. Install it, or set CHROMIUM to its path.')
  const out = options.out ?? join(ROOT, 'docs/images')
  mkdirSync(out, { recursive: true })
  await buildDevice()
  // Text without coloured fringes looks as it does on a tablet, and makes smaller files.
  const browser = await chromium.launch({ executablePath, args: ['--disable-lcd-text'] })
  try {
    await shootPanel(browser, join(out, 'panel.png'))
    const legs = ALL_LEGS.filter((leg) => options.legs?.split(',').includes(leg) ?? true)
    await shootApp(browser, out, all ? legs : undefined, options.set)
  } finally {
    await browser.close()
  }
  return 0
})
