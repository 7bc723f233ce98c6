import './notes.css'
import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { useEffect } from 'preact/hooks'
import type { NoteTarget } from '../../../protocol/table.ts'
import { preference, state, useWatch } from '../../state/index.ts'
import { Button, Choice, Placeholder, useSize } from '../../ui/index.ts'
import { CommandButton, pickDevice } from '../../widgets/index.ts'
import { selection } from './clip-notes.ts'
import { Head } from './head.tsx'
import { Pads } from './pads.tsx'
import { Roll } from './roll.tsx'
import { Steps } from './steps.tsx'
import type { FirstTopics } from '../feature.ts'

const showPads = preference('showPads', false)
/** Below this height the pads take the editor's place. */
const ROOM_FOR_BOTH = 640

function useTarget(): NoteTarget | undefined {
  const target = state('noteTarget')
  useWatch({ topic: 'noteTarget' }, !!target?.clip && { topic: 'clip', id: target.clip })
  return target
}

function whyNoNotes(target: NoteTarget | undefined): VNode | null {
  if (!target) return <Placeholder title="Waiting for the selected track" />
  if (target.takes !== 'midi')
    return <Placeholder title="Notes need a MIDI track">Select one, or add a new track.</Placeholder>
  return target.frozen ? (
    <Placeholder title="This track is frozen">Unfreeze it in Live to change or play its notes.</Placeholder>
  ) : null
}

export function NotesPage(): VNode {
  const [room, , height] = useSize()
  const target = useTarget()
  const chosen = useSignal<Record<number, 'steps' | 'roll'>>({})
  useEffect(() => void (selection.value = []), [target?.clip])
  const track = target?.track ?? 0
  const editor = chosen.value[track] ?? (state('drumPads', track) ? 'steps' : 'roll')
  const Editor = editor === 'steps' ? Steps : Roll
  const obstacle = whyNoNotes(target)
  return (
    <div ref={room} class="notes-page">
      <div class="toolbar wrap notes-head">
        {target && <Head target={target} />}
        {!obstacle && (
          <div class="toolbar notes-views">
            {!target!.hasInstrument && (
              <CommandButton
                icon="plus"
                class="primary"
                label="Add an instrument"
                needs="insertDevice"
                onPress={() => pickDevice(track, ['instrument'])}
              >
                Instrument
              </CommandButton>
            )}
            <Choice
              label="Editor"
              value={editor}
              options={
                [
                  ['steps', 'Steps'],
                  ['roll', 'Roll'],
                ] as const
              }
              onChange={(to) => (chosen.value = { ...chosen.value, [track]: to })}
            />
            <Button on={showPads.value} onPress={() => (showPads.value = !showPads.value)}>
              Pads
            </Button>
          </div>
        )}
      </div>
      {obstacle ?? (
        <>
          {(!showPads.value || height >= ROOM_FOR_BOTH) && (
            <Editor key={`${track} ${target!.scene}`} target={target!} />
          )}
          {showPads.value && <Pads key={track} track={track} />}
        </>
      )}
    </div>
  )
}

/** Beside another page. */
export function PadsAlone(): VNode {
  const target = useTarget()
  return (
    <div class="notes-page">{whyNoNotes(target) ?? <Pads key={target!.track} track={target!.track} />}</div>
  )
}

export const firstTopics: FirstTopics = () => {
  const id = state('noteTarget')?.clip
  return id
    ? [{ topic: 'noteTarget' }, { topic: 'clip', id }, { topic: 'notes', id, window: [0, 3] }]
    : [{ topic: 'noteTarget' }]
}

export { HELP } from './help.ts'
