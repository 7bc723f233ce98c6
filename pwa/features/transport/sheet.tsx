import { RecordSettings } from './recording.tsx'
import type { VNode } from 'preact'
import { useMemo, useRef } from 'preact/hooks'
import { can, complain, gate, send, state } from '../../state/index.ts'
import { clamp, Switch, type IconName } from '../../ui/index.ts'
import { CommandButton, Fader, type Target } from '../../widgets/index.ts'
import { Cues } from './cues.tsx'
import { barLength, formatTime, parseTime } from './time.ts'

const KEYS = [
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

/** How much of the scale a value keeps clear of, at either end. */
const EDGE = 0.1

interface Quantity {
  label: string
  read: 'tempo' | 'songPosition' | 'loopStart' | 'loopLength'
  command: 'tempo' | 'scrub' | 'loopStart' | 'loopLength'
  low: number
  high: number
  /** How far it can go, beyond the scale too. */
  limits: [number, number]
  /** A drag moves in steps of this. */
  grain: number
  format(value: number): string
  parse(text: string): number
}

/** A drag counts from the value that it finds, so a value that is off the scale or the grain never jumps. */
function QuantityFader({ label, read, command, low, high, limits, grain, format, parse }: Quantity): VNode {
  const drag = useRef<{ from: number; start: number; sent: number } | null>(null)
  const now = (): number => state(read) ?? low
  // Off the scale, there is still room to move either way.
  const placeOf = (value: number): number =>
    clamp((value - low) / (high - low), value > limits[0] ? EDGE : 0, value < limits[1] ? 1 - EDGE : 1)
  const target: Target = {
    key: command,
    level: () => [placeOf(now()), format(now()), 0],
    touch(held) {
      drag.current = held ? { from: now(), start: placeOf(now()), sent: 0 } : null
      if (command !== 'scrub') send('transportTouch', held)
    },
    move(position) {
      const moving = drag.current
      const steps = moving && Math.round(((position - moving.start) * (high - low)) / grain)
      if (!moving || steps === moving.sent) return
      moving.sent = steps!
      send(command, clamp(moving.from + moving.sent * grain, ...limits))
    },
    type(text) {
      const value = parse(text)
      if (Number.isNaN(value)) complain(`Type it like ${format(now())}`)
      else send(command, value)
    },
  }
  return <Fader horizontal target={target} label={label} name={label} disabled={!can(command)} />
}

function Tempo(): VNode {
  // Live's whole range, 20 to 999, would leave a finger no precision. The rest is reached by typing.
  const [low, high] = useMemo(() => {
    const tempo = state('tempo') ?? 120
    return [clamp(tempo - 30, 20, 60), clamp(tempo + 30, 200, 999)]
  }, [])
  const nudge = (by: 1 | -1) => (): void => {
    const whole = by * Math.floor(by * (state('tempo') ?? 120) + 0.001)
    send('tempo', clamp(whole + by, 20, 999))
  }
  return (
    <div class="row wrap tempo">
      <QuantityFader
        {...{ label: 'Tempo', read: 'tempo', command: 'tempo', low, high, limits: [20, 999], grain: 0.01 }}
        format={(tempo) => tempo.toFixed(2)}
        parse={(text) => parseFloat(text.replace(',', '.'))}
      />
      <CommandButton icon="minus" label="Slower" needs="tempo" onPress={nudge(-1)} />
      <CommandButton icon="plus" label="Faster" needs="tempo" onPress={nudge(1)} />
      <CommandButton needs="tapTempo" instant onPress={() => send('tapTempo')}>
        Tap
      </CommandButton>
    </div>
  )
}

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
      <Tempo />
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
