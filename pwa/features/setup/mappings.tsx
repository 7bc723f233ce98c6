import type { VNode } from 'preact'
import { useEffect, useRef } from 'preact/hooks'
import { LIMITS } from '../../../protocol/table.ts'
import { decodeText } from '../../../protocol/wire/decode-text.ts'
import { complain, onEvent, send } from '../../state/index.ts'
import { askToConfirm, CommandButton, UndoKeys } from '../../widgets/index.ts'
import { Card } from './card.tsx'

const SAVED_WITHIN = 60_000

function save(text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }))
  Object.assign(document.createElement('a'), { href, download: 'Handspan mappings.json' }).click()
  setTimeout(() => URL.revokeObjectURL(href), SAVED_WITHIN)
}

async function open(input: HTMLInputElement): Promise<void> {
  const file = input.files?.[0]
  if (!file) return
  const bytes = file.size > LIMITS.importBytes ? null : await file.arrayBuffer().catch(() => null)
  // The same file can then be chosen again.
  input.value = ''
  if (!bytes) return complain(`${file.name} is too large, or cannot be read.`)
  const text = decodeText(new Uint8Array(bytes))
  if (!text) return complain(`${file.name} is empty, or is not text in UTF-8 or UTF-16.`)
  askToConfirm(`Replace this set’s mappings with ${file.name}?`, 'Replace', () =>
    send('mappingsImport', text),
  )
}

export function MappingsCard(): VNode {
  const picker = useRef<HTMLInputElement>(null)
  useEffect(() => onEvent('mappings', save), [])
  return (
    <Card title="Mappings">
      <small>
        Slots, shortcuts and snapshots are saved with the Live set. A file carries them to another.
      </small>
      <div class="row even">
        <CommandButton icon="download" needs="mappingsExport" onPress={() => send('mappingsExport', null)}>
          Export
        </CommandButton>
        <CommandButton icon="upload" needs="mappingsImport" onPress={() => picker.current?.click()}>
          Import
        </CommandButton>
      </div>
      <div class="row even">
        <UndoKeys />
      </div>
      <input ref={picker} type="file" hidden onChange={(event) => open(event.currentTarget)} />
    </Card>
  )
}
