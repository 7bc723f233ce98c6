import type { VNode } from 'preact'
import type { Cue } from '../../../protocol/table.ts'
import { complain, send, state, useWatch } from '../../state/index.ts'
import { askText, askToConfirm, CommandButton, named, pickUp } from '../../widgets/index.ts'

const cueAt = (time: number): Cue | undefined =>
  state('cues')?.find((cue) => Math.abs(cue.time - time) < 1e-3)

/** Cues go by index, which may shift while a question is open; their time does not. */
function withCue({ time }: Cue, act: (index: number) => void): void {
  const cue = cueAt(time)
  if (cue) act(cue.idx)
  else complain('That cue point is gone')
}

function add(): void {
  // Live has one command for both, and would delete the cue that is there.
  if (cueAt(state('songPosition') ?? 0)) complain('There is a cue point here already')
  else send('toggleCue')
}

function CueRow({ cue }: { cue: Cue }): VNode {
  const name = named(cue.name)
  const rename = (): void =>
    askText({ title: 'Name of the cue point', value: cue.name, action: 'Rename' }, (text) =>
      withCue(cue, (index) => send('renameCue', index, text)),
    )
  const remove = (): void =>
    askToConfirm(`Delete the cue point ${name}?`, 'Delete', () =>
      withCue(cue, (index) => send('deleteCue', index)),
    )
  return (
    <div class="choice cue">
      <CommandButton
        label={`Jump to ${cue.disp} ${name}`}
        needs="gotoCue"
        onPress={() => send('gotoCue', cue.idx)}
      >
        <small>{cue.disp}</small> {name}
      </CommandButton>
      <CommandButton
        icon="play"
        label={`Play from ${name}`}
        needs="playCue"
        onPress={() => send('playCue', cue.idx)}
      />
      <CommandButton
        icon="page"
        label={`Put ${name} on a page`}
        needs="pagePut"
        onPress={() => pickUp(name, { kind: 'cue', id: state('cueIds')?.[cue.idx] ?? 1 })}
      />
      <CommandButton icon="edit" label={`Rename ${name}`} needs="renameCue" onPress={rename} />
      <CommandButton icon="trash" label={`Delete ${name}`} needs="deleteCue" onPress={remove} />
    </div>
  )
}

export function Cues(): VNode {
  useWatch({ topic: 'cues' })
  const cues = [...(state('cues') ?? [])].sort((a, b) => a.time - b.time)
  return (
    <div class="stack">
      <div class="row">
        <h3 class="grow">Cue points</h3>
        <CommandButton
          icon="previous"
          label="Previous cue point"
          needs="previousCue"
          onPress={() => send('previousCue')}
        />
        <CommandButton icon="next" label="Next cue point" needs="nextCue" onPress={() => send('nextCue')} />
        <CommandButton icon="flag" label="Add a cue point" needs="toggleCue" onPress={add}>
          Add
        </CommandButton>
      </div>
      {cues.length === 0 && <small>None yet. Add puts one at the playhead.</small>}
      <div class="tiles cues">
        {cues.map((cue) => (
          <CueRow key={cue.idx} cue={cue} />
        ))}
      </div>
    </div>
  )
}
