import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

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
  keepOut(['protocol/**'], ['**/m4l/**', '**/pwa/**', '**/scripts/**'], 'protocol/ imports no other folder.'),
  keepOut(['pwa/**'], ['**/m4l/**'], 'pwa/ and m4l/ meet only in protocol/.'),
  keepOut(['m4l/engine/**'], ['**/server/**', '**/sim/**', '**/pwa/**'], 'The engine knows only Live.'),
  keepOut(
    ['m4l/server/**'],
    ['**/engine/**', '**/sim/**', '**/pwa/**'],
    'The server knows only the network.',
  ),
  keepOut(['m4l/sim/**'], ['**/engine/**', '**/server/**', '**/link/**'], 'The simulator runs any device.'),
)
