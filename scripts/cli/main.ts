#!/usr/bin/env node
// The `handspan` command. It runs as dist/cli/handspan.js.
import { fileURLToPath } from 'node:url'
import { VERSION } from '../version.ts'
import { runCommand, UsageError } from './options.ts'

const deviceFile = fileURLToPath(new URL('../Handspan.amxd', import.meta.url))

const COMMANDS: Record<string, [help: string, run: (args: string[]) => Promise<number>]> = {
  demo: [
    'Run the device in a simulated Live, and print the address of the app',
    async (args) => (await import('./demo.ts')).demo(args, async () => deviceFile),
  ],
  install: [
    "Copy the device into Live's User Library",
    async (args) => (await import('./install.ts')).install(args, deviceFile),
  ],
  monitor: [
    'Print the traffic of a running device, or record it',
    async (args) => (await import('../tools/monitor.ts')).run(args),
  ],
  replay: [
    'Send the commands of a recording again',
    async (args) => (await import('../tools/replay.ts')).run(args),
  ],
  send: [
    'Send one OSC message, and print the answer',
    async (args) => (await import('../tools/send.ts')).run(args),
  ],
}

const HELP = [
  'Usage: handspan COMMAND [options]',
  '',
  ...Object.entries(COMMANDS).map(([name, [help]]) => `  ${name.padEnd(9)}${help}`),
  '',
  'Each command has --help.',
].join('\n')

await runCommand(async () => {
  const [name = 'help', ...args] = process.argv.slice(2)
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined
  if (command) return command[1](args)
  if (['--version', '-v'].includes(name)) console.log(VERSION)
  else if (['help', '--help', '-h'].includes(name)) console.log(HELP)
  else throw new UsageError(`Unknown command "${name}".\n\n${HELP}`)
  return 0
})
