// The step sequencer: a row for each drum pad.
import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { useEffect } from 'preact/hooks'
import type { DrumPad, Note, NoteTarget } from '../../../protocol/table.ts'
import { can, canOrExplain, send, state } from '../../state/index.ts'
import { follow, tint, useSize, useSustain } from '../../ui/index.ts'
import { CommandButton, named, playNote } from '../../widgets/index.ts'
import { Bars } from './bars.tsx'
import { addNotes, rulerOf, selecting, selection, toggleSelected, useNotes } from './clip-notes.ts'
import { nameOf } from './pitches.ts'
import { Playhead } from './playhead.tsx'
import { SelectionTools } from './selection.tsx'

const STEP_WIDTH = 47
const FIRST_PAD = 36
/** How long a painted step stands for its note, while that is on its way. */
const PENDING_MS = 800

type Row = Pick<DrumPad, 'note' | 'name'> & Partial<DrumPad>

interface Stroke {
  pitch: number
  sets: boolean
  steps: number[]
}

/** The rack's pads, and any other pitch that has notes. An empty rack gets its first sixteen. */
function rowsOf(pads: DrumPad[], notes: Note[]): Row[] {
  const usual = pads.length > 0 ? [] : Array.from({ length: 16 }, (_, i) => FIRST_PAD + i)
  const others = [...new Set([...usual, ...notes.map(([, pitch]) => pitch)])].filter(
    (pitch) => !pads.some(({ note }) => note === pitch),
  )
  return [...pads, ...others.sort((a, b) => a - b).map((note) => ({ note, name: nameOf(note) }))]
}

function PadHead({ track, row, switches }: { track: number; row: Row; switches: boolean }): VNode {
  const { note, name, chain, mute, solo } = row
  const audition = useSustain({
    disabled: !can('note'),
    onChange: (down) => playNote(track, note, down ? 100 : 0),
  })
  const key = (
    letter: string,
    word: 'mute' | 'solo',
    needs: 'chainMute' | 'chainSolo',
    on?: boolean,
  ): VNode => (
    <CommandButton
      class={word}
      label={`${named(name)} ${word}`}
      on={!!on}
      needs={needs}
      unless={!chain && 'That pad is empty'}
      onPress={() => send(needs, chain!, !on)}
    >
      {letter}
    </CommandButton>
  )
  return (
    <div class="pad-head-row">
      <button type="button" class="pad-name" {...audition}>
        <span class="clamp">{named(name)}</span>
      </button>
      {switches && [key('M', 'mute', 'chainMute', mute), key('S', 'solo', 'chainSolo', solo)]}
    </div>
  )
}

