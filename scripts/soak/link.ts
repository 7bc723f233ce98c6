// What crosses into [node.script], which leaks memory in Max in step with its input.
import { mapSlots } from '../bench/counted/moves.ts'
import { clipsPage, mixerPage, slotsPage } from '../bench/pages.ts'
import { setOf, SMALL } from '../bench/rows.ts'
import { withInProcessRig } from '../simulation/in-process.ts'
import { SONG } from './model.ts'

const SECONDS = 20

/** With all slots mapped, and a scene playing unless it says otherwise. */
export function atomsPerSecond(): Promise<Record<string, number>> {
  return withInProcessRig(setOf(SMALL), {}, (rig) => {
    const rate = (act: () => void): number => {
      act()
      rig.clock.advance(3000)
      const before = rig.counts.atomsToNode
      rig.clock.advance(SECONDS * 1000)
      return (rig.counts.atomsToNode - before) / SECONDS
    }
    mapSlots(rig)
    const tablet = rig.join(mixerPage())
    return {
      'Mixer page, Live stopped': rate(() => {}),
      'Mixer page, meters on': rate(() => rig.live.call(`${SONG} scenes 0`, 'fire')),
      'Clips page': rate(() => tablet.show(clipsPage())),
      'Slots page': rate(() => tablet.show(slotsPage())),
      'No client': rate(() => tablet.leave()),
    }
  })
}
