// Which clip the page shows, and the keys that play and record it.
import type { VNode } from 'preact'
import { CLIP_STATE, type NoteTarget } from '../../../protocol/table.ts'
import { send, state } from '../../state/index.ts'
import { openSheet } from '../../ui/index.ts'
import {
  askFromList,
  askToConfirm,
  CommandButton,
  named,
  NewTrackKey,
  openClipSettings,
  RetakeKey,
  TrackName,
} from '../../widgets/index.ts'
import { gridName } from './clip-notes.ts'

/** Live's numbers for its grids. It has none for the two outer triplets. */
const LIVE_GRIDS: Record<string, number> = { '1/4': 1, '1/8': 2, '1/8T': 3, '1/16': 5, '1/16T': 6, '1/32': 8 }
const TAKE_BARS = [1, 2, 4, 8, 0]

function ClipMenu({ target: { track, scene, clip }, close }: { target: NoteTarget; close(): void }): VNode {
  const grid = LIVE_GRIDS[gridName.value]
  const name = named(state('clip', clip)?.name)
  const then = (act: () => void) => (): void => void (close(), act())
  if (state('noteTarget')?.clip !== clip) return <small>Another clip has since been selected.</small>
  return (
    <div class="tiles fill-keys">
      <CommandButton icon="loop" needs="watch" onPress={then(() => openClipSettings(clip))}>
        Loop and settings
      </CommandButton>
      <CommandButton icon="copy" needs="cellDouble" onPress={then(() => send('cellDouble', track, scene))}>
        Double the loop
      </CommandButton>
      <CommandButton
        icon="notes"
        needs="cellQuantize"
        unless={!grid && 'Live cannot quantize to that grid'}
        onPress={then(() => send('cellQuantize', track, scene, grid!))}
      >
        Quantize to {gridName.value}
      </CommandButton>
      <RetakeKey />
      <CommandButton
        icon="trash"
        class="danger"
        needs="notesClear"
        onPress={then(() =>
          askToConfirm(`Clear all notes of ${name}?`, 'Clear', () => send('notesClear', clip)),
        )}
      >
        Clear
      </CommandButton>
    </div>
  )
}

function RecordKey({ target: { track, scene, clip } }: { target: NoteTarget }): VNode {
  const running = state('recordings')?.some((each) => each.track === track)
  const take = (): void =>
    askFromList(
      'Record how many bars?',
      TAKE_BARS.map((bars) => `${bars || 'No end'}`),
      -1,
      (i) => send('cellRecord', track, scene, TAKE_BARS[i]!),
    )
  const press = (): void =>
    running ? send('recordingEnd', track) : clip ? send('cellOverdub', track, scene, true) : take()
  return (
    <CommandButton
      icon="record"
      class="arm"
      label={clip ? 'Record over the clip' : 'Record a clip'}
      on={!!running}
      needs="cellRecord"
      onPress={press}
    />
  )
}

export function Head({ target }: { target: NoteTarget }): VNode {
  const { track, scene, row, clip, takes } = target
  const header = state('track', track)
  const scenes = state('scenes') ?? []
  const playing = state('cell', track, scene)?.[0] === CLIP_STATE.playing
  const turn = (icon: 'up' | 'down', label: string, to?: number): VNode => (
    <CommandButton
      {...{ icon, label }}
      needs="sceneSelect"
      unless={!to && 'There is no scene there'}
      onPress={() => send('sceneSelect', to!)}
    />
  )
  return (
    <>
      <div class="choice">
        <CommandButton
          icon="left"
          label="Previous track"
          needs="previousTrack"
          onPress={() => send('previousTrack')}
        />
        <CommandButton icon="right" label="Next track" needs="nextTrack" onPress={() => send('nextTrack')} />
      </div>
      {header && <TrackName id={track} header={header} />}
      <NewTrackKey />
      {takes !== 'none' && (
        <>
          <div class="choice">
            {turn('up', 'Previous scene', scenes[row - 1])}
            {turn('down', 'Next scene', scenes[row + 1])}
          </div>
          <CommandButton
            class="clip-name"
            needs="watch"
            unless={!clip && 'This slot is empty'}
            onPress={() =>
              takes === 'midi'
                ? openSheet('Clip', (close) => <ClipMenu {...{ target, close }} />)
                : openClipSettings(clip)
            }
          >
            <b>{row + 1}</b> {clip ? state('clip', clip)?.name || 'Clip' : 'Empty'}
          </CommandButton>
          <CommandButton
            icon="play"
            class="play"
            label="Launch the clip"
            on={playing}
            needs="cellLaunch"
            unless={!clip && 'This slot is empty'}
            onPress={() => send('cellLaunch', track, scene)}
          />
          {(takes === 'midi' || !clip) && <RecordKey target={target} />}
        </>
      )}
    </>
  )
}
