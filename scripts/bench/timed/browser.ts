// The timed rows that run in the app.
import { setTimeout } from 'node:timers/promises'
import { clipsPage, SCREENFUL } from '../pages.ts'
import type { Figures } from '../rows.ts'
import { App, KEEP_NAMES, openBrowser, type Point } from './app.ts'
import { connect } from './remote.ts'
import { onWrite, startEcho, type Rig } from './rig.ts'
import { volumeOf, type Scene } from './scenes.ts'
import { percentile, repeat, sharedNow, summary, within } from './samples.ts'

/** With fewer, the 99th percentile is one or two stray samples. */
const SAMPLES = 1000
const FRAME_MS = 1000 / 60
/** A frame's own time stamps wobble by less than this; one that is late is so by a whole frame. */
const WOBBLE_MS = 1
const WARM_UP_SECONDS = 4
const SWEEP_SECONDS = 10
const LAUNCHES = 10

/** When the page was handed a pointer event, and when the browser made it. */
type Move = Record<'heard' | 'stamped', number>

/** Pixels below where the finger landed: down and up again, never the same twice running. */
const sway = (step: number): number => 20 + 3 * Math.abs((step % 40) - 20)

/** Another tablet asks for the next grid as soon as one has loaded. Returns how to stop. */
async function keepLoadingGrids(rig: Rig, opCost: number): Promise<() => Promise<void>> {
  const { client, sync, close } = await connect(rig.url, clipsPage())
  rig.defer(close)
  rig.opCost = opCost
  let going = true
  const loading = (async () => {
    for (let turn = 1; going; turn++) {
      client.send('watch', clipsPage((turn % 3) * SCREENFUL))
      await sync()
    }
  })()
  loading.catch(() => {})
  return () => ((going = false), loading)
}

/** With `opCost`, grids load all the while. */
export async function pointerToWrite(rig: Rig, opCost = 0): Promise<Figures> {
  rig.live.set(volumeOf(0), 'value', 0.7)
  const context = await openBrowser(rig)
  // Added before the app's own listener, so that the app's work is inside the time.
  await context.addInitScript(() => {
    const { moves } = Object.assign(window, { moves: [] as Move[] })
    addEventListener(
      'pointermove',
      ({ timeStamp, pointerType }) =>
        pointerType === 'touch' && moves.push({ heard: performance.now(), stamped: timeStamp }),
      true,
    )
  })
  const app = await App.launch(context, rig.url)
  const finger = (await app.openMixer()).slice(0, 1)
  const probe = await app.page.evaluateHandle(
    (url) => {
      const socket = new WebSocket(url)
      const echo = (): Promise<number> =>
        new Promise((resolve) => {
          const began = performance.now()
          socket.onmessage = () => resolve(performance.now() - began)
          socket.send(new Uint8Array(32))
        })
      return new Promise<{ echo: typeof echo }>((resolve) => {
        socket.onopen = () => resolve({ echo })
      })
    },
    await startEcho(rig),
  )
  const offset = await app.clockOffset()
  let written: (at: number) => void = () => {}
  onWrite(rig, (at) => written(at))
  await app.touch('touchStart', finger)
  const stop = opCost > 0 ? await keepLoadingGrids(rig, opCost) : undefined
  const echoes: number[] = []
  const writes = await repeat(SAMPLES, async (step) => {
    const write = new Promise<number>((resolve) => (written = resolve))
    const [at] = await Promise.all([within('a write', write), app.touch('touchMove', finger, sway(step))])
    await setTimeout(FRAME_MS / 2)
    echoes.push(await probe.evaluate(({ echo }) => echo()))
    return at - offset
  })
  await stop?.()
  const moves = await app.page.evaluate<Move[]>('moves')
  if (moves.length !== writes.length)
    throw new Error(`${moves.length} pointer events, but ${writes.length} writes.`)
  const since = (start: keyof Move): number[] => writes.map((at, i) => at - (moves[i]?.[start] ?? NaN))
  return {
    ...summary(since('heard')),
    ...summary(echoes, ', echo'),
    'ms median with the wait for a frame': percentile(since('stamped'), 50),
  }
}

