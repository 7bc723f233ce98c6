// The parameter that is selected in Live, as one wide fader.
import './current.css'
import type { VNode } from 'preact'
import { send, state, useWatch } from '../../state/index.ts'
import { tint } from '../../ui/index.ts'
import { CommandButton, named, ParameterFader, pickUp } from '../../widgets/index.ts'

function Stay({ locked }: { locked: boolean }): VNode {
  return (
    <CommandButton
      icon={locked ? 'lock' : 'unlock'}
      label="Stay on this parameter"
      needs="currentLock"
      on={locked}
      onPress={() => send('currentLock', !locked)}
    />
  )
}

export function CurrentParameter(): VNode {
  useWatch({ topic: 'current' })
  const current = state('current')
  if (!current?.id) {
    return (
      <section class="current" aria-label="Current parameter">
        <small class="grow">
          {current?.locked
            ? 'The parameter that this stayed on is gone.'
            : 'Click any parameter in Live, and it appears here.'}
        </small>
        {current?.locked && <Stay locked />}
      </section>
    )
  }
  const { id, color, locked } = current
  const control = state('control', id)
  const name = named(control?.name)
  return (
    <section class="current" aria-label="Current parameter" style={tint(color)}>
      <div class="current-place">
        <b class="ellipsis">{named(current.track)}</b>
        <span class="ellipsis">{current.device}</span>
      </div>
      <ParameterFader
        id={id}
        label={`Current parameter, ${name}`}
        color={color}
        horizontal
        onHold={() => pickUp(name, id)}
      >
        <span class="current-ends">
          <span>{current.min}</span>
          <span>{current.max}</span>
        </span>
      </ParameterFader>
      <Stay locked={locked} />
      <CommandButton
        icon="reset"
        label="Reset to default"
        needs="reset"
        unless={
          !control?.enabled
            ? 'Something else controls this parameter'
            : control.steps > 0 && 'A switch or a list has no default'
        }
        onPress={() => send('reset', id)}
      />
      <CommandButton icon="map" label="Map to a slot" needs="slotMap" onPress={() => pickUp(name, id)} />
    </section>
  )
}
