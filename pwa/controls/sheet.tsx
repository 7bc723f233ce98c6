// Sheets and toasts belong to the app, not to what opened them, which may scroll away.
import { signal } from '@preact/signals'
import type { ComponentChildren, VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { dismiss, toasts } from '../state/toasts.ts'
import { Button } from './button.tsx'
import { Icon } from './icons.tsx'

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

function Toasts(): VNode {
  return (
    <div class="toasts" role="status">
      {toasts.value.map((toast) => (
        <div key={toast} class={toast.problem ? 'toast problem' : 'toast'}>
          {toast.problem && <Icon name="warning" />}
          <span class="clamp">{toast.text}</span>
          {toast.undo && (
            <Button
              needs="sync"
              onPress={() => {
                dismiss(toast)
                toast.undo?.()
              }}
            >
              Undo
            </Button>
          )}
        </div>
      ))}
    </div>
  )
}

const Content = ({ sheet }: { sheet: OpenSheet }): VNode => <>{sheet.content(sheet.close)}</>

function Sheet({ sheet, top }: { sheet: OpenSheet; top: boolean }): VNode {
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
      {top && <Toasts />}
    </dialog>
  )
}

/** An open sheet makes all else inert, so the toasts go inside the top one. */
export function Overlays(): VNode {
  const open = sheets.value
  return (
    <>
      {open.map((sheet) => (
        <Sheet key={sheet} sheet={sheet} top={sheet === open.at(-1)} />
      ))}
      {open.length === 0 && <Toasts />}
    </>
  )
}
