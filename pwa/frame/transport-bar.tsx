import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import { link } from '../connection/link.ts'
import { Button, Icon, openSheet, usePress, useWords, write } from '../controls/index.ts'
import { StopLoops } from '../perform/index.ts'
import { goTo, locked, mayUse, playable, send, state, useWatch } from '../state/index.ts'
import { formatTime } from './time.ts'
import { TransportSheet } from './transport-sheet.tsx'

const LINK_WORDS = {
  connecting: 'Connecting',
  online: 'Loading',
  'no-network': 'No network',
  unpaired: 'Not paired',
  closed: 'Closed',
  'live-silent': 'Live silent',
}

function LinkStatus(): VNode {
  const { status, roundTrip, poor } = link.value
  const health = playable.value ? (poor ? 'poor' : 'good') : 'down'
  const word = { good: locked.value ? 'Locked' : 'Live', poor: 'Poor link', down: LINK_WORDS[status] }[health]
  const time = status === 'online' && typeof roundTrip === 'number' ? `${Math.ceil(roundTrip)} ms` : ''
  return (
    <button type="button" class={`link ${health}`} {...usePress({ onPress: () => goTo('setup') })}>
      <span class="unseen">Link:</span>
      <b>
        {locked.value ? <Icon name="lock" /> : <i />}
        {word}
      </b>
      <span class="link-time">{time}</span>
    </button>
  )
}

/** Position and tempo. It opens the sheet of rarer switches, and has a dot when Live's own would be lit. */
function Display(): VNode {
  const position = useRef<HTMLElement>(null)
  const tempo = useRef<HTMLElement>(null)
  useWords(() => {
    const [time, bpm] = [formatTime(state('songPosition') ?? 0), state('tempo')?.toFixed(2) ?? '–']
    return () => {
      write(position.current, time)
      write(tempo.current, `${bpm} bpm`)
    }
  }, [])
  const onPress = (): void => void openSheet('Transport', () => <TransportSheet />, { wide: true })
  const wantsAttention = state('automationOverridden') || state('backToArranger')
  return (
    <button
      type="button"
      class={wantsAttention ? 'display dotted' : 'display'}
      aria-haspopup="dialog"
      {...usePress({ onPress })}
    >
      <small class="unseen">Transport, tempo and cue points:</small>
      <span>
        <b ref={position} />
        <span ref={tempo} />
      </span>
      <Icon name="down" />
    </button>
  )
}

function Transport(): VNode {
  useWatch({ transport: true })
  return (
    <>
      <div class="main-keys">
        <Button icon="stop" label="Stop" needs="stop" onPress={() => send('stop')} />
        <Button
          icon="play"
          label="Play"
          class="play"
          needs="play"
          on={!!state('playing')}
          onPress={() => send('play')}
        />
        <Button
          icon="record"
          label="Record"
          class="record"
          needs="toggleRecord"
          on={!!state('recording')}
          onPress={() => send('toggleRecord')}
        />
      </div>
      <Display />
      <Button icon="undo" label="Undo in Live" class="quiet undo" needs="undo" onPress={() => send('undo')} />
    </>
  )
}

export function TransportBar(): VNode {
  return (
    <header class="bar">
      {mayUse('slots') && <StopLoops />}
      <LinkStatus />
      {mayUse('transport') && <Transport />}
    </header>
  )
}
