// The ways to fill a page.
import type { VNode } from 'preact'
import {
  TRANSPORT_KEYS,
  type Found,
  type Item,
  type Page,
  type TransportKey,
} from '../../../../protocol/table.ts'
import { canOrExplain, complain, mayUse, send, state, useWatch } from '../../../state/index.ts'
import { openSheet, type IconName } from '../../../ui/index.ts'
import { Finder, askFromList, CommandButton, named, offerUndo } from '../../../widgets/index.ts'

const FILLINGS = [
  ['macros', 'rack', 'Named macros'],
  ['device', 'device', 'Selected device'],
  ['mixer', 'mixer', 'Volumes and mutes'],
] as const

const KEY_NAMES: Record<TransportKey, string> = {
  play: 'Play',
  resume: 'Continue',
  stop: 'Stop',
  record: 'Record',
  sessionRecord: 'Session record',
  metronome: 'Metronome',
  loop: 'Loop',
  tap: 'Tap tempo',
}

const TRACK_KEYS = ['mute', 'solo', 'arm', 'stop'] as const

function FillKeys({ page, then }: { page: Page; then?(): void }): VNode {
  const fill = (kind: (typeof FILLINGS)[number][0]): void => {
    then?.()
    send('pageFill', page.id, kind)
    offerUndo(`Filled ${page.name}`)
  }
  return (
    <div class="tiles fill-keys">
      {FILLINGS.map(([kind, icon, text]) => (
        <CommandButton key={kind} icon={icon} needs="pageFill" onPress={() => fill(kind)}>
          {text}
        </CommandButton>
      ))}
    </div>
  )
}

export function offerFilling(page: Page): void {
  openSheet(`Fill ${page.name} from the set`, (close) => <FillKeys page={page} then={close} />)
}

export function EmptyPage({ page }: { page: Page }): VNode {
  return (
    <div class="placeholder empty-page">
      <strong>Fill this page from the set</strong>
      <FillKeys page={page} />
      <CommandButton icon="plus" needs="pagePut" onPress={() => addControl(page)}>
        Choose a control
      </CommandButton>
      <p>Or hold a fader’s name, a clip, a scene or a track on any other page.</p>
    </div>
  )
}

function Choices({
  page,
  put,
  close,
}: {
  page: Page
  put(name: string, item: Item): void
  close(): void
}): VNode {
  useWatch({ topic: 'snapshots' }, { topic: 'cues' }, { topic: 'hasSelection' })
  const snapshots = state('snapshots')?.map(({ name }) => name) ?? []
  const pages = state('pages')?.filter(({ id }) => id !== page.id) ?? []
  const cues = state('cues')?.map(({ name, disp }) => `${disp} ${name}`) ?? []
  const keys = TRANSPORT_KEYS.map((key) => KEY_NAMES[key])
  const from = (title: string, names: string[], item: (index: number) => Item) => (): void =>
    askFromList(title, names, -1, (index) => put(names[index]!, item(index)))
  const morph = (): void =>
    askFromList('Morph from', snapshots, -1, (index) => {
      const others = snapshots.filter((_, i) => i !== index)
      from('Morph to', others, (to) => ({ kind: 'morph', snapshots: [snapshots[index]!, others[to]!] }))()
    })
  const key = (icon: IconName, text: string, onPress: () => void, unless?: string | false): VNode => (
    <CommandButton needs="pagePut" {...{ icon, onPress, unless }}>
      {text}
    </CommandButton>
  )
  return (
    <>
      <small>Find a parameter, a clip, a scene or a track by name. Or add one of these.</small>
      <div class="tiles fill-keys">
        {key(
          'map',
          'Live’s selection',
          () => put('The selected parameter', { kind: 'parameter', id: 0 }),
          !state('hasSelection') && 'Click a parameter in Live first',
        )}
        {key('wave', 'Fader from two sounds', () => void (close(), send('learnBottom', page.id)))}
        {key(
          'play',
          'Transport key',
          from('Transport key', keys, (i) => ({ kind: 'transport', key: TRANSPORT_KEYS[i]! })),
        )}
        {key('stop', 'Stop all clips', () => put('Stop all', { kind: 'stopAll' }))}
        {key(
          'snapshot',
          'Snapshot',
          from('Snapshot', snapshots, (i) => ({ kind: 'snapshot', snapshot: snapshots[i]! })),
          !snapshots.length && 'Store a snapshot first',
        )}
        {key('swap', 'Morph', morph, snapshots.length < 2 && 'Store two snapshots first')}
        {mayUse('transport') &&
          key(
            'flag',
            'Cue point',
            from('Cue point', cues, (i) => ({ kind: 'cue', id: state('cueIds')![i]! })),
            !cues.length && 'This set has no cue points',
          )}
        {key(
          'page',
          'Another page',
          from(
            'Page',
            pages.map(({ name }) => name),
            (i) => ({ kind: 'page', page: pages[i]!.id }),
          ),
          !pages.length && 'There is no other page',
        )}
      </div>
      <small>For a fader from two sounds, first set the sound for its bottom.</small>
      {page.controls.length === 0 && <FillKeys page={page} then={close} />}
    </>
  )
}

/** `at` is the cell that was tapped. */
export function addControl(page: Page, at?: [number, number]): void {
  if (!canOrExplain('pagePut')) return
  const close = openSheet(`Add to ${page.name}`, () => (
    <Finder kinds={['parameter', 'clip', 'scene', 'track']} word="Add" onPick={pick}>
      <Choices {...{ page, put, close }} />
    </Finder>
  ))
  function put(name: string, item: Item): void {
    close()
    send('pagePut', page.id, { item, at })
    offerUndo(`${name} is on ${page.name}`)
  }
  function pick({ kind, id, scene = 0, role, track, path }: Found): void {
    const name = named(path.at(-1))
    if (kind === 'clip') put(name, { kind, track: id, scene })
    else if (kind === 'scene') put(name, { kind, id })
    else if (role === 'mute' && track) put(path.map(named).join(' '), { kind: 'mute', id: track })
    else if (kind === 'parameter') put(name, { kind, id })
    else if (id === state('main')) complain('Main has no keys. Search for “main volume”.')
    else
      askFromList(name, ['Mute', 'Solo', 'Arm', 'Stop its clips'], -1, (i) =>
        put(`${name} ${TRACK_KEYS[i]}`, { kind: TRACK_KEYS[i]!, id }),
      )
  }
}
