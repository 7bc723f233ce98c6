import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

// The headless shell is the same engine without the browser's own windows, and far lighter to start.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
]

/** The browser for tests and screenshots: $CHROMIUM, or else an installed one, or else Playwright's own. */
export function findChromium(): string | undefined {
  const { CHROMIUM, PATH = '', ProgramFiles = '' } = process.env
  if (CHROMIUM) return existsSync(CHROMIUM) ? CHROMIUM : undefined
  return [
    ...NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    join(ProgramFiles, 'Google/Chrome/Application/chrome.exe'),
    chromium.executablePath(),
  ].find((path) => existsSync(path))
}
