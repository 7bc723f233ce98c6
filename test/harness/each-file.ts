// Test files share a process, so each leaves it as it was.
import { afterAll, vi } from 'vitest'
import { closeBrowser } from './browser/app.ts'

afterAll(async () => {
  vi.useRealTimers().restoreAllMocks().unstubAllEnvs().unstubAllGlobals()
  await closeBrowser()
})
