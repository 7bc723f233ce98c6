// What holding a clip, an empty slot or a scene offers.
import type { VNode } from 'preact'
import type { CommandName } from '../../../protocol/table.ts'
import { gate, send, state } from '../../state/index.ts'
import { Field, openSheet, Switch } from '../../ui/index.ts'
import { askToConfirm, CommandButton, Naming, useKept } from '../../widgets/index.ts'
import { ClipTools, LOOP_BARS, QuantizeGrid, type Place } from './looping.tsx'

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
  const cell = useKept(state('cell', track, scene))
  if (!cell) return null
  if (cell.length === 3) {
    return (
      <>
        <ClipTools track={track} scene={scene} />
        <QuantizeGrid />
        <Naming
          name={cell[1]}
          color={cell[2]}
          needs="cellRename"
          rename={(name) => send('cellRename', track, scene, name)}
          paint={(color) => send('cellColor', track, scene, color)}
          close={menu.close}
        />
        <Delete {...menu} needs="cellDelete" remove={() => send('cellDelete', track, scene, null)} />
      </>
    )
  }
  const record = (bars: number): void => {
    menu.close()
    send('cellRecord', track, scene, bars)
  }
  return (
    <>
      {state('column', track)?.arm !== undefined && (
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
      <Naming
        {...{ name, color }}
        needs="sceneSetName"
        rename={(text) => send('sceneSetName', id, text)}
        paint={(rgb) => send('sceneSetColor', id, rgb)}
        close={menu.close}
      />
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
