// The budgets that are counts. The tests run these same rows.
import { clipsPage, fullMixerPage, mixerPage, SCREENFUL } from '../pages.ts'
import { nameOf, setOf, worstOf, type Figures, type Row, type Size } from '../rows.ts'
import { withInProcessRig } from '../../simulation/in-process.ts'
import * as scenarios from './scenarios.ts'
import type { Scenario } from './scenarios.ts'
import { appSize, deviceSize } from './sizes.ts'

export const TURN_OPERATIONS = 64
/** Half of what Knobbler4's benchmark finds for a lookup and a read in Live, at best. */
export const OPERATION_MS = 0.7

interface Run {
  figures: Figures
  longestTurn: number
}

/** Counts are exact, so a scenario that two rows need is played once. */
const runs = new Map<Scenario, Record<string, Promise<Run>>>()

function play(scenario: Scenario, size: Size, opCost: number): Promise<Run> {
  const played = runs.get(scenario) ?? {}
  runs.set(scenario, played)
  return (played[`${nameOf(size)} ${opCost}`] ??= withInProcessRig(setOf(size), { opCost }, async (rig) => {
    const figures = await scenario(rig, size)
    return { figures, longestTurn: rig.counts.longestTurn }
  }))
}

/** What these cost depends on how many turns they take, so they are played with a slow Live too. */
const LOADS = [
  'connect',
  'connect-mapped',
  'device',
  'device-designed',
  'mixer',
  'mixer-sends',
  'grid',
  'scroll',
  'insert',
]

const SCENARIOS: (Omit<Row, 'measure'> & { scenario: Scenario })[] = [
  {
    id: 'load',
    title: 'Load, nothing mapped, no client',
    knobbler: '4,062 / 13,422 operations, 520 observers',
    budget: { operations: 150, observers: 30 },
    scenario: scenarios.load,
  },
  {
    id: 'connect',
    title: 'Connect until the Slots page is complete, lists not yet read',
    knobbler: '1,327 / 4,927 operations, 377 packets',
    budget: { operations: 400, packets: 20 },
    scenario: scenarios.connect,
  },
  {
    id: 'connect-mapped',
    title: 'The same with 16 slots mapped to 16 tracks',
    budget: { operations: 400, packets: 20 },
    scenario: scenarios.connectMapped,
  },
  {
    id: 'device',
    title: 'Select a device',
    knobbler: '336 operations, 96 packets',
    budget: { operations: 300, packets: 8 },
    scenario: scenarios.selectDevices,
  },
  {
    id: 'device-designed',
    title: "Select one of Live's own devices, with its picture",
    budget: { operations: 300, packets: 8 },
    scenario: scenarios.selectDesigned,
  },
  {
    id: 'mixer',
    title: 'Show 12 unseen mixer strips',
    knobbler: '1,638 / 2,344 operations',
    budget: { operations: 800 },
    scenario: scenarios.turnTo(mixerPage(), mixerPage(SCREENFUL)),
  },
  {
    id: 'mixer-sends',
    title: 'The same with four sends each and the crossfader',
    budget: { operations: 800 },
    scenario: scenarios.turnTo(fullMixerPage(), fullMixerPage(SCREENFUL)),
  },
  {
    id: 'grid',
    title: 'Open a 12x12 clip grid',
    knobbler: '3,480 / 3,992 operations',
    budget: { operations: 2300 },
    scenario: scenarios.turnTo(clipsPage(), mixerPage(2 * SCREENFUL), clipsPage(SCREENFUL, 4)),
  },
  {
    id: 'scroll',
    title: 'Scroll the grid one column',
    knobbler: '276 operations, 5,724 / 10,392 bytes',
    budget: { operations: 180, bytes: 1200 },
    scenario: scenarios.scrollColumn,
  },
  {
    id: 'insert',
    title: 'Insert a track in front, grid open',
    knobbler: '3,979 / 6,947 operations',
    budget: { operations: 600 },
    scenario: scenarios.insertTrack,
  },
  {
    id: 'fader',
    title: 'One fader value from the tablet',
    knobbler: '5 operations',
    budget: { operations: 3 },
    scenario: scenarios.faderValue,
  },
  {
    id: 'meters',
    title: 'Meters, 12 strips',
    knobbler: '12,024 / 76,824 bytes a second',
    budget: { 'bytes a second': 6000 },
    scenario: scenarios.meters,
  },
  {
    id: 'idle',
    title: 'Idle for 10 s',
    knobbler: '40 operations',
    budget: { operations: 0 },
    scenario: scenarios.idle,
  },
  {
    id: 'strips',
    title: 'Highest strip that works',
    knobbler: '127',
    budget: { 'strips that fail': 0 },
    scenario: scenarios.everyStrip,
  },
  {
    id: 'second-client',
    title: 'A second client on the same page',
    knobbler: 'a second device; twice the observers',
    budget: { 'new observers': 0 },
    scenario: scenarios.secondClient,
  },
  {
    id: 'end-to-end',
    title: 'Scroll end to end ten times',
    knobbler: 'flat',
    budget: { 'more symbols': 0, 'more observers': 0, discarded: 0 },
    scenario: scenarios.scrollEndToEnd,
  },
]

/** In the scenarios of these rows, and for plain UDP clients that ask for everything. */
export async function longestTurn(ids: string[], size: Size, opCost = 0): Promise<number> {
  const chosen = SCENARIOS.filter(({ id }) => ids.includes(id)).map(({ scenario }) => scenario)
  let longest = 0
  for (const scenario of [...chosen, scenarios.askForEverything]) {
    longest = Math.max(longest, (await play(scenario, size, opCost)).longestTurn)
  }
  return longest
}

export const countedRows: Row[] = [
  ...SCENARIOS.map(({ scenario, ...row }) => ({
    ...row,
    async measure(size: Size) {
      const { figures } = await play(scenario, size, 0)
      if (!LOADS.includes(row.id)) return figures
      return worstOf([figures, (await play(scenario, size, OPERATION_MS)).figures])
    },
  })),
  {
    id: 'turn',
    title: 'Longest turn, in any scenario, for any client',
    knobbler: '3,682 / 13,042 operations',
    budget: { operations: TURN_OPERATIONS },
    measure: async (size) => ({
      operations: await longestTurn(
        SCENARIOS.map(({ id }) => id),
        size,
      ),
    }),
  },
  {
    id: 'file',
    title: 'Device file, with the app inside',
    knobbler: '4.16 MB',
    budget: { kB: 1600 },
    measure: async () => deviceSize(),
  },
  {
    id: 'app-size',
    title: 'App size: gzipped script and style',
    budget: { 'kB for the first page': 90, 'kB in all': 220 },
    measure: async () => appSize(),
  },
]
