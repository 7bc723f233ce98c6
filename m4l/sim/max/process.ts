// What runs behind a [node.script] box: a real Node process, or a stand-in within this one.
import { fork } from 'node:child_process'
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Box } from './box.ts'
import type { Message } from './max.ts'

export interface ScriptEvents {
  /** It has added its first handler. */
  listening(): void
  outlet(atoms: readonly unknown[]): void
  printed(stream: 'stdout' | 'stderr', text: string): void
  ended(crashed: boolean): void
}

export interface ScriptProcess {
  pid?: number
  send(message: Message): void
  /** At once, with no chance to tidy up: which signal Max sends is not known. */
  kill(): void
}

/** Undefined if the script cannot be started. */
export type Launcher = (box: Box, args: Message, events: ScriptEvents) => ScriptProcess | undefined

/** Called at each start with the script's `outlet`. Returns what receives the script's input. */
export type StandIn = (outlet: (message: Message) => void) => (message: Message) => void

type FromChild =
  | { type: 'listening' }
  | { type: 'outlet'; atoms: unknown[] }
  | { type: 'unhandled'; selector: string }
  | { type: 'post'; text: string; error: boolean }
  | { type: 'dict'; request: number; name: string; contents?: Record<string, unknown> }

export function childLauncher(env: Record<string, string>): Launcher {
  return (box, args, events) => {
    const { root, folder } = extract(box)
    const tidy = (): void => rmSync(root, { recursive: true, force: true })
    const script = join(folder, String(box.args[0]))
    if (!existsSync(script)) return void tidy()
    const child = fork(script, args.map(String), {
      cwd: folder,
      execArgv: [],
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
      env: { ...process.env, NODE_OPTIONS: '', ...env, MAX_ENV: 'maxforlive', NODE_PATH: join(root, 'lent') },
    })
    // A process may die with input under way, which is then lost.
    const send = (message: object): void => void child.send(message, () => {})
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream]?.setEncoding('utf8').on('data', (text: string) => events.printed(stream, text.trimEnd()))
    }
    child.on('message', (message: FromChild) => handle(box, message, events, send))
    child.on('error', (fault) => box.max.error(`node.script: ${fault.message}`))
    child.on('close', (code) => {
      tidy()
      events.ended(code !== 0)
    })
    return {
      pid: child.pid,
      send: (atoms) => send({ type: 'input', atoms }),
      kill: () => child.kill('SIGKILL'),
    }
  }
}

function handle(
  { max }: Box,
  message: FromChild,
  events: ScriptEvents,
  reply: (message: object) => void,
): void {
  switch (message.type) {
    case 'listening':
      return events.listening()
    case 'outlet':
      return events.outlet(message.atoms)
    case 'unhandled':
      return max.error(`node.script: no handler for "${message.selector}"`)
    case 'post':
      return message.error ? max.error(message.text) : max.post(message.text)
    case 'dict': {
      const { request, name, contents } = message
      const dict = max.dicts.get(name)
      if (dict && contents) {
        dict.contents = contents
        dict.changed?.()
      }
      return reply(dict ? { request, value: dict.contents } : { request, error: `no dict is named ${name}` })
    }
  }
}

/** Removes the folders of simulators that were killed. Each has its owner's process id in its name. */
function clearAbandoned(): void {
  for (const name of readdirSync(tmpdir())) {
    const pid = /^handspan-max-(\d+)-\w{6}$/.exec(name)?.[1]
    try {
      if (pid && hasEnded(Number(pid))) rmSync(join(tmpdir(), name), { recursive: true, force: true })
    } catch {
      // It is another user's.
    }
  }
}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0)
  } catch (fault) {
    return (fault as NodeJS.ErrnoException).code === 'ESRCH'
  }
}

/** Lays out `max-api`, and those files of a frozen device that Max would extract. */
function extract({ file: { disk } }: Box): { root: string; folder: string } {
  clearAbandoned()
  const root = mkdtempSync(join(tmpdir(), `handspan-max-${process.pid}-`))
  mkdirSync(join(root, 'lent'))
  writeFileSync(join(root, 'package.json'), '{}')
  copyFileSync(new URL('max-api.cjs', import.meta.url), join(root, 'lent', 'max-api.js'))
  if ('folder' in disk) return { root, folder: disk.folder }
  const folder = join(root, 'Extracted Files')
  mkdirSync(folder)
  for (const [name, data] of disk.files) writeFileSync(join(folder, name), data)
  return { root, folder }
}

/** Nothing crosses at once, but all of it does so within `advance(0)` of a manual clock. */
export function standInLauncher(standIn: StandIn): Launcher {
  return ({ max }, _, events) => {
    let alive = true
    let receive: (message: Message) => void
    const soon = (run: () => void): void => void max.clock.after(0, () => alive && run())
    soon(() => {
      events.listening()
      receive = standIn((message) => soon(() => events.outlet(message)))
    })
    return {
      send: (message) => soon(() => receive(message)),
      kill() {
        if (alive) queueMicrotask(() => events.ended(true))
        alive = false
      },
    }
  }
}
