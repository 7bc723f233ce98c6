// The [v8] script. Each export answers the message of that name; see `ENGINE_INPUT`.
import { FrameReader, FrameWriter } from '../link/framing.ts'
import type { FromEngine, ToEngine } from '../link/messages.ts'
import { ENGINE_OUTLET, SERVER_INPUT } from '../link/patch.ts'
import { toId } from './live/atoms.ts'
import { Adapter } from './live/live.ts'
import { Scheduler } from './live/scheduler.ts'
import { Engine } from './runtime/engine.ts'
import { createServices, type Services } from './services/index.ts'
import { monitorMixOf } from './services/monitor-mix.ts'
import { createFeatures } from './features/index.ts'
import { createKnobbler } from './knobbler/index.ts'

let engine: Engine | undefined
let services: Services | undefined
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

function start(dict: Dict): Services {
  const adapter = new Adapter(new Scheduler(() => engine?.publish()))
  const services = createServices(adapter, dict, {
    pointAnchor: (index, id) => outlet(ENGINE_OUTLET.pointAnchor, [index, 'id', id]),
    askAnchor: (index) => outlet(ENGINE_OUTLET.askAnchor, [index, 'getid']),
  })
  const features = createFeatures(services)
  const knobbler = createKnobbler(services)
  engine = new Engine({
    adapter,
    handlers: { ...features.commands, ...knobbler.commands },
    views: features.topics,
    unasked: knobbler.unasked,
    placeOf(session, parameter) {
      const mix = monitorMixOf(session, parameter)
      return mix
        ? { areas: 'monitor', on: mix }
        : { areas: services.slots.areasOf(session, parameter), on: parameter }
    },
    send: (messages) => writer.write(messages),
    changedAt: () => services.store.changedAt,
    onStars: (stars) => services.stars.all.set(stars),
    onUse: (inUse) => services.store.follow(inUse),
  })
  adapter.scheduler.after(0, () => {
    services.store.sync()
    engine?.startOver(true)
  })
  return services
}

/** It repeats when a preset loads or the device is saved, and only the stored state can then differ. */
export function hs_ready(): void {
  if (!dict) return
  const { live, store } = (services ??= start(dict))
  live.scheduler.after(0, () => store.sync())
}

export function hs_link(...frame: unknown[]): void {
  reader.read(frame)
}

export function hs_down(): void {
  engine?.startOver(false)
}

export function hs_anchor(index: unknown, _: unknown, id: unknown): void {
  services?.references.anchors.answered(Number(index), toId(id))
}

export function notifydeleted(): void {
  engine?.close()
  engine = services = undefined
}