export function Steps({ target }: { target: NoteTarget }): VNode {
  const [room, width] = useSize()
  const chosen = useSignal(0)
  const stroke = useSignal<Stroke | null>(null)
  const mixing = useSignal(false)
  const ruler = rulerOf(target)
  const { start, end, bar, step } = ruler
  const roomy = width >= 700
  const head = roomy ? 190 : 84
  const perBar = Math.max(1, Math.round(bar / step))
  const fits = Math.max(2, Math.floor((width - head) / STEP_WIDTH))
  const divisors = Array.from({ length: perBar }, (_, i) => perBar - i).filter(
    (n) => perBar % n === 0 && n <= fits,
  )
  const count = divisors[0]! > 2 || perBar <= 2 ? divisors[0]! : fits
  const span = count * step
  const page = Math.min(
    Math.floor(chosen.value / span + 1e-6),
    Math.max(0, Math.ceil((end - start) / span - 1e-6) - 1),
  )
  const [first, from] = [page * count, start + page * span]
  const loaded = useNotes(target.clip, from, from + span)
  const notes = loaded ?? []
  const stepOf = (time: number): number => Math.floor((time - start) / step + 0.35)
  const at = (pitch: number, index: number): Note[] =>
    notes.filter((note) => note[1] === pitch && stepOf(note[2]) === index)
  const isCovered = (pitch: number, index: number): boolean =>
    notes.some(
      ([, own, time, length]) =>
        own === pitch && time < start + index * step && time + length > start + index * step + 1e-6,
    )
  const pending = useSignal<Stroke | null>(null)
  useEffect(() => void (pending.value = null), [JSON.stringify(notes)])

  function commit(done: Stroke): void {
    const { pitch, sets, steps } = done
    const ids = steps.flatMap((index) => at(pitch, index).map(([id]) => id))
    const free = steps.filter(
      (index) => at(pitch, index).length === 0 && (steps.length === 1 || !isCovered(pitch, index)),
    )
    if (selecting.peek()) return toggleSelected(ids)
    if (!loaded || !canOrExplain(sets ? 'notesAdd' : 'notesRemove')) return
    if (sets && free.length > 0)
      addNotes(
        target,
        free.map((index) => ({ pitch, start: start + index * step, duration: step })),
      )
    else if (!sets && ids.length > 0) send('notesRemove', target.clip, ids)
    pending.value = done
    setTimeout(() => pending.peek() === done && (pending.value = null), PENDING_MS)
  }

  function paint(down: PointerEvent, pitch: number): void {
    const box = (down.currentTarget as Element).getBoundingClientRect()
    const indexAt = (x: number): number =>
      first + Math.max(0, Math.min(count - 1, Math.floor(((x - box.left) / box.width) * count)))
    const begun = indexAt(down.clientX)
    let own: Stroke = { pitch, sets: at(pitch, begun).length === 0, steps: [begun] }
    if (down.button !== 0) return
    stroke.value = own
    follow(down, {
      move({ clientX }) {
        const [low, high] = [Math.min(begun, indexAt(clientX)), Math.max(begun, indexAt(clientX))]
        if (high - low + 1 !== own.steps.length)
          stroke.value = own = { ...own, steps: Array.from({ length: high - low + 1 }, (_, i) => low + i) }
      },
      end(up) {
        stroke.value = null
        if (up) commit(own)
      },
    })
  }

  function cell({ note: pitch, name }: Row, index: number): VNode {
    const own = at(pitch, index)
    const painted = [stroke.value, pending.value].find(
      (each) => !selecting.value && each?.pitch === pitch && each.steps.includes(index),
    )
    const on = painted ? painted.sets : own.length > 0
    const time = index * step
    const classes = ['step-key', Math.floor(time + 1e-6) % 2 && 'odd', start + time >= end - 1e-6 && 'beyond']
    return (
      <button
        key={index}
        type="button"
        class={classes.filter(Boolean).join(' ')}
        aria-label={`${named(name)}, step ${index + 1}`}
        aria-pressed={on}
        onClick={({ detail }) => detail === 0 && commit({ pitch, sets: own.length === 0, steps: [index] })}
      >
        {on &&
          (own.length > 0 ? own : [[0, pitch, start + time, step, 100, 1, 0] as Note]).map(
            ([id, , begins, , velocity, chance, muted]) => (
              <i
                key={id}
                data-selected={selection.value.includes(id) || undefined}
                data-unsure={chance < 1 || muted === 1 || undefined}
                style={{ '--off': (begins - start - time) / step, '--velocity': velocity / 127 }}
              />
            ),
          )}
      </button>
    )
  }

  const color = state('track', target.track)?.color
  return (
    <div ref={room} class="editor" style={{ '--head': `${!roomy && mixing.value ? 176 : head}px` }}>
      <Bars
        {...{ ruler, span, from, width }}
        clip={target.clip}
        onPick={(time) => (chosen.value = time - start)}
      />
      <div class="steps scrolls">
        {rowsOf(state('drumPads', target.track) ?? [], notes).map((row) => (
          <div
            key={row.note}
            class="step-row"
            style={tint(row.color ?? color)}
            data-muted={row.mute || undefined}
          >
            <PadHead track={target.track} row={row} switches={roomy || mixing.value} />
            {(roomy || !mixing.value) && (
              <div class="step-keys" onPointerDown={(down) => paint(down, row.note)}>
                {Array.from({ length: count }, (_, i) => cell(row, first + i))}
                <Playhead clip={target.clip} from={from} beats={span} />
              </div>
            )}
          </div>
        ))}
      </div>
      <SelectionTools target={target} notes={notes} step={step}>
        {!roomy && (
          <CommandButton
            label="Mute and solo: M S"
            on={mixing.value}
            needs="watch"
            onPress={() => (mixing.value = !mixing.value)}
          >
            M S
          </CommandButton>
        )}
      </SelectionTools>
    </div>
  )
}
