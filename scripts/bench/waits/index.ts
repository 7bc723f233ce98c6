// What a musician waits for, with Live as slow as others have measured it. The clock is simulated, so
// these are exact, and the tests run them too.
import { withInProcessRig } from '../../simulation/in-process.ts'
import { OPERATION_MS } from '../counted/index.ts'
import { DESIGNED } from '../counted/moves.ts'
import type { Scenario } from '../counted/scenarios.ts'
import { SCREENFUL, SLOTS_SHOWN } from '../pages.ts'
import { setOf, type Figures, type Row, type Size } from '../rows.ts'
import * as scenarios from './scenarios.ts'
import { clips, mixer } from './screen.ts'

const CONSTRUCTION_MS = 5
export const TASK_GAP_MS = 12
/** With Tasks this late, each time may be twice its budget. */
export const LONG_TASK_GAP_MS = 33
const TURN = 'ms in a turn'

const scenariosFor = (late: boolean): (Omit<Row, 'measure'> & { scenario: Scenario })[] => [
  {
    id: 'turn-back',
    title: 'Turn back to a page',
    budget: { ms: 0, operations: 100 },
    scenario: scenarios.turnBack,
  },
  {
    id: 'first-visit',
    title: 'First visit to any page, 15 s after connecting',
    budget: { ms: 0, operations: 100, 'operations ahead': 3000 },
    scenario: scenarios.firstVisit(late ? 30_000 : 15_000),
  },
  {
    id: 'jump-grid',
    title: 'Jump to an unseen 12x12 grid',
    knobbler: '2.4 s',
    budget: { ms: 1000 },
    scenario: scenarios.jumpTo(clips(), clips(2 * SCREENFUL, 4), clips(SCREENFUL - 2)),
  },
  {
    id: 'jump-strips',
    title: 'Jump to 12 unseen strips',
    knobbler: '1.1 s',
    budget: { ms: 400 },
    scenario: scenarios.jumpTo(mixer(), mixer(2 * SCREENFUL + 3), mixer(SCREENFUL + 1)),
  },
  {
    id: 'select-unseen',
    title: 'Select an unseen device',
    knobbler: '0.24 s',
    budget: { ms: 250 },
    scenario: scenarios.selectUnseen,
  },
  {
    id: 'select-designed',
    title: "Select an unseen device of Live's own, with its picture",
    budget: { ms: 250 },
    scenario: scenarios.selectDesigned(DESIGNED),
  },
  {
    id: 'select-eq',
    title: 'Select an unseen EQ Eight, with its curve',
    budget: { ms: 250 },
    scenario: scenarios.selectDesigned(['EQ Eight']),
  },
  {
    id: 'scroll-by-one',
    title: 'Scroll by one column or row',
    budget: { 'ms blank': 0 },
    scenario: scenarios.scrollByOne,
  },
  {
    id: 'every-page',
    title: 'One tablet that has seen every page',
    knobbler: 'about 1,200 observers',
    budget: { observers: 1000 },
    scenario: scenarios.everyPage(0),
  },
  {
    id: 'every-page-mapped',
    title: 'The same with 16 slots mapped to 16 tracks',
    budget: { observers: 1000 },
    scenario: scenarios.everyPage(SLOTS_SHOWN),
  },
  {
    id: 'long-clip',
    title: 'Open a clip of 2,000 notes, and tap a step',
    budget: { 'ms to open': 300, 'ms for a step': 30 },
    scenario: scenarios.longClip,
  },
  {
    id: 'during-work',
    title: 'A fader or launch during background work',
    budget: { ms: 30 },
    scenario: scenarios.duringWork,
  },
  {
    id: 'fingers',
    title: 'With ten fingers moving, beside a loop or a fade',
    budget: { 'ms to another tablet': 150, 'ms between writes': 66, [TURN]: 8 },
    scenario: scenarios.tenFingers,
  },
  {
    id: 'load-time',
    title: 'Load with nothing mapped, in all',
    knobbler: '2.8 to 9.4 s',
    budget: { ms: 150 },
    scenario: scenarios.load,
  },
]

function play(scenario: Scenario, size: Size, taskGap: number): Promise<Figures> {
  const costs = { opCost: OPERATION_MS, constructCost: CONSTRUCTION_MS, taskGap }
  return withInProcessRig(setOf(size), costs, async (rig) => {
    let longest = 0
    rig.simulator.max.onTurn = (ms) => (longest = Math.max(longest, ms))
    const figures = await scenario(rig, size)
    return { [TURN]: longest, ...figures }
  })
}

export function waitRows(taskGap = TASK_GAP_MS): Row[] {
  const late = taskGap > TASK_GAP_MS
  const eased = ([unit, most]: [string, number]): [string, number] => [
    unit,
    late && unit.startsWith('ms') ? 2 * most : most,
  ]
  return scenariosFor(late).map(({ scenario, id, title, budget, knobbler }) => ({
    id: late ? `${id}-late` : id,
    title: late ? `${title}, Tasks ${taskGap} ms late` : title,
    knobbler,
    budget: Object.fromEntries(Object.entries({ [TURN]: 25, ...budget }).map(eased)),
    measure: (size) => play(scenario, size, taskGap),
  }))
}
