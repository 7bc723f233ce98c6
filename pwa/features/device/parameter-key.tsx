// A switch or a list, in the room of a key.
import type { VNode } from 'preact'
import { state } from '../../state/index.ts'
import {
  askValue,
  CommandButton,
  named,
  parameterTarget,
  pickUp,
  useControlValue,
  whyStuck,
} from '../../widgets/index.ts'

export function ParameterKey({ id, title, color }: { id: number; title?: string; color: number }): VNode {
  const look = state('control', id)
  const control = useControlValue({ ...parameterTarget(id), steps: look?.steps })
  const [name, text] = [named(look?.name), state('level', id)?.[1] ?? '']
  const two = look?.steps === 2
  const isSwitch = two && look.items[0] === 'Off'
  const short = (title ?? name).replace(/ On(\/Off)?$/, '').replace('On/Off', 'On')
  return (
    <CommandButton
      class="list-key parameter-key"
      label={
        isSwitch
          ? [...new Set([name, short].filter((each) => each === name || !name.includes(each)))].join(', ')
          : `${name}${name.endsWith(short) ? '' : `, ${short}`}: ${text}`
      }
      color={color}
      on={isSwitch ? control.position > 0.5 : undefined}
      needs="move"
      unless={look ? whyStuck(look) : 'This is still loading'}
      onPress={() => (two ? control.set(1 - Math.round(control.position)) : askValue(name, control, look!))}
      onHold={() => pickUp(name, id)}
    >
      {isSwitch ? (
        short
      ) : (
        <>
          <small>{short}</small> {text}
        </>
      )}
    </CommandButton>
  )
}
