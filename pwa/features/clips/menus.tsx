// What holding a clip, an empty slot or a scene offers.
import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import type { CommandName } from '../../../protocol/table.ts'
import { gate, goTo, send, state, useWatch } from '../../state/index.ts'
import { Field, openSheet, Switch } from '../../ui/index.ts'
import { askToConfirm, CommandButton, Naming, openClipSettings, PutOnPage } from '../../widgets/index.ts'
import { ClipTools, copied, LOOP_BARS, QuantizeGrid, type Place } from './looping.tsx'

interface Menu {
  title: string
  close(): void
}

function Delete({ title, close, needs, remove }: Menu & { needs: CommandName; remove(): void }): VNode {
  const ask = (): void => {
    close()
    askToConfirm(`Delete ${title}?`, 'Delete', remove)
  }
  return (
    <CommandButton icon="trash" class="danger" needs={needs} onPress={ask}>
      Delete
    </CommandButton>
  )
}

function CellMenu({ track, scene, ...menu }: Place & Menu): VNode | null {
  // Turning the tablet may take the slot off the screen while its menu is open.
  useWatch({ topic: 'cell', track, scene })
  const cell = state('cell', track, scene)
  const clip = state('cellClip', track, scene)
  const opened = useRef(clip)
  // A take fills an empty slot, and is then the clip that was meant.
  opened.current ||= clip
  if (!cell) return null
  if (opened.current && clip !== undefined && clip !== opened.current)
    return <small>That clip has since been moved or deleted.</small>
  const showNotes = (): void => {
    menu.close()
    send('gotoTrack', track)
    send('sceneSelect', scene)
    goTo('notes')
  }
  if (cell.length === 3) {
    return (
      <>
        <ClipTools track={track} scene={scene} />
        <QuantizeGrid />
        <div class="tiles">
          <CommandButton
            icon="setup"
            needs="watch"
            onPress={() => void (menu.close(), clip && openClipSettings(clip))}
          >
            Settings
          </CommandButton>
          <CommandButton icon="notes" needs="sceneSelect" onPress={showNotes}>
            Notes
          </CommandButton>
          <CommandButton
            icon="copy"
            needs="cellCopy"
            onPress={() => void (menu.close(), (copied.value = { track, scene, title: menu.title }))}
          >
            Copy to…
          </CommandButton>
        </div>
        <PutOnPage name={menu.title} item={{ kind: 'clip', track, scene }} close={menu.close} />
        <Naming
          name={cell[1]}
          color={cell[2]}
          needs="cellRename"
          rename={(name) => send('cellRename', track, scene, name)}
          paint={(color) => send('cellColor', track, scene, color)}
          close={menu.close}
        />
        <Delete
          {...menu}
          needs="cellDelete"
          remove={() => send('clipDeleteById', track, scene, clip ?? 1, null)}
        />
      </>
    )
  }
  const record = (bars: number): void => {
    menu.close()
    send('cellRecord', track, scene, bars)
  }
  return (
    <>
      {state('column', track)?.arm !== undefined && cell[1] === 1 && (
        <Field label="Record bars">
          <div class="choice">
            {[...LOOP_BARS, 0].map((bars) => (
              <CommandButton key={bars} needs="cellRecord" onPress={() => record(bars)}>
                {bars || 'No end'}
              </CommandButton>
            ))}
          </div>
        </Field>
      )}
      {state('column', track)?.arm !== undefined && (
        <CommandButton
          icon="notes"
          needs="cellNew"
          onPress={() => void (menu.close(), send('cellNew', track, scene, 1))}
        >
          New MIDI clip
        </CommandButton>
      )}
      <Switch
        label="Stop button"
        hint="Without one, launching this scene leaves the track playing."
        on={cell[1] === 1}
        {...gate('cellStopButton')}
        onChange={(on) => send('cellStopButton', track, scene, on)}
      />
    </>
  )
}

function SceneMenu({ id, ...menu }: { id: number } & Menu): VNode {
  const { name = '', color = 0 } = state('scene', id) ?? {}
  return (
    <>
      <PutOnPage name={menu.title} item={{ kind: 'scene', id }} close={menu.close} />
      <Naming
        {...{ name, color }}
        needs="sceneSetName"
        rename={(text) => send('sceneSetName', id, text)}
        paint={(rgb) => send('sceneSetColor', id, rgb)}
        close={menu.close}
      />
      <CommandButton
        icon="copy"
        needs="sceneDuplicate"
        onPress={() => void (menu.close(), send('sceneDuplicate', id))}
      >
        Duplicate
      </CommandButton>
      <Delete {...menu} needs="sceneDelete" remove={() => send('sceneDelete', id, null)} />
    </>
  )
}

export function openCellMenu(title: string, place: Place): void {
  openSheet(title, (close) => <CellMenu {...{ ...place, title, close }} />)
}

export function openSceneMenu(title: string, id: number): void {
  openSheet(title, (close) => <SceneMenu {...{ id, title, close }} />)
}
