// What can be done with the selected notes.
import type { ComponentChildren, VNode } from 'preact'
import type { ChangedNote, Note, NoteTarget } from '../../../protocol/table.ts'
import { can, complain, send } from '../../state/index.ts'
import { Button, type IconName } from '../../ui/index.ts'
import { CommandButton, ListKey, SettingFader } from '../../widgets/index.ts'
import { gridName, GRIDS, selecting, selection } from './clip-notes.ts'

export const selectedOf = (notes: Note[]): Note[] => notes.filter(([id]) => selection.value.includes(id))

/** Moves notes by beats, and by rows where `pitches` are the rows. All move or none does. */
export function shift(clip: number, notes: Note[], beats: number, rows = 0, pitches: number[] = []): void {
  const changes = notes.map(([id, pitch, start]): ChangedNote => ({
    id,
    ...(beats !== 0 && { start: start + beats }),
    ...(rows !== 0 && { pitch: pitches[pitches.indexOf(pitch) + rows] ?? -1 }),
  }))
  if (changes.some(({ pitch = 0, start }) => pitch < 0 || (beats < 0 && start! < -1e-6)))
    complain('They can go no further')
  else if (notes.length > 0 && (beats !== 0 || rows !== 0)) send('notesChange', clip, changes)
}

interface ToolsProps {
  target: NoteTarget
  notes: Note[]
  step: number
  /** The roll's rows, low to high. Without them, notes are not transposed. */
  pitches?: number[]
  children?: ComponentChildren
}

export function SelectionTools({ target: { clip }, notes, step, pitches, children }: ToolsProps): VNode {
  const chosen = selectedOf(notes)
  const ids = chosen.map(([id]) => id)
  const none = chosen.length === 0
  const grids = Object.keys(GRIDS) as (keyof typeof GRIDS)[]
  const setAll = (values: Omit<ChangedNote, 'id'>): void =>
    send(
      'notesChange',
      clip,
      ids.map((id) => ({ id, ...values })),
    )
  const key = (icon: IconName | undefined, label: string, onPress: () => void, text?: string): VNode => (
    <CommandButton
      {...{ icon, label, onPress }}
      needs="notesChange"
      unless={none && 'Select some notes first'}
    >
      {text}
    </CommandButton>
  )
  const octave = (by: number) => (): void =>
    shift(
      clip,
      chosen,
      0,
      by,
      Array.from({ length: 128 }, (_, pitch) => pitch),
    )
  function duplicate(): void {
    const length =
      Math.max(...chosen.map(([, , start, duration]) => start + duration)) -
      Math.min(...chosen.map(([, , start]) => start))
    send('notesCopy', clip, { ids, later: Math.ceil(length / step - 1e-6) * step })
  }
  const disabled = none || !can('notesChange')
  return (
    <div class="toolbar note-tools scrolls">
      <ListKey
        label="Grid"
        choices={grids}
        chosen={grids.indexOf(gridName.value)}
        needs="watch"
        onPick={(i) => (gridName.value = grids[i]!)}
      />
      {children}
      <Button
        on={selecting.value}
        onPress={() => void ((selecting.value = !selecting.value) || (selection.value = []))}
      >
        Select
      </Button>
      {(selecting.value || !none) && (
        <>
          <SettingFader
            name="Velocity"
            disabled={disabled}
            value={((chosen[0]?.[4] ?? 100) - 1) / 126}
            text={(at) => `${Math.round(1 + 126 * at)}`}
            save={(at) => setAll({ velocity: Math.round(1 + 126 * at) })}
          />
          <SettingFader
            name="Chance"
            disabled={disabled}
            value={chosen[0]?.[5] ?? 1}
            text={(at) => `${Math.round(100 * at)} %`}
            save={(at) => setAll({ chance: Math.round(100 * at) / 100 })}
          />
          {key('left', 'Nudge earlier', () => shift(clip, chosen, -step / 8))}
          {key('right', 'Nudge later', () => shift(clip, chosen, step / 8))}
          {pitches && [
            key('down', 'Transpose down', () => shift(clip, chosen, 0, -1, pitches)),
            key('up', 'Transpose up', () => shift(clip, chosen, 0, 1, pitches)),
            key(undefined, 'Transpose −12', octave(-12), '−12'),
            key(undefined, 'Transpose +12', octave(12), '+12'),
          ]}
          {key('copy', 'Duplicate the notes', duplicate)}
          {key('trash', 'Delete the notes', () => send('notesRemove', clip, ids))}
        </>
      )}
    </div>
  )
}
