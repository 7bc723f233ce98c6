// How each of a slot's parameters follows its fader.
import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { useEffect } from 'preact/hooks'
import { LIMITS, type Shape, type SlotTarget } from '../../../protocol/table.ts'
import { onEvent, send, state, useWatch } from '../../state/index.ts'
import { Button } from '../../ui/index.ts'
import { findParameter, CommandButton, named, offerUndo, SettingFader } from '../../widgets/index.ts'

const percent = (share: number): string => `${Math.round(share * 100)} %`

function Shaping({ slot, index, target }: { slot: number; index: number; target: SlotTarget }): VNode {
  const { id, range, curve = 0, travel = [0, 1], ends, steps } = target
  const open = useSignal(!!(target.curve || target.travel))
  const asked = useSignal('')
  useEffect(() => onEvent('slotTextAt', (text) => (asked.value = text)), [])
  const edit = (shape: Partial<Shape>): void => send('targetEdit', slot, index, shape)
  const end = (at: 0 | 1, name: string): VNode => (
    <SettingFader
      {...{ name, steps }}
      label={`${name} of the range`}
      value={range[at]}
      text={(position, moving) => (ends ? (moving && asked.value) || ends[at] : percent(position))}
      onMove={(position) => id && send('targetTextAt', slot, id, position)}
      save={(position) => edit({ range: at ? [range[0], position] : [position, range[1]] })}
      type={id ? (text) => send('slotTypeEnd', slot, id, { end: at ? 'top' : 'bottom', text }) : undefined}
    />
  )
  const curveText = (position: number): string =>
    Math.abs(position - 0.5) < 0.02
      ? 'Even'
      : `${position > 0.5 ? 'Late' : 'Early'} ${percent(Math.abs(2 * position - 1))}`
  return (
    <>
      <div class="row">
        <h3 class="grow">Range</h3>
        <CommandButton
          needs="slotEdit"
          on={range[0] > range[1]}
          onPress={() => edit({ range: [range[1], range[0]] })}
        >
          Invert
        </CommandButton>
        <CommandButton
          icon="reset"
          label="Use the whole range"
          needs="slotEdit"
          unless={range[0] === 0 && range[1] === 1 && 'This has not been changed'}
          onPress={() => edit({ range: [0, 1] })}
        />
      </div>
      {end(1, 'Top')}
      {end(0, 'Bottom')}
      {open.value ? (
        <>
          <SettingFader
            name="Curve"
            label="Curve"
            value={(curve + 1) / 2}
            text={curveText}
            save={(to) => edit({ curve: Math.abs(to - 0.5) < 0.02 ? 0 : 2 * to - 1 })}
          />
          <SettingFader
            name="Starts at"
            label="Where on the fader it starts"
            value={travel[0]}
            text={percent}
            save={(to) => edit({ travel: [to, travel[1]] })}
          />
          <SettingFader
            name="Stops at"
            label="Where on the fader it stops"
            value={travel[1]}
            text={percent}
            save={(to) => edit({ travel: [travel[0], to] })}
          />
        </>
      ) : (
        <Button icon="down" onPress={() => (open.value = true)}>
          Curve and travel
        </Button>
      )}
    </>
  )
}

export function TargetSettings({ slot }: { slot: number }): VNode {
  useWatch({ topic: 'slotRange', slot }, { topic: 'hasSelection' })
  const chosen = useSignal(0)
  const targets = state('slotTargets', slot) ?? []
  const index = Math.min(chosen.value, targets.length - 1)
  const target = targets[index]
  const full = targets.length >= LIMITS.targets && `A fader moves at most ${LIMITS.targets} parameters`
  function add(id?: number): void {
    chosen.value = targets.length
    send('slotAddTarget', slot, { id })
  }
  const row = ({ id, name, track }: SlotTarget, i: number): VNode => (
    <div key={i} class="row">
      <Button
        class="grow"
        icon={id ? undefined : 'warning'}
        on={i === index}
        onPress={() => (chosen.value = i)}
      >
        {named(track)} · {named(name)} {!id && '(missing)'}
      </Button>
      <CommandButton
        icon="trash"
        label={`Take ${named(name)} off this fader`}
        needs="targetRemove"
        onPress={() =>
          void (send('targetRemove', slot, i), offerUndo(`Took ${named(name)} off slot ${slot}`))
        }
      />
    </div>
  )
  return (
    <>
      {targets.length > 1 && targets.map(row)}
      {target && <Shaping key={`${index} ${target.id}`} {...{ slot, index, target }} />}
      <div class="tiles slot-actions">
        <CommandButton
          icon="search"
          needs="slotAddTarget"
          unless={full}
          onPress={() => findParameter(`Add to slot ${slot}`, add)}
        >
          Add a parameter
        </CommandButton>
        <CommandButton
          icon="plus"
          needs="slotAddTarget"
          unless={full || (!state('hasSelection') && 'Click a parameter in Live first')}
          onPress={() => add()}
        >
          Add Live’s selection
        </CommandButton>
      </div>
    </>
  )
}
