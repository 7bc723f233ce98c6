// A rack's stored macro settings.
import type { VNode } from 'preact'
import { canOrExplain, send, state } from '../../state/index.ts'
import { askToConfirm, CommandButton } from '../../widgets/index.ts'

export function Variations({ id, selected }: { id: number; selected: number }): VNode {
  const keys = state('variationKeys', id) ?? []
  const remove = (index: number): void => {
    const key = keys[index]
    if (key && canOrExplain('variationKeyDelete'))
      askToConfirm(`Delete variation ${index + 1}?`, 'Delete', () => send('variationKeyDelete', id, key))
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
        {keys.length === 0 ? 'Store a variation' : undefined}
      </CommandButton>
      <div class="row grow scrolls">
        {keys.map((key, index) => (
          <CommandButton
            key={key}
            label={`Variation ${index + 1}`}
            on={index === selected}
            needs="variationKeyRecall"
            onPress={() => send('variationKeyRecall', id, key)}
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
          needs="variationKeyDelete"
          onPress={() => remove(selected)}
        />
      )}
    </div>
  )
}