/** Fingers do not wait for a slow page, so neither do these. */
async function moveFor(seconds: number, app: App, fingers: Point[]): Promise<void> {
  const began = sharedNow()
  const moves: Promise<void>[] = []
  for (let step = 0; step < (1000 * seconds) / FRAME_MS; step++) {
    await setTimeout(Math.max(0, began + step * FRAME_MS - sharedNow()))
    moves.push(app.touch('touchMove', fingers, sway(step)))
    // Heard below, with the rest.
    moves.at(-1)?.catch(() => {})
  }
  await Promise.all(moves)
}

/** Runs in a page or a worker, and fills as its frames go by. */
function frameStamps(): number[] {
  const stamps: number[] = []
  const note = (stamp: number): unknown => stamps.push(stamp) && requestAnimationFrame(note)
  requestAnimationFrame(note)
  return stamps
}

const lengthsOf = (stamps: number[]): number[] =>
  stamps.slice(1).map((stamp, index) => stamp - (stamps[index] ?? NaN))

const shareLate = (lengths: number[]): number =>
  (100 * lengths.filter((ms) => ms > FRAME_MS + WOBBLE_MS).length) / lengths.length

/** All fingers moving, on a slowed CPU. Beforehand, four processes on the same cores compile their code. */
async function sweep(app: App, fingers: Point[], suffix = ''): Promise<Figures> {
  await app.touch('touchStart', fingers)
  await moveFor(WARM_UP_SECONDS, app, fingers)
  await app.cdp.send('Emulation.setCPUThrottlingRate', { rate: 4 })
  // A frame is late whether the page or the worker that draws for it is.
  const workers = app.page.workers()
  for (const worker of workers) await worker.evaluate(KEEP_NAMES)
  const stamps = await Promise.all([
    app.page.evaluateHandle(frameStamps),
    ...workers.map((worker) => worker.evaluateHandle(frameStamps)),
  ])
  const busyBefore = await app.metric('TaskDuration')
  await moveFor(SWEEP_SECONDS, app, fingers)
  const busyMs = 1000 * ((await app.metric('TaskDuration')) - busyBefore)
  const threads = await Promise.all(stamps.map(async (each) => lengthsOf(await each.jsonValue())))
  await app.page.close()
  const [lengths = []] = threads
  return {
    [`% of frames late${suffix}`]: threads.reduce((late, each) => late + shareLate(each), 0),
    [`ms median${suffix}`]: percentile(lengths, 50),
    [`ms of main thread a frame${suffix}`]: busyMs / lengths.length,
  }
}

/** The least that any page could do: a bar follows each finger, with no meters, text or network. */
const BARE_PAGE = `<body style="margin: 0; height: 100vh; touch-action: none"><script>
  const bars = new Map()
  onpointerdown = ({ pointerId, clientX }) => {
    const bar = document.body.appendChild(document.createElement('div'))
    bar.style.cssText = 'position: fixed; top: 0; width: 70px; height: 300px; background: teal; will-change: transform'
    bar.style.left = clientX + 'px'
    bars.set(pointerId, bar)
  }
  onpointermove = ({ pointerId, clientY }) => (bars.get(pointerId).style.transform = 'translateY(' + clientY + 'px)')
</script>`

export async function frames(rig: Rig, scene: Scene): Promise<Figures> {
  await scene.prepare(rig)
  rig.live.call('live_set', 'start_playing')
  const context = await openBrowser(rig)
  const app = await App.launch(context, rig.url)
  await app.cached()
  const fingers = await scene.open(app)
  const before = scene.moved(rig)
  const figures = await sweep(app, fingers)
  if (scene.moved(rig).some((value, i) => value === before[i]))
    throw new Error('Not every finger moved its control.')
  const bare = await sweep(await App.showing(context, BARE_PAGE), fingers, ', bare page')
  const busy = 'ms of main thread a frame'
  return {
    ...figures,
    ...bare,
    'times the bare page': (figures[busy] ?? NaN) / (bare[`${busy}, bare page`] ?? NaN),
  }
}

export async function launchFromCache(rig: Rig): Promise<Figures> {
  const context = await openBrowser(rig)
  const first = await App.launch(context, rig.url)
  await first.cached()
  await first.page.close()
  const samples = await repeat(LAUNCHES, async () => {
    const { page, playableMs, fromCache } = await App.launch(context, rig.url)
    if (!fromCache) throw new Error('The app did not come from its cache.')
    await page.close()
    return playableMs
  })
  return summary(samples)
}
