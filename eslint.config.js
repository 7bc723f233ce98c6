import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'
import imports from './scripts/lint/imports.js'

/** From the lowest up. A file may import its own layer and those before it, and no feature imports another. */
const LAYERS = {
  protocol:
    'limits controls grid catalogue declare access arguments features features/index knobbler watch table wire commands client released index',
  'm4l/engine': 'refusal live set runtime services features features/index knobbler main',
  'm4l/server':
    'refusal settings notices clients data network certificates pairing features knobbler clients/hub http udp access main',
  pwa: 'connection state ui widgets features/page features/feature features features/index shell main',
}

const keepOut = (files, group, message) => ({
  files,
  ignores: ['**/*.test.ts'],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
})

export default defineConfig(
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  ts.configs.recommended,
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: ['test/**', '**/*.test.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { plugins: { imports }, rules: { 'imports/no-circles': 'error' } },
  // The simulator's objects and the scripts' rigs hold each other, so their types may form a circle.
  {
    files: ['{protocol,pwa}/**/*.{ts,tsx}', 'm4l/{engine,server,link,device}/**/*.ts'],
    rules: { 'imports/no-circles': ['error', { types: true }] },
  },
  Object.entries(LAYERS).map(([root, order]) => ({
    files: [`${root}/**/*.{ts,tsx}`],
    ignores: ['**/*.test.ts', '**/vite.config.ts'],
    rules: { 'imports/layers': ['error', root, order.split(' ')] },
  })),
  keepOut(['protocol/**'], ['**/m4l/**', '**/pwa/**', '**/scripts/**'], 'protocol/ imports no other folder.'),
  keepOut(['pwa/**'], ['**/m4l/**'], 'pwa/ and m4l/ meet only in protocol/.'),
  keepOut(
    ['pwa/ui/**'],
    ['**/m4l/**', '**/protocol/**', '**/connection/**', '**/state/**'],
    'ui/ knows nothing of Live.',
  ),
  keepOut(
    ['m4l/{link,device}/**'],
    ['**/engine/**', '**/server/**', '**/sim/**', '**/pwa/**'],
    'The link and the patcher know neither end.',
  ),
  keepOut(['m4l/engine/**'], ['**/server/**', '**/sim/**', '**/pwa/**'], 'The engine knows only Live.'),
  keepOut(
    ['m4l/server/**'],
    ['**/engine/**', '**/sim/**', '**/pwa/**'],
    'The server knows only the network.',
  ),
  keepOut(['m4l/sim/**'], ['**/engine/**', '**/server/**', '**/link/**'], 'The simulator runs any device.'),
)
