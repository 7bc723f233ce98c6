// The budgets that are times. They depend on the machine, so no test holds them.
import { OPERATION_MS } from '../counted/index.ts'
import { setOf, type Figures, type Row } from '../rows.ts'
import { launchFromCache, pointerToWrite, tenFingers } from './browser.ts'
import { onRig, type Rig } from './rig.ts'
import { MEDIAN, P99 } from './samples.ts'
import { changeToWire, crowd } from './wire.ts'

const timed =
  (play: (rig: Rig) => Promise<Figures>): Row['measure'] =>
  (size) =>
    onRig(setOf(size), play)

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
  {
    id: 'frames',
    title: 'Ten fingers, meters on, CPU slowed fourfold',
    budget: { '% of frames late': 5 },
    measure: timed(tenFingers),
  },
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
