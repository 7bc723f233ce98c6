// How time and memory grow with the set, with a plug-in and with the number of clients.
import { parameter, times } from '../../m4l/sim/sets/builders.ts'
import type { Simulator } from '../../m4l/sim/simulator.ts'
import type { Watch } from '../../protocol/index.ts'
import { TURN_OPERATIONS } from './counted/index.ts'
import { bankOf, costOf, known, requireComplete, scrollThrough, selectDevice } from './counted/moves.ts'
import { askForEverything } from './counted/scenarios.ts'
import { engineMegabytes, residentMegabytes } from './memory.ts'
import { clipsPage, devicePage, mixerPage, SCREENFUL, slotsPage } from './pages.ts'
import { setOf, SIZES, type Figures, type Row, type Size } from './rows.ts'
import { withInProcessRig, type InProcessRig } from '../simulation/in-process.ts'
import { App, openBrowser } from './timed/app.ts'
import { connect } from './timed/remote.ts'
import { onRig, type Rig } from './timed/rig.ts'

const PARAMETERS = 2000
const CLIENTS = 16
const TURN = 'operations in one turn'
const SECTIONS = ['Osc', 'Filter', 'Env', 'LFO', 'Mod']
const KNOBS = ['Level', 'Rate', 'Shape', 'Depth', 'Attack', 'Decay', 'Tone', 'Mix']

/** Its names say something, so the engine reads them all to lay it out. */
function addPlugin({ live }: Pick<Simulator, 'live'>): void {
  const parameters = times(PARAMETERS, (i) => {
    const section = Math.floor(i / KNOBS.length)
    return parameter(`${SECTIONS[section % SECTIONS.length]} ${section + 1} ${KNOBS[i % KNOBS.length]}`)
  })
  live.call('live_set tracks 1', 'add_device', { type: 'PluginDevice', name: 'Colossus', parameters }, 0)
  selectDevice({ live }, 1, 0)
}

/** Four to a page, each on a window of its own. */
function pageOf(client: number): Watch {
  const first = 8 * (client >> 2)
  return [slotsPage(), devicePage(), mixerPage(first), clipsPage(first, client >> 2)][client % 4] as Watch
}

/** The engine's time takes in the simulated Live's, while it answers. */
const profiled =
  (play: (rig: InProcessRig, size: Size) => unknown): Row['measure'] =>
  (size) =>
    withInProcessRig(setOf(size), {}, async (rig) => {
      const { max } = rig.simulator
      const turn = max.turn.bind(max)
      const before = rig.counts.operations
      let [engineMs, inside] = [0, false]
      max.turn = (run) => {
        if (inside) return turn(run)
        const began = performance.now()
        inside = true
        turn(run)
        inside = false
        engineMs += performance.now() - began
      }
      await play(rig, size)
      return {
        operations: rig.counts.operations - before,
        [TURN]: rig.counts.longestTurn,
        'ms in the engine': engineMs,
        'ms in the hub': rig.hubMs,
        'MB in the engine': await engineMegabytes(),
      }
    })

function tour(rig: InProcessRig, { tracks, scenes }: Size): void {
  const tablet = rig.join(slotsPage())
  const top = scenes - SCREENFUL
  const scroll = times(24, (step) => clipsPage(tracks - SCREENFUL - step, top))
  for (const pages of [[devicePage()], [mixerPage(tracks - SCREENFUL)], scroll]) {
    costOf(rig, tablet, () => scrollThrough(rig, tablet, pages))
  }
  costOf(rig, tablet, () => rig.live.call('live_set', 'create_audio_track', 0))
  costOf(rig, tablet, () => rig.live.call('live_set', 'create_scene', 0))
}

function browsePlugin(rig: InProcessRig): void {
  const tablet = rig.join(devicePage())
  costOf(rig, tablet, () => addPlugin(rig))
  const id = known(tablet.get('selectedDevice'), 'the selected device')
  const { banks } = known(tablet.get('panel', id), "the plug-in's panel")
  costOf(rig, tablet, () => tablet.send('panelBank', id, banks.length - 1))
  costOf(rig, tablet, () => tablet.send('panelSearch', id, `${PARAMETERS / KNOBS.length} mix`))
  if (bankOf(tablet).length !== 1) throw new Error("The search did not find the plug-in's last parameter.")
}

function manyClients(rig: InProcessRig): void {
  const tablets = times(CLIENTS, (client) => rig.join(pageOf(client)))
  rig.live.call('live_set scenes 0', 'fire')
  rig.clock.advance(10_000)
  tablets.forEach(requireComplete)
}

async function appAmongMany(rig: Rig): Promise<Figures> {
  addPlugin(rig)
  for (let client = 1; client < CLIENTS; client++) rig.defer((await connect(rig.url, pageOf(client))).close)
  const app = await App.launch(await openBrowser(rig), rig.url)
  const opened = {
    'ms to playable': app.playableMs,
    'ms to open the plug-in': await app.open('Device', '.panel [role=slider][aria-valuenow]'),
    'ms to open the mixer': await app.open('Mixer', '.volume [role=slider][aria-valuenow]'),
    'ms to open the grid': await app.open('Clips', '.cells button'),
  }
  await app.cdp.send('HeapProfiler.collectGarbage')
  return {
    ...opened,
    elements: await app.page.locator('*').count(),
    'MB in the app': (await app.metric('JSHeapUsedSize')) / 1e6,
    'MB in the server': residentMegabytes(rig.serverPid),
  }
}

const sizes = [...SIZES, { tracks: 1000, scenes: 500 }]
const row = (id: string, title: string, play: Parameters<typeof profiled>[0]): Row => ({
  id,
  title,
  sizes,
  budget: { [TURN]: TURN_OPERATIONS },
  measure: profiled(play),
})

export const growthRows: Row[] = [
  row('tour', 'Visit each page, scroll 24 columns, insert a track and a scene', tour),
  row('plug-in', 'Select a plug-in of 2,000 parameters, show its last bank, search it', browsePlugin),
  row('clients', `${CLIENTS} clients connect, and watch a scene play for 10 s`, manyClients),
  row('udp', 'Plain UDP clients ask for everything', askForEverything),
  {
    id: 'app',
    title: `The app as the last of ${CLIENTS} clients, with that plug-in selected`,
    sizes,
    budget: { 'MB in the server': 150 },
    measure: (size) => onRig(setOf(size), appAmongMany),
  },
]
