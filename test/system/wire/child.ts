import { spawn } from 'node:child_process'
import { onTestFinished } from 'vitest'

/** A program whose output is gathered, and which ends with the test at the latest. */
export function start(command: string, ...args: string[]) {
  const child = spawn(command, args)
  const output = { out: '', err: '' }
  child.stdout.setEncoding('utf8').on('data', (text) => (output.out += text))
  child.stderr.setEncoding('utf8').on('data', (text) => (output.err += text))
  const ended = new Promise<typeof output & { code: number | null }>((resolve, reject) => {
    child.on('error', reject).on('close', (code) => resolve({ ...output, code }))
  })
  onTestFinished(() => void child.kill('SIGKILL'))
  return { child, output, ended }
}
