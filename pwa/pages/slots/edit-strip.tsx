// Edit mode's own row: undo, and mappings to and from a file.
import type { VNode } from 'preact'
import { useEffect, useRef } from 'preact/hooks'
import { askToConfirm, Button } from '../../controls/index.ts'
import { complain, onEvent, send } from '../../state/index.ts'

function download(text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }))
  Object.assign(document.createElement('a'), { href, download: 'Handspan mappings.json' }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

function load(input: HTMLInputElement): void {
  const file = input.files?.[0]
  file?.text().then(
    (text) =>
      askToConfirm(`Replace this set's mappings with ${file.name}?`, 'Replace', () =>
        send('mappingsImport', text),
      ),
    () => complain(`${file.name} could not be read`),
  )
  input.value = ''
}

export function EditStrip(): VNode {
  const picker = useRef<HTMLInputElement>(null)
  useEffect(() => onEvent('mappings', download), [])
  return (
    <div class="strip-bar">
      <small class="grow optional">Tap a slot to rename, colour, limit, swap, join or unmap it.</small>
      <Button
        icon="undo"
        label="Undo the last edit"
        needs="mappingsUndo"
        onPress={() => send('mappingsUndo')}
      >
        Undo
      </Button>
      <Button icon="download" needs="mappingsExport" onPress={() => send('mappingsExport')}>
        Export
      </Button>
      <Button icon="upload" needs="mappingsImport" onPress={() => picker.current?.click()}>
        Import
      </Button>
      <input ref={picker} type="file" hidden onChange={(event) => load(event.currentTarget)} />
    </div>
  )
}
