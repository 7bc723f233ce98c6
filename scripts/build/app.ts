// The app, built by Vite and turned into a module for the server, since Node for Max sees no other file.
import { readFileSync } from 'node:fs'
import { extname, join, relative, sep } from 'node:path'
import { gzipSync } from 'node:zlib'
import { APP_DIR, ROOT } from './paths.ts'
import { digest, filesIn, runIfStale } from './stale.ts'

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
}

export const APP_INPUTS = ['pwa', 'protocol']

/** The source of `handspan:app`. */
export async function appModule(): Promise<string> {
  await runIfStale({ name: 'app', inputs: APP_INPUTS, outputs: [APP_DIR], run: buildApp })
  const files = filesIn(APP_DIR).map((file) => {
    const type = TYPES[extname(file)]
    if (!type) throw new Error(`The app has a file of no known content type: ${relative(APP_DIR, file)}`)
    return { path: `/${relative(APP_DIR, file).replaceAll(sep, '/')}`, type, data: readFileSync(file) }
  })
  const appFiles = Object.fromEntries(
    files.map(({ path, type, data }) => [
      path,
      { type, gzip: gzipSync(data, { level: 9 }).toString('base64') },
    ]),
  )
  const buildId = digest(files.flatMap(({ path, data }) => [path, data]))
  return `export const appFiles = ${JSON.stringify(appFiles)}\nexport const buildId = '${buildId}'`
}

async function buildApp(): Promise<void> {
  // Vite follows NODE_ENV, which the test runner sets; tests must get the app that ships.
  const { NODE_ENV } = process.env
  process.env.NODE_ENV = 'production'
  try {
    const { build } = await import('vite')
    const { withoutDocs } = await import('./without-docs.ts')
    await build({
      root: join(ROOT, 'pwa'),
      configFile: join(ROOT, 'pwa/vite.config.ts'),
      logLevel: 'warn',
      plugins: [withoutDocs],
      // On a busy computer the bundler would otherwise print a table of its timings.
      build: { outDir: APP_DIR, emptyOutDir: true, rolldownOptions: { checks: { bundlerTimings: false } } },
    })
  } finally {
    if (NODE_ENV === undefined) delete process.env.NODE_ENV
    else process.env.NODE_ENV = NODE_ENV
  }
}
