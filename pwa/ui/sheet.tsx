// Sheets belong to the app, not to what opened them, which may scroll away. They are not the browser's
// modal dialogs, which would disable Stop with everything else.
import { computed, signal } from '@preact/signals'
import type { ComponentChildren, VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { Button } from './button.tsx'
import { shieldTap } from './tap-shield.ts'

interface OpenSheet {
  /** A function may read `state`. */
  title: string | (() => string)
  content(close: () => void): ComponentChildren
  wide?: boolean
  close(): void
}

const sheets = signal<OpenSheet[]>([])

/** Whether a sheet lies over the app. What it covers should be `inert`, for keyboards and screen readers. */
export const covered = computed(() => sheets.value.length > 0)

function show(next: OpenSheet[]): void {
  if (next.length === sheets.peek().length) return
  sheets.value = next
  shieldTap()
}

/** `content` runs as a component does: it may read `state` and use hooks. Returns `close`. */
export function openSheet(
  title: OpenSheet['title'],
  content: OpenSheet['content'],
  { wide = false } = {},
): () => void {
  const close = (): void => show(sheets.peek().filter((other) => other !== sheet))
  const sheet = { title, content, wide, close }
  show([...sheets.peek(), sheet])
  return close
}

export const closeSheets = (): void => show([])

const Content = ({ sheet }: { sheet: OpenSheet }): VNode => <>{sheet.content(sheet.close)}</>

function Sheet({ sheet, top }: { sheet: OpenSheet; top: boolean }): VNode {
  const dialog = useRef<HTMLDialogElement>(null)
  const opener = useRef(document.activeElement as HTMLElement | null)
  useLayoutEffect(() => {
    const input = dialog.current!.querySelector<HTMLInputElement>('input[autofocus]')
    ;(input ?? dialog.current!).focus()
    input?.select()
    // By then the opener is no longer inert, and a sheet that has taken this one's place has the focus.
    return () => queueMicrotask(() => document.activeElement === document.body && opener.current?.focus())
  }, [])
  useLayoutEffect(() => {
    const onKeyDown = ({ key }: KeyboardEvent): void => void (top && key === 'Escape' && sheet.close())
    addEventListener('keydown', onKeyDown)
    return () => removeEventListener('keydown', onKeyDown)
  }, [top])
  const title = typeof sheet.title === 'string' ? sheet.title : sheet.title()
  return (
    <>
      <div class="sheet-backdrop" onPointerDown={sheet.close} />
      <dialog
        ref={dialog}
        open
        class={sheet.wide ? 'sheet wide' : 'sheet'}
        aria-label={title}
        tabIndex={-1}
        inert={!top}
      >
        <div class="sheet-head">
          <h2 class="clamp">{title}</h2>
          <Button icon="close" label="Close" class="quiet" onPress={sheet.close} />
        </div>
        <div class="sheet-body">
          <Content sheet={sheet} />
        </div>
      </dialog>
    </>
  )
}

export function Sheets(): VNode {
  const open = sheets.value
  return (
    <>
      {open.map((sheet) => (
        <Sheet key={sheet} sheet={sheet} top={sheet === open.at(-1)} />
      ))}
    </>
  )
}
