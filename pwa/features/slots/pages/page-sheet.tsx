// All that can be changed about one page.
import type { VNode } from 'preact'
import { send, state } from '../../../state/index.ts'
import { openSheet } from '../../../ui/index.ts'
import { CommandButton, Naming, offerUndo } from '../../../widgets/index.ts'

function PageMenu({ id, close }: { id: number; close(): void }): VNode {
  const pages = state('pages') ?? []
  const index = pages.findIndex((page) => page.id === id)
  const page = pages[index]
  if (!page) return <small>This page is gone.</small>
  const move = (by: number) => (): void => send('pageEdit', id, { index: index + by })
  const remove = (): void => {
    close()
    send('pageDelete', id)
    offerUndo(`Deleted ${page.name}`)
  }
  return (
    <>
      <Naming
        name={page.name}
        color={page.color ?? -1}
        needs="pageEdit"
        rename={(name) => send('pageEdit', id, { name })}
        paint={(color) => send('pageEdit', id, { color: color === page.color ? null : color })}
        close={close}
      />
      <div class="tiles">
        <CommandButton
          icon="left"
          needs="pageEdit"
          unless={index === 0 && 'It is the first page'}
          onPress={move(-1)}
        >
          Earlier
        </CommandButton>
        <CommandButton
          icon="right"
          needs="pageEdit"
          unless={index === pages.length - 1 && 'It is the last page'}
          onPress={move(1)}
        >
          Later
        </CommandButton>
        <CommandButton
          icon="copy"
          needs="pageDuplicate"
          onPress={() => void (close(), send('pageDuplicate', id))}
        >
          Duplicate
        </CommandButton>
        <CommandButton
          icon="trash"
          class="danger"
          needs="pageDelete"
          unless={pages.length === 1 && 'A set needs one page'}
          onPress={remove}
        >
          Delete
        </CommandButton>
      </div>
    </>
  )
}

export function editPage(id: number): void {
  const title = (): string => state('pages')?.find((page) => page.id === id)?.name ?? 'Page'
  openSheet(title, (close) => <PageMenu id={id} close={close} />)
}
