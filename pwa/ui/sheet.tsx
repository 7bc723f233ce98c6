// Sheets belong to the app, not to what opened them, which may scroll away.
import { signal } from '@preact/signals'
import type { ComponentChildren, VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { Button } from './button.tsx'

interface OpenSheet {
  title: string
  content(close: () => void): ComponentChildren
  wide?: boolean
  close(): void
}

const sheets = signal<OpenSheet[]>([])

/** `content` runs as a component does: it may read `state` and use hooks. Returns `close`. */
export function openSheet(title: string, content: OpenSheet['content'], { wide = false } = {}): () => void {
  const close = (): void => void (sheets.value = sheets.peek().filter((other) => other !== sheet))
  const sheet = { title, content, wide, close }
  sheets.value = [...sheets.peek(), sheet]
  return close
}

export function closeSheets(): void {
  sheets.value = []
}

const Content = ({ sheet }: { sheet: OpenSheet }): VNode => <>{sheet.content(sheet.close)}</>

function Sheet({ sheet, children }: { sheet: OpenSheet; children: ComponentChildren }): VNode {
  const dialog = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => {
    const element = dialog.current!
    element.showModal()
    const input = element.querySelector<HTMLInputElement>('input[autofocus]')
    if (input) input.select()
    else element.focus()
    return () => element.close()
  }, [])
  return (
    <dialog
      ref={dialog}
      class={sheet.wide ? 'sheet wide' : 'sheet'}
      aria-label={sheet.title}
      tabIndex={-1}
      onClose={sheet.close}
      onPointerDown={(event) => event.target === dialog.current && sheet.close()}
    >
      <div class="sheet-head">
        <h2 class="clamp">{sheet.title}</h2>
        <Button icon="close" label="Close" class="quiet" onPress={sheet.close} />
      </div>
      <div class="sheet-body">
        <Content sheet={sheet} />
      </div>
      {children}
    </dialog>
  )
}

/** An open sheet makes all else inert, so the children, which must stay in reach, go inside the top one. */
export function Sheets({ children }: { children: ComponentChildren }): VNode {
  const open = sheets.value
  return (
    <>
      {open.map((sheet) => (
        <Sheet key={sheet} sheet={sheet}>
          {sheet === open.at(-1) && children}
        </Sheet>
      ))}
      {open.length === 0 && children}
    </>
  )
}
