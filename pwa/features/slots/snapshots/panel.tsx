import './snapshots.css'
import { signal } from '@preact/signals'
import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import type { Page, SnapshotInfo } from '../../../../protocol/table.ts'
import { gate, send, state, useWatch } from '../../../state/index.ts'
import { Choice, openSheet, useDrawing, usePress } from '../../../ui/index.ts'
import { CommandButton, offerUndo, PutOnPage, TextForm } from '../../../widgets/index.ts'
import { FadeButton, recall } from './fade.tsx'
import { CORNERS, Morph, placeBetween } from './morph.tsx'
import { exists, store, StoreForm } from './store-form.tsx'

const morphing = signal(false)
const picked = signal<string[]>([])

const corners = (): string[] => picked.value.filter(exists)

function editSnapshot({ name, scope, size }: SnapshotInfo): void {
  const close = openSheet(name, () => (
    <>
      <small>It holds {size === 1 ? 'one parameter' : `${size} parameters`}.</small>
      <TextForm title="Name" value={name} action="Rename" onDone={(next) => finish(() => rename(next))} />
      <PutOnPage name={name} item={{ kind: 'snapshot', snapshot: name }} close={close} />
      <div class="row even">
        <CommandButton
          icon="snapshot"
          needs="snapshotStore"
          onPress={() => finish(() => store({ name, scope, again: true }))}
        >
          Store again
        </CommandButton>
        <CommandButton icon="trash" class="danger" needs="snapshotDelete" onPress={() => finish(remove)}>
          Delete
        </CommandButton>
      </div>
    </>
  ))
  function finish(act: () => void): void {
    close()
    act()
  }
  function rename(next: string): void {
    if (next !== name) send('snapshotRename', [name, next])
  }
  function remove(): void {
    send('snapshotDelete', name)
    offerUndo(`Deleted ${name}`)
  }
}

function pick(name: string): void {
  const names = corners()
  picked.value = names.includes(name) ? names.filter((other) => other !== name) : [...names.slice(0, 3), name]
}

function SnapshotRow({ snapshot }: { snapshot: SnapshotInfo }): VNode {
  const { name, scope } = snapshot
  const corner = morphing.value ? CORNERS[corners().indexOf(name)] : undefined
  const progress = useRef<HTMLElement>(null)
  useDrawing(() => {
    const fade = state('fade')
    const done = fade?.name === name ? fade.progress : 0
    progress.current!.classList.toggle('awaits-bar', done < 0)
    progress.current!.style.transform = `scaleX(${Math.abs(done)})`
  }, [name])
  const use = gate(morphing.value ? 'morph' : 'snapshotRecall')
  return (
    <div class="snapshot">
      <button
        type="button"
        aria-pressed={morphing.value ? !!corner : undefined}
        class="greys"
        aria-disabled={use.disabled}
        {...usePress({ onPress: () => (morphing.value ? pick(name) : recall(name)), ...use })}
      >
        <span class="unseen">{morphing.value ? 'Morph with' : 'Recall'}</span>
        <i ref={progress} />
        {corner && <b>{corner}</b>}
        <span class="ellipsis grow">{name}</span>
        <small>{scope === 'both' ? 'slots, mixer' : scope}</small>
      </button>
      <CommandButton
        icon="more"
        label={`Edit ${name}`}
        class="quiet"
        needs="snapshotRename"
        onPress={() => editSnapshot(snapshot)}
      />
    </div>
  )
}

function Morphing({ names }: { names: string[] }): VNode {
  if (names.length !== 2 && names.length !== 4)
    return <small>Choose two snapshots for a fader, or four for a pad.</small>
  const count = placeBetween(names)?.differing
  return (
    <>
      <Morph names={names} />
      <small>
        {count === undefined
          ? 'It moves only what differs.'
          : `It moves only what differs: ${count} ${count === 1 ? 'parameter' : 'parameters'}.`}
      </small>
    </>
  )
}

export function SnapshotPanel({ page }: { page: Page }): VNode {
  useWatch({ topic: 'snapshots' })
  const snapshots = state('snapshots')
  return (
    <section class="snapshots" aria-label="Snapshots">
      <div class="row">
        <Choice
          label="Use of snapshots"
          value={morphing.value}
          options={[
            [false, 'Recall'],
            [true, 'Morph'],
          ]}
          onChange={(on) => (morphing.value = on)}
        />
        <CommandButton
          class="grow"
          icon="plus"
          label="Store a snapshot"
          needs="snapshotStore"
          onPress={() => openSheet('Store a snapshot', (close) => <StoreForm page={page} close={close} />)}
        >
          Store
        </CommandButton>
      </div>
      <div class="snapshot-list scrolls">
        {snapshots?.length === 0 && (
          <small>Store where the slots or the mixer stand now, and come back with one tap.</small>
        )}
        {snapshots?.map((snapshot) => (
          <SnapshotRow key={snapshot.name} snapshot={snapshot} />
        ))}
      </div>
      {morphing.value && <Morphing names={corners()} />}
      <div class="row">
        {!morphing.value && <FadeButton />}
        <CommandButton
          icon="undo"
          class={morphing.value ? 'grow' : ''}
          needs="snapshotRevert"
          unless={!state('canRevert') && 'Nothing has been recalled yet'}
          onPress={() => send('snapshotRevert')}
        >
          Return
        </CommandButton>
      </div>
    </section>
  )
}
