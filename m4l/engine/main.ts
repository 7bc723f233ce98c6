// The [v8] script. Each export answers the message of that name; see `ENGINE_INPUT`.
import { FrameReader, FrameWriter } from '../link/framing.ts'
import type { FromEngine, ToEngine } from '../link/messages.ts'
import { ENGINE_OUTLET, SERVER_INPUT } from '../link/patch.ts'
import { Engine } from './runtime/engine.ts'
import { handlers, rootView } from './features/index.ts'
import { toId } from './live/atoms.ts'
import { Anchors } from './services/stored/anchors.ts'
import { Store } from './services/stored/store.ts'

let engine: Engine | undefined
/** One Dict for good: making a second can wipe the contents. */
let dict: Dict | undefined

const writer = new FrameWriter<FromEngine[]>((frame) =>
  outlet(ENGINE_OUTLET.link, [SERVER_INPUT.link, ...frame]),
)
const reader = new FrameReader<ToEngine[]>({
  message: (messages) => engine?.receive(messages),
  damaged: () => engine?.startOver(true),
})

export function hs_dict(name: unknown): void {
  dict ??= new Dict(String(name))
}

/** It repeats when a preset loads or the device is saved, and only the stored state can then differ. */
export function hs_ready(): void {
  if (!dict) return
  if (!engine) {
    const patch = {
      dict,
      send: (messages: FromEngine[]): void => writer.write(messages),
      pointAnchor: (index: number, id: number): void => outlet(ENGINE_OUTLET.pointAnchor, [index, 'id', id]),
      askAnchor: (index: number): void => outlet(ENGINE_OUTLET.askAnchor, [index, 'getid']),
    }
    const started = (engine = new Engine(patch, handlers, rootView))
    started.scheduler.after(0, () => started.startOver(true))
  }
  const store = engine.own(Store)
  engine.scheduler.after(0, () => store.sync())
}

export function hs_link(...frame: unknown[]): void {
  reader.read(frame)
}

export function hs_down(): void {
  engine?.startOver(false)
}

export function hs_anchor(index: unknown, _: unknown, id: unknown): void {
  engine?.own(Anchors).answered(Number(index), toId(id))
}

export function notifydeleted(): void {
  engine?.close()
  engine = undefined
}
