import './transport.css'
import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import { send, state, useWatch } from '../../state/index.ts'
import { Icon, openSheet, usePress, useWords, write } from '../../ui/index.ts'
import { CommandButton, StopButton } from '../../widgets/index.ts'
import { settings } from './later.ts'
import { formatTime } from './time.ts'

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
  const onPress = (): void =>
    settings.use(({ TransportSheet }) => openSheet('Transport', () => <TransportSheet />, { wide: true }))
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

export function TransportBar(): VNode {
  useWatch({ topic: 'transport' })
  return (
    <>
      <div class="main-keys">
        <StopButton icon="stop" label="Stop" tap="stop" hold="stopHeld" />
        <CommandButton
          icon="play"
          label="Play"
          class="play"
          needs="play"
          on={!!state('playing')}
          onPress={() => send('play')}
        />
        <CommandButton
          icon="record"
          label="Record"
          class="record"
          needs="toggleRecord"
          on={!!state('recording')}
          onPress={() => send('toggleRecord')}
        />
      </div>
      <Display />
      <CommandButton
        icon="undo"
        label="Undo in Live"
        class="quiet undo"
        needs="undo"
        onPress={() => send('undo')}
      />
    </>
  )
}
