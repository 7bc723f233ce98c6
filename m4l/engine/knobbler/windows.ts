// What a Knobbler4 client has on show.
import type { knobblerPages } from '../../../protocol/table.ts'
import { ClientValue } from '../runtime/client-state.ts'
import type { Feature } from '../runtime/feature.ts'
import type { Reply } from '../runtime/reply.ts'

export type GridWindow = readonly [left: number, top: number, right: number, bottom: number]

export class Windows {
  readonly currentShown = new ClientValue(false)
  readonly strips = new ClientValue<readonly [first: number, count: number]>([0, 0])
  readonly meters = new ClientValue(false)
  readonly mixerShown = new ClientValue(true)
  /** Each request is answered in full, so each has a number. */
  readonly grid = new ClientValue<{ window: GridWindow; number: number }>({ window: [0, 0, 0, 0], number: 0 })

  /** Without a window, for the same one again. */
  askGrid(reply: Reply, window?: GridWindow): void {
    const last = this.grid.peek(reply.session)
    this.grid.set(reply, { window: window ?? last.window, number: last.number + 1 })
  }
}

export function pageCommands(windows: Windows): Feature<typeof knobblerPages> {
  return {
    commands: {
      refresh:
        () =>
        ({ reply }) => {
          reply.outbox.resend()
          windows.askGrid(reply)
        },
      mixerPage:
        () =>
        ({ reply }) =>
          windows.mixerShown.set(reply, true),
      otherPage:
        () =>
        ({ reply }) => {
          windows.mixerShown.set(reply, false)
          reply.outbox.resend('xyPairs')
        },
    },
  }
}
