// A rack's stored macro settings.
import type { VNode } from 'preact'
import { askToConfirm, Button } from '../../controls/index.ts'
import { can, send } from '../../state/index.ts'

export function Variations({ id, count, selected }: { id: number; count: number; selected: number }): VNode {
  const remove = (index: number): void => {
    if (can('panelDelete'))
      askToConfirm(`Delete variation ${index + 1}?`, 'Delete', () => send('panelDelete', id, index))
  }
  return (
    <div class="toolbar" role="group" aria-label="Variations">
      <Button
        icon="dice"
        label="Randomize the macros"
        needs="panelRandomize"
        onPress={() => send('panelRandomize', id)}
      />
      <Button icon="plus" label="Store a variation" needs="panelStore" onPress={() => send('panelStore', id)}>
        {count === 0 ? 'Store a variation' : undefined}
      </Button>
      <div class="row grow scrolls">
        {Array.from({ length: count }, (_, index) => (
          <Button
            key={index}
            label={`Variation ${index + 1}`}
            on={index === selected}
            needs="panelRecall"
            onPress={() => send('panelRecall', id, index)}
            onHold={() => remove(index)}
          >
            {index + 1}
          </Button>
        ))}
      </div>
      {selected >= 0 && (
        <Button
          icon="trash"
          label={`Delete variation ${selected + 1}`}
          needs="panelDelete"
          onPress={() => remove(selected)}
        />
      )}
    </div>
  )
}
