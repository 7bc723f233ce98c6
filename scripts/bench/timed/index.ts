// The budgets that are times. They depend on the machine, so no test holds them.
import { OPERATION_MS } from '../counted/index.ts'
import { LARGE, setOf, type Figures, type Row } from '../rows.ts'
import { frames, launchFromCache, pointerToWrite } from './browser.ts'
import { onRig, type Rig } from './rig.ts'
import { MEDIAN, P99 } from './samples.ts'
import * as scenes from './scenes.ts'
import { changeToWire, crowd } from './wire.ts'

const timed =
  (play: (rig: Rig) => Promise<Figures>): Row['measure'] =>
  (size) =>
    onRig(setOf(size), play)

const FRAMES = [
  ['frames', 'Ten fingers, meters on', scenes.mixer],
  ['frames-slots', 'Ten fingers on a full page of slots', scenes.slots],
  ['frames-curve', 'Four fingers on the EQ curve', scenes.curve],
  ['frames-roll', 'A note dragged on a playing piano roll', scenes.roll],
] as const

export const timedRows: Row[] = [
  {
    id: 'pointer',
    title: 'Pointer event to the write in Live',
    budget: { [MEDIAN]: 3, [P99]: 10 },
    measure: timed(pointerToWrite),
  },
  {
    id: 'pointer-busy',
    title: `The same while the grid loads, each operation costing ${OPERATION_MS} ms`,
    budget: { [P99]: 25 },
    measure: timed((rig) => pointerToWrite(rig, OPERATION_MS)),
  },
  {
    id: 'wire',
    title: 'Change in Live to the wire',
    knobbler: '10 ms',
    budget: { [MEDIAN]: 3 },
    measure: timed(changeToWire),
  },
  ...FRAMES.map(([id, title, scene]) => ({
    id,
    title: `${title}, CPU slowed fourfold`,
    budget: { '% of frames late': 5, ...(id === 'frames' && { 'times the bare page': 2 }) },
    sizes: [LARGE],
    measure: timed((rig) => frames(rig, scene)),
  })),
  {
    id: 'launch',
    title: 'Launch from cache to playable',
    budget: { [MEDIAN]: 500, [P99]: 500 },
    measure: timed(launchFromCache),
  },
  {
    id: 'crowd',
    title: 'Eight tablets, each moving ten faders at 120 Hz',
    budget: {
      '% under 120 Hz': 1,
      'ms of backlog': 50,
      'final values wrong': 0,
      'MB in the server': 150,
      'MB more in the last third': 5,
    },
    measure: timed(crowd),
  },
]
