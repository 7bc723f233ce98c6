// Drum pads, a grid in Live's scale, and a keyboard.
import { signal, useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { useEffect } from 'preact/hooks'
import { can, playable, preference, rules, send, state } from '../../state/index.ts'
import { Button, Choice, clamp, tint, useSize } from '../../ui/index.ts'
import { CommandButton, Fader, ListKey, named, playNote, type Target } from '../../widgets/index.ts'
import { GRIDS } from './clip-notes.ts'
import { ALL_PITCHES, inScale, isBlack, isRoot, nameOf } from './pitches.ts'
import { Surface } from './surface.tsx'

const melodic = preference('padLayout', 'scale', ['scale', 'keys'] as const)
const octave = preference('padOctave', 3, [0, 1, 2, 3, 4, 5, 6, 7, 8])
const repeat = signal(0)
const FIRST_PAD = 36
/** Each row of the scale grid begins so many notes above the one below. */
const ROW_STEPS = 3
/** How often the device is told this tablet's time, by which it knows a late note. */
const CLOCK_MS = 2000

function DrumPads({ track, page }: { track: number; page: number }): VNode {
  const pads = state('drumPads', track) ?? []
  const notes = [3, 2, 1, 0].flatMap((row) =>
    [0, 1, 2, 3].map((column) => FIRST_PAD + 16 * page + 4 * row + column),
  )
  return (
    <Surface track={track} class="pad-grid" label="Drum pads" style={{ '--columns': 4 }}>
      {notes.map((pitch) => {
        const pad = pads.find(({ note }) => note === pitch)
        if (pitch < 0 || pitch > 127) return <i key={pitch} />
        return (
          <button
            key={pitch}
            type="button"
            data-pitch={pitch}
            data-marked={pad && true}
            style={pad && tint(pad.color)}
          >
            <span class="clamp">{pad ? named(pad.name) : nameOf(pitch)}</span>
          </button>
        )
      })}
    </Surface>
  )
}

function ScaleGrid({ track, columns, rows }: { track: number; columns: number; rows: number }): VNode {
  const scale = state('scale')
  const pitches = ALL_PITCHES.filter(
    (pitch) => pitch >= 12 * octave.value + (scale?.root ?? 0) && inScale(scale, pitch),
  )
  const steps = columns < 6 ? columns : ROW_STEPS
  const cells = Array.from(
    { length: rows * columns },
    (_, i) => pitches[(rows - 1 - Math.floor(i / columns)) * steps + (i % columns)],
  )
  return (
    <Surface track={track} class="pad-grid" label="Scale pads" style={{ '--columns': columns }}>
      {cells.map((pitch, i) =>
        pitch === undefined ? (
          <i key={i} />
        ) : (
          <button key={i} type="button" data-pitch={pitch} data-marked={isRoot(scale, pitch) || undefined}>
            {nameOf(pitch)}
          </button>
        ),
      )}
    </Surface>
  )
}

function Keyboard({ track, whites }: { track: number; whites: number }): VNode {
  const white = ALL_PITCHES.filter((pitch) => pitch >= 12 * octave.value && !isBlack(pitch)).slice(0, whites)
  const key = (pitch: number, column: number): VNode => (
    <button
      key={pitch}
      type="button"
      class={isBlack(pitch) ? 'black' : 'white'}
      data-pitch={pitch}
      style={{ gridColumn: `${column} / span 2` }}
    >
      {nameOf(pitch)}
    </button>
  )
  return (
    <Surface track={track} class="keyboard" label="Keyboard" style={{ '--columns': 2 * white.length }}>
      {white.flatMap((pitch, i) => [
        key(pitch, 2 * i + 1),
        i < white.length - 1 && isBlack(pitch + 1) && key(pitch + 1, 2 * i + 2),
      ])}
    </Surface>
  )
}

const BEND: Target = {
  key: 'bend',
  level: () => [0.5, '', 0],
  move: (position) => send('bend', 2 * position - 1),
  touch: (held) => void (held || send('bend', 0)),
}

export function Pads({ track }: { track: number }): VNode {
  const [room, width, height] = useSize()
  const [page, sustains] = [useSignal(0), useSignal(false)]
  const drums = state('drumPads', track) !== undefined
  const usable = can('note')
  // The device forgets both with the link, and when the rules change.
  useEffect(() => {
    if (!usable) return
    send('repeat', repeat.value)
    send('sustain', sustains.value && !drums)
    return () => send('sustain', false)
  }, [usable, playable.value, rules.value, repeat.value, sustains.value, drums, track])
  useEffect(() => {
    const tell = (): void => void (can('note') && playNote(track, 0, 0))
    const timer = setInterval(tell, CLOCK_MS)
    tell()
    return () => clearInterval(timer)
  }, [track, usable])
  const step = (by: number) => (): void =>
    void (drums
      ? (page.value = clamp(page.value + by, -3, 5))
      : (octave.value = clamp(octave.value + by, 0, 8)))
  const rates = Object.values(GRIDS)
  const bends = !drums && width >= 420
  const across = width - (bends ? 66 : 0)
  return (
    <div ref={room} class="play-surface" style={tint(state('track', track)?.color)}>
      <div class="playing-row">
        {bends && (
          <Fader
            target={BEND}
            label="Pitch bend"
            name="Bend"
            look={{ origin: 0.5 }}
            momentary
            disabled={!usable}
          />
        )}
        {drums ? (
          <DrumPads track={track} page={page.value} />
        ) : melodic.value === 'keys' ? (
          <Keyboard track={track} whites={clamp(Math.floor(across / 50), 3, 22)} />
        ) : (
          <ScaleGrid
            track={track}
            columns={clamp(Math.floor(across / 60), 2, 8)}
            rows={clamp(Math.floor((height - 50) / 70), 1, 6)}
          />
        )}
      </div>
      <div class="toolbar note-tools scrolls">
        {!drums && (
          <Choice
            label="Layout"
            value={melodic.value}
            options={
              [
                ['scale', 'Scale'],
                ['keys', 'Keys'],
              ] as const
            }
            onChange={(to) => (melodic.value = to)}
          />
        )}
        <Button icon="down" label={drums ? 'Lower pads' : 'Octave down'} onPress={step(-1)} />
        <Button icon="up" label={drums ? 'Higher pads' : 'Octave up'} onPress={step(1)} />
        <ListKey
          label="Repeat"
          choices={['Off', ...Object.keys(GRIDS)]}
          chosen={rates.indexOf(repeat.value) + 1}
          needs="repeat"
          onPick={(i) => (repeat.value = rates[i - 1] ?? 0)}
        />
        {!drums && (
          <CommandButton
            on={sustains.value}
            needs="sustain"
            onPress={() => (sustains.value = !sustains.value)}
          >
            Sustain
          </CommandButton>
        )}
      </div>
    </div>
  )
}
