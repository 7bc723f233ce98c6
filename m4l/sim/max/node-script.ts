// The [node.script] box.
import { notUnderstood } from './box.ts'
import type { Box, MaxObject } from './box.ts'
import type { Atom, Message } from './max.ts'
import type { Launcher, ScriptProcess } from './process.ts'

/** The box takes these for itself. */
const RESERVED = new Set(['stdin', 'api', 'reveal', 'autostart', 'args', 'defer', 'restart', 'watch'])
const RESTARTS = 5
const EXACT_INTEGERS = 2 ** 24
/** How long the process of a closed device may keep its ports. */
const LINGER_MS = 700

interface Run {
  process: ScriptProcess
  listening: boolean
  /** What Max makes of its end, if that has been decided. */
  fate?: 'stop' | 'terminated' | 'unnoticed'
  ended: Promise<void>
}

export class NodeScript implements MaxObject {
  readonly inlets = 1
  readonly outlets = 2
  /** Hears the left outlet. */
  onOutput: (message: Message) => void = () => {}
  /** A process has ended, or could not start. */
  onEnd: () => void = () => {}
  private run: Run | undefined
  private restarts = 0

  constructor(
    private readonly box: Box,
    private readonly launch: Launcher,
  ) {}

  get pid(): number | undefined {
    return this.run?.process.pid
  }

  loadbang(): void {
    if (this.box.attributes.autostart === 1) this.start('start', [])
  }

  receive(message: Message): void {
    const { max } = this.box
    const [selector, command, ...args] = message
    if (selector === 'script') {
      if (command === 'stop') void this.end('stop')
      else if (command !== 'start') notUnderstood(this.box, [`script ${command}`])
      else if (this.run) max.error('node.script: the script is already running')
      else this.start('start', args)
    } else if (RESERVED.has(String(selector))) max.error(`node.script: "${selector}" never reaches a script`)
    else if (!this.run?.listening)
      max.error(`node.script: Node script not ready can't handle message ${selector}`)
    else {
      max.counts.atomsToNode += message.length
      this.run.process.send(this.crossed(message))
    }
  }

  /** Ends the process from outside, as a crash would. Max starts it again unless told otherwise. */
  kill(restart: boolean): Promise<void> {
    this.restarts = 0
    return this.end(restart ? undefined : 'terminated')
  }

  async free(): Promise<void> {
    const { run } = this
    if (!run) return
    run.fate = 'unnoticed'
    const { quirks, quitting } = this.box.max
    if (quirks.oldServerLingers && !quitting && run.process.pid) {
      await new Promise((resolve) => setTimeout(resolve, LINGER_MS))
    }
    await this.end('unnoticed')
  }

  private async end(fate: Run['fate']): Promise<void> {
    if (!this.run) return
    this.run.fate = fate
    this.run.process.kill()
    await this.run.ended
  }

  private start(event: 'start' | 'restarted', args: Message): void {
    const { max } = this.box
    let ended: () => void
    const process = this.launch(this.box, args, {
      listening: () => (run.listening = true),
      outlet: (atoms) => run.fate !== 'unnoticed' && this.output(atoms),
      printed: (stream, text) => {
        if (stream === 'stderr') max.error(`node.script: ${text}`)
        this.emit(1, [stream, text])
      },
      ended: (crashed) => {
        if (run.fate === 'unnoticed') this.run = undefined
        else max.event(() => this.afterEnd(run, crashed, args))
        ended()
      },
    })
    if (!process) {
      max.error(`node.script: can't find file ${this.box.args[0]}`)
      this.report(event, 'error')
      return this.onEnd()
    }
    const run: Run = { process, listening: false, ended: new Promise((resolve) => (ended = resolve)) }
    this.run = run
    // This comes before the script has its handlers.
    this.report(event, 'success')
  }

  private afterEnd(run: Run, crashed: boolean, args: Message): void {
    this.run = undefined
    this.onEnd()
    const again = !run.fate && crashed && run.listening && this.box.attributes.restart !== 0
    if (!again || this.restarts++ >= RESTARTS) {
      return this.report(run.fate === 'stop' ? 'stop' : 'terminated', 'success')
    }
    this.report('restarting', 'success')
    this.start('restarted', args)
  }

  private report(event: string, result: 'success' | 'error'): void {
    this.box.send(1, [event, result, 'dictionary', 'u000000001'])
  }

  private output(atoms: readonly unknown[]): void {
    const { max } = this.box
    if (!atoms.every((atom) => typeof atom === 'number' || typeof atom === 'string')) {
      return max.error('node.script: only numbers and strings are simulated as output')
    }
    const message = this.crossed(atoms)
    for (const atom of message) if (typeof atom === 'string') max.intern(atom)
    this.emit(0, message)
  }

  private emit(outlet: number, message: Message): void {
    const send = (): void => {
      this.box.send(outlet, message)
      if (outlet === 0) this.onOutput(message)
    }
    this.box.max.event(send, this.box.attributes.defer !== 1)
  }

  /** A long list may be cut without a word, and a number may pass through 32 bits. */
  private crossed(message: Message): Atom[] {
    return message
      .slice(0, this.box.max.quirks.maxListAtoms)
      .map((atom) =>
        typeof atom === 'string' || (Number.isInteger(atom) && Math.abs(atom) < EXACT_INTEGERS)
          ? atom
          : Math.fround(atom),
      )
  }
}
