import type { VNode } from 'preact'
import { dismiss, toasts } from '../state/toasts.ts'
import { Icon, shieldTap } from '../ui/index.ts'
import { CommandButton } from './command-button.tsx'

export function Toasts(): VNode {
  return (
    <div class="toasts" role="status">
      {toasts.value.map((toast) => (
        <div key={toast} class={toast.problem ? 'toast problem' : 'toast'}>
          {toast.problem && <Icon name="warning" />}
          <span class="clamp">{toast.text}</span>
          {toast.undo && (
            <CommandButton
              needs="sync"
              onPress={() => {
                dismiss(toast)
                shieldTap()
                toast.undo?.()
              }}
            >
              Undo
            </CommandButton>
          )}
        </div>
      ))}
    </div>
  )
}
