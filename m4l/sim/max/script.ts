// The [v8] box.
import { notUnderstood } from './box.ts'
import type { Box, MaxObject } from './box.ts'
import { dictClass } from './dict.ts'
import type { Atom, Message } from './max.ts'
import { Realm } from './realm.ts'
import { Tasks } from './task.ts'

/** The box takes these for itself, or may. */
const RESERVED = new Set(
  'refresh save paint list loadbang dictionary array string getvalueof setvalueof compile open stop'.split(
    ' ',
  ),
)

export class ScriptBox implements MaxObject {
  inlets = 1
  outlets = 1
  protected realm!: Realm
  private tasks!: Tasks

  /** `extras` are further globals. */
  constructor(
    readonly box: Box,
    private readonly extras: Record<string, unknown> = {},
  ) {}

  /** Runs the global code, in a new world each time. */
  load(): void {
    const { max, file, data, args } = this.box
    const name = data.filename ?? String(args[0])
    const source = file.source(name)
    this.realm = new Realm(max.clock)
    this.tasks = new Tasks(max)
    Object.assign(this.realm.global, this.globals(name), this.extras)
    if (source === undefined) return max.error(`v8: can't find file ${name}`)
    max.turn(() => this.realm.run(source, name))
    this.inlets = Number(this.realm.global.inlets)
    this.outlets = Number(this.realm.global.outlets)
  }

  toScript<T>(list: readonly T[]): T[] {
    return this.realm.list(list)
  }

  receive(message: Message, inlet: number): void {
    const [first, ...rest] = message
    if (RESERVED.has(String(first))) return this.box.max.error(`v8: "${first}" never reaches a script`)
    const single = Number.isInteger(first) ? 'msg_int' : 'msg_float'
    const selector = typeof first === 'string' ? first : rest.length > 0 ? 'list' : single
    const handler = this.realm.handler(selector) ?? this.realm.handler('anything')
    if (!handler) return notUnderstood(this.box, [selector])
    Object.assign(this.realm.global, { messagename: selector, inlet })
    this.box.max.turn(() => handler(...(typeof first === 'string' ? rest : message)))
  }

  loadbang(): void {
    this.call('loadbang')
  }

  free(): void {
    this.call('notifydeleted')
    this.tasks.close()
  }

  protected call(name: string): void {
    this.box.max.turn(() => this.realm.handler(name)?.())
  }

  private globals(name: string): Record<string, unknown> {
    const { max, bridge, args } = this.box
    const line = (parts: unknown[]): string => parts.join(' ').trim()
    const outlet = (index: number, ...values: unknown[]): void => this.outlet(index, values.flat())
    return {
      inlets: 1,
      outlets: 1,
      autowatch: 0,
      jsarguments: this.realm.list([name, ...args.slice(1)]),
      LiveAPI: bridge.LiveAPI,
      Task: this.tasks.Task,
      Dict: dictClass(max, (data) => this.realm.data(data)),
      max: { version: '90a', launchbrowser: (url: string) => this.launchBrowser(url) },
      post: (...parts: unknown[]) => max.post(line(parts)),
      error: (...parts: unknown[]) => max.error(line(parts)),
      outlet: Object.assign(outlet, { apply: () => max.error('outlet.apply can crash Live') }),
    }
  }

  private launchBrowser(url: string): void {
    this.box.max.intern(url)
    this.box.max.openedUrls.push(url)
  }

  private outlet(index: number, values: unknown[]): void {
    const { max } = this.box
    if (!(index >= 0 && index < this.outlets)) return max.error(`v8: bad outlet index ${index}`)
    this.box.send(
      index,
      values.map((value): Atom => {
        if (typeof value === 'number' || typeof value === 'boolean') return Number(value)
        if (typeof value === 'string') max.intern(value)
        // A String object passes without becoming a symbol.
        else if (Object.prototype.toString.call(value) !== '[object String]') {
          max.error(`v8: outlet cannot send ${JSON.stringify(value)}`)
        }
        return String(value)
      }),
    )
  }
}
