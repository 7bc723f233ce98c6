import type { VNode } from 'preact'
import { link } from '../connection/link.ts'
import { goTo, locked, playable, SETUP_PAGE } from '../state/index.ts'
import { Icon, usePress } from '../ui/index.ts'

const LINK_WORDS = {
  connecting: 'Connecting',
  online: 'Loading',
  'no-network': 'No network',
  unpaired: 'Not paired',
  closed: 'Closed',
  'live-silent': 'Live silent',
}

export function LinkKey(): VNode {
  const { status, roundTrip, poor } = link.value
  const health = playable.value ? (poor ? 'poor' : 'good') : 'down'
  const word = { good: locked.value ? 'Locked' : 'Live', poor: 'Poor link', down: LINK_WORDS[status] }[health]
  const time = status === 'online' && typeof roundTrip === 'number' ? `${Math.ceil(roundTrip)} ms` : ''
  return (
    <button type="button" class={`link ${health}`} {...usePress({ onPress: () => goTo(SETUP_PAGE) })}>
      <span class="unseen">Link:</span>
      <b>
        {locked.value ? <Icon name="lock" /> : <i />}
        {word}
      </b>
      <span class="link-time">{time}</span>
    </button>
  )
}
