// The three scripts of the device, each as one file.
import { build } from 'esbuild'
import type { BuildOptions, Plugin } from 'esbuild'
import { usesOfIcu } from './icu.ts'
import { ROOT } from './paths.ts'

const EXPORTS = 'handspan'

/** Max finds only top-level function declarations, so each export gets one. */
export async function bundleForV8(entry: string, outlets: number): Promise<string> {
  const options = {
    entryPoints: [entry],
    platform: 'neutral',
    mainFields: ['module', 'main'],
  } satisfies BuildOptions
  const [{ exports }, { text }] = await Promise.all([
    bundle({ ...options, format: 'esm' }),
    // Methods keep their names and lines stay short, so that an error in Max's console can be traced.
    bundle({
      ...options,
      format: 'iife',
      globalName: EXPORTS,
      target: 'es2022',
      minify: true,
      lineLimit: 500,
    }),
  ])
  const uses = await usesOfIcu(text)
  if (uses.length > 0) throw new Error(`${entry} needs ICU, which Max's V8 may lack: ${uses.join(', ')}`)
  const handlers = exports.map((name) => `function ${name}() { ${EXPORTS}.${name}(...arguments) }`)
  return ['"use strict";', 'inlets = 1;', `outlets = ${outlets};`, text, ...handlers, ''].join('\n')
}

export async function bundleServer(app: string): Promise<string> {
  const { text } = await bundle({
    entryPoints: ['m4l/server/main.ts'],
    platform: 'node',
    format: 'cjs',
    target: 'node20.6',
    // ES modules, where a package has them, let unused parts drop out.
    mainFields: ['module', 'main'],
    minify: true,
    external: ['max-api', 'bufferutil', 'utf-8-validate'],
    plugins: [virtualModule('handspan:app', app)],
  })
  return text
}

async function bundle(options: BuildOptions): Promise<{ text: string; exports: string[] }> {
  const { outputFiles, metafile } = await build({
    ...options,
    absWorkingDir: ROOT,
    bundle: true,
    write: false,
    metafile: true,
    logLevel: 'silent',
  })
  return {
    text: outputFiles.map((file) => file.text).join(''),
    exports: Object.values(metafile.outputs).flatMap((output) => output.exports),
  }
}

function virtualModule(name: string, contents: string): Plugin {
  return {
    name,
    setup(build) {
      build.onResolve({ filter: new RegExp(`^${name}$`) }, ({ path }) => ({ path, namespace: name }))
      build.onLoad({ filter: /./, namespace: name }, () => ({ contents }))
    },
  }
}
