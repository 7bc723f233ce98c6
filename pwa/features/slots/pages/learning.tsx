// Under any page, while a fader is being made from two sounds.
import type { VNode } from 'preact'
import { goTo, send, state } from '../../../state/index.ts'
import { CommandButton, offerUndo } from '../../../widgets/index.ts'
import { shownPage } from '../shown-slot.ts'

export function LearningBar(): VNode | null {
  const learning = state('learning')
  if (!learning) return null
  const finish = (): void => {
    send('learnTop')
    offerUndo('The fader is made', () => {
      shownPage.value = learning.page
      goTo('slots')
    })
  }
  return (
    <div class="row wrap learning">
      <small class="grow">The bottom is noted. Now set the sound for the top, on any page or in Live.</small>
      <CommandButton needs="learnCancel" onPress={() => send('learnCancel')}>
        Cancel
      </CommandButton>
      <CommandButton class="primary" needs="learnTop" onPress={finish}>
        This is the top
      </CommandButton>
    </div>
  )
}
