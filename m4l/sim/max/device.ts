// One loaded device: its boxes, and the cords between them.
import type { DeviceBridge, MaxHost } from '../contract.ts'
import { parseAtoms } from './box.ts'
import type { Box, MaxObject } from './box.ts'
import { CanvasBox } from './canvas.ts'
import { dictBox } from './dict.ts'
import type { BoxData, DeviceFile } from './file.ts'
import type { Max, Message } from './max.ts'
import { NodeScript } from './node-script.ts'
import { Button, SMALL_OBJECTS } from './objects.ts'
import { Panel } from './panel.ts'
import type { Launcher } from './process.ts'
import { ScriptBox } from './script.ts'

export interface DeviceOptions {
  max: Max
  file: DeviceFile
  launcher: Launcher
  connect(host: MaxHost): DeviceBridge
}

interface Cord {
  to: MaxObject
  inlet: number
}

const HIDDEN_PARAMETER = 2
const STACK_DEPTH = 200
/** Live does not wait for Node, so a script that says nothing must not hold the device back. */
const SERVER_HEAD_START_MS = 5000

export class Device {
  readonly bridge: DeviceBridge
  readonly panel: Panel
  /** Its first [node.script]. */
  readonly server: NodeScript | undefined
  /** Resolves after the bang of [live.thisdevice]. */
  readonly started: Promise<void>
  private readonly max: Max
  private readonly objects = new Map<string, MaxObject>()
  /** By box id, then by outlet. */
  private readonly cords = new Map<string, Cord[][]>()
  private readonly listeners = new Set<(message: Message | undefined) => void>()
  private readonly scripts: ScriptBox[] = []
  private depth = 0
  private closed = false

  constructor(private readonly options: DeviceOptions) {
    const { max, file } = options
    this.max = max
    this.bridge = options.connect({
      error: (text) => max.error(text),
      intern: (symbol) => max.intern(symbol),
      turn: (run) => max.turn(run),
      operation: (constructs) => max.operation(constructs),
      // The bridge has one LiveAPI class for the device, so its lists are those of the first [v8].
      toScript: (list) => this.scripts[0]?.toScript(list) ?? [...list],
    })
    const prefix = max.nextPrefix()
    for (const { box } of file.patcher.boxes) this.add(box, prefix)
    const objects = [...this.objects.values()]
    for (const object of objects) if (object instanceof ScriptBox) object.load()
    this.connectCords()
    this.panel = new Panel(objects, file.patcher.devicewidth ?? 0)
    this.server = objects.find((object) => object instanceof NodeScript)
    if (this.server) {
      this.server.onOutput = (message) => this.listeners.forEach((listener) => listener(message))
      this.server.onEnd = () => this.listeners.forEach((listener) => listener(undefined))
    }
    this.each('loadbang')
    this.each('restore')
    this.started = new Promise((resolve) => this.whenLiveIsReady(() => resolve(this.start())))
  }

  /** Hears what the server sends, and undefined when it has ended. Returns how to stop. */
  listen(listener: (message: Message | undefined) => void): () => void {
    this.listeners.add(listener)
    return () => void this.listeners.delete(listener)
  }

  /** The bang of [live.thisdevice], which comes again when a preset loads or the device is saved. */
  bang(): void {
    this.each('ready')
  }

  /** Frees each [v8] script and runs it anew, as saving the device in Max's editor does. */
  reloadScripts(): void {
    for (const script of this.scripts) {
      script.free()
      script.load()
      script.loadbang()
    }
    this.bang()
  }

  /** The boxes go at once. Resolves when the server's process has gone too. */
  async close(): Promise<void> {
    if (this.closed) return
    this.closed = true
    const freed = [...this.objects.values()].map((object) => object.free?.())
    this.bridge.close()
    await Promise.all(freed)
  }

  private whenLiveIsReady(start: () => void): void {
    if (!this.max.quirks.serverStartsFirst || !this.server) return void this.max.clock.after(0, start)
    const go = (): void => {
      clearTimeout(timer)
      stop()
      this.max.clock.after(0, start)
    }
    const timer = setTimeout(go, SERVER_HEAD_START_MS).unref()
    const stop = this.listen(go)
  }

  private start(): void {
    if (this.closed) return
    this.bridge.start()
    this.bang()
    if (this.max.quirks.readyBangRepeats) this.bang()
  }

  private each(stage: 'loadbang' | 'restore' | 'ready'): void {
    for (const object of this.objects.values()) if (object[stage]) this.max.turn(() => object[stage]?.())
  }

  private add(data: BoxData, prefix: string): void {
    const { max, file } = this.options
    const atoms = parseAtoms(data.text ?? '', prefix)
    const kind = data.maxclass === 'newobj' ? String(atoms.shift()) : data.maxclass
    const attributes = { ...data.saved_object_attributes }
    for (let at; (at = atoms.findLastIndex((atom) => String(atom).startsWith('@'))) >= 0;) {
      const [name, value] = atoms.splice(at)
      attributes[String(name).slice(1)] = value
    }
    const parameter = data.saved_attribute_attributes?.valueof
    const stored = file.patcher.parameters?.[data.id] && parameter?.parameter_invisible !== HIDDEN_PARAMETER
    const object = this.create(kind, {
      max,
      file,
      bridge: this.bridge,
      data,
      args: atoms,
      attributes,
      storedAs: stored ? parameter?.parameter_longname : undefined,
      send: (outlet, message) => this.send(data.id, outlet, message),
    })
    if (this.objects.has(data.id)) max.error(`two boxes have the id ${data.id}`)
    if (object) this.objects.set(data.id, object)
    else max.error(`${kind}: No such object`)
  }

  private create(kind: string, box: Box): MaxObject | undefined {
    switch (kind) {
      case 'v8':
        this.scripts.push(new ScriptBox(box))
        return this.scripts.at(-1)
      case 'v8ui':
        return new CanvasBox(box)
      case 'node.script':
        return new NodeScript(box, this.options.launcher)
      case 'dict':
        return dictBox(box)
      case 'live.text':
        return new Button(box)
      default:
        return SMALL_OBJECTS[kind]?.(box)
    }
  }

  private connectCords(): void {
    for (const { patchline } of this.options.file.patcher.lines) {
      const [[source, outlet], [destination, inlet]] = [patchline.source, patchline.destination]
      const to = this.objects.get(destination)
      if (!to || inlet >= to.inlets || outlet >= (this.objects.get(source)?.outlets ?? 0)) {
        this.max.error(`patchcord from ${source}:${outlet} to ${destination}:${inlet} is out of range`)
        continue
      }
      const outlets = this.cords.get(source) ?? []
      // Max orders the cords of one outlet by where the boxes lie, so not as the file lists them.
      outlets[outlet] = [{ to, inlet }, ...(outlets[outlet] ?? [])]
      this.cords.set(source, outlets)
    }
  }

  private send(source: string, outlet: number, message: Message): void {
    if (this.closed) return
    if (this.depth >= STACK_DEPTH) return this.max.error('stack overflow')
    this.depth++
    try {
      for (const { to, inlet } of this.cords.get(source)?.[outlet] ?? []) to.receive(message, inlet)
    } finally {
      this.depth--
    }
  }
}
