// A rack's stored macro settings.
import type { VNode } from 'preact'
import { canOrExplain, send } from '../../state/index.ts'
import { askToConfirm, CommandButton } from '../../widgets/index.ts'

export function Variations({ id, count, selected }: { id: number; count: number; selected: number }): VNode {
  const remove = (index: number): void => {
    if (canOrExplain('panelDelete'))
      askToConfirm(`Delete variation ${index + 1}?`, 'Delete', () => send('panelDelete', id, index))
  }
  return (
    <div class="toolbar" role="group" aria-label="Variations">
      <CommandButton
        icon="dice"
        label="Randomize the macros"
        needs="panelRandomize"
        onPress={() => send('panelRandomize', id)}
      />
      <CommandButton
        icon="plus"
        label="Store a variation"
        needs="panelStore"
        onPress={() => send('panelStore', id)}
      >
        {count === 0 ? 'Store a variation' : undefined}
      </CommandButton>
      <div class="row grow scrolls">
        {Array.from({ length: count }, (_, index) => (
          <CommandButton
            key={index}
            label={`Variation ${index + 1}`}
            on={index === selected}
            needs="panelRecall"
            onPress={() => send('panelRecall', id, index)}
            onHold={() => remove(index)}
          >
            {index + 1}
          </CommandButton>
        ))}
      </div>
      {selected >= 0 && (
        <CommandButton
          icon="trash"
          label={`Delete variation ${selected + 1}`}
          needs="panelDelete"
          onPress={() => remove(selected)}
        />
      )}
    </div>
  )
}
