import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { gate, send, state } from '../../state/index.ts'
import { Switch, type IconName } from '../../ui/index.ts'
import { CommandButton } from '../../widgets/index.ts'
import { Cues } from './cues.tsx'
import { QuantityFader, type Quantity } from './quantity.tsx'
import { RecordSettings } from './recording.tsx'
import { Tempo, Timing } from './tempo-keys.tsx'
import { tempoRowShown } from './tempo-row-shown.ts'
import { barLength, formatTime, parseTime } from './time.ts'

const KEYS = [
  ['Continue', 'play', 'resume'],
  ['Metronome', 'metronome', 'toggleMetronome', 'metronome'],
  ['Loop', 'loop', 'toggleLoop', 'loop'],
  ['Record', 'record', 'toggleRecord', 'recording'],
  ['Session record', 'ring', 'toggleSessionRecord', 'sessionRecord'],
  ['Overdub', 'plus', 'toggleOverdub', 'overdub'],
  ['Capture MIDI', 'snapshot', 'captureMidi'],
  ['Re-enable automation', 'wave', 'reEnableAutomation', 'automationOverridden'],
  ['Back to arrangement', 'previous', 'backToArranger', 'backToArranger'],
  ['Undo', 'undo', 'undo'],
  ['Redo', 'redo', 'redo'],
] as const satisfies [text: string, IconName, command: string, lit?: string][]

function Timeline(): VNode {
  const bar = barLength()
  // Fixed while the sheet is open: moving the loop can lengthen the song, and the scale must not slide.
  const high = useMemo(() => Math.ceil(Math.max(16, (state('songLength') ?? 0) / bar)) * bar, [bar])
  const limits: Quantity['limits'] = [0, Infinity]
  const time = { low: 0, high, limits, grain: bar, format: formatTime, parse: parseTime }
  return (
    <div class="stack">
      <QuantityFader {...time} label="Position" read="songPosition" command="scrub" grain={1} />
      <QuantityFader {...time} label="Loop start" read="loopStart" command="loopStart" />
      <QuantityFader
        {...{ ...time, label: 'Loop length', read: 'loopLength', command: 'loopLength', low: bar }}
        limits={[Math.min(bar, state('loopLength') ?? bar), Infinity]}
        high={Math.min(high, 64 * bar)}
        format={(length) => formatTime(length, 0)}
        parse={(text) => parseTime(text, 0)}
      />
    </div>
  )
}

function Keys(): VNode {
  return (
    <div class="tiles transport-keys">
      {KEYS.map(([text, icon, command, lit]) => (
        <CommandButton
          key={text}
          icon={icon}
          needs={command}
          on={lit && !!state(lit)}
          onPress={() => send(command)}
        >
          {text}
        </CommandButton>
      ))}
    </div>
  )
}

export function TransportSheet(): VNode {
  return (
    <>
      <Keys />
      <div class="row wrap tempo">
        <Tempo />
      </div>
      <Timing />
      <Switch
        label="Keep tempo, metronome and loop on screen"
        on={tempoRowShown.value}
        onChange={(on) => (tempoRowShown.value = on)}
      />
      <Timeline />
      <Cues />
      <RecordSettings />
      <Switch
        label="Follow Live's selection"
        hint="Off, this tablet keeps a track and device of its own, and leaves Live's alone."
        on={state('focusLock') ?? true}
        {...gate('focusLock')}
        onChange={(on) => send('focusLock', on)}
      />
    </>
  )
}
