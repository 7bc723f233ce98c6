import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import type { Panel, Picture } from '../../../../protocol/table.ts'
import { state, useWatch } from '../../../state/index.ts'
import { named, ParameterFader } from '../../../widgets/index.ts'
import { ParameterKey } from '../parameter-key.tsx'
import { filterTypeOf } from './filters.ts'
import { Plot } from './plot.tsx'
import { shapeOf } from './shapes.ts'

const LABELS = { eq: 'Equalizer curve', filter: 'Filter pad', envelope: 'Envelope', curve: 'Transfer curve' }
const BAND = ['On', 'Type', 'Frequency', 'Gain', 'Q']

/** The chosen band of an EQ, in Live's own words. Until there is one, it reads nothing and only keeps its room. */
function Band({ ids, number, color }: { ids: number[]; number: number; color: number }): VNode {
  useWatch(...ids.map((id) => ({ topic: 'parameter' as const, id })))
  if (number === 0)
    return (
      <div class="band">
        {BAND.map((name, i) => (
          <i key={name} class={i < 2 ? 'button' : 'fader'} />
        ))}
        <small>Drag a point, and pinch with a second finger for its Q.</small>
      </div>
    )
  return (
    <div class="band" role="group" aria-label={`Band ${number}`}>
      {ids.map((id, i) =>
        i < 2 ? (
          <ParameterKey key={id} id={id} title={i ? 'Type' : `Band ${number}`} color={color} />
        ) : (
          <ParameterFader key={id} id={id} name={BAND[i]} color={color} horizontal />
        ),
      )}
    </div>
  )
}

export function PictureView({ picture, panel }: { picture: Picture; panel: Panel }): VNode {
  const chosen = useSignal(-1)
  const nameOf = (id: number): string => named(state('control', id)?.name)
  const types = (picture.types ?? []).map((type) =>
    typeof type === 'number' ? filterTypeOf(state('level', type)?.[1] ?? '') : type,
  )
  const names = picture.kind === 'eq' ? '' : picture.parameters[0]!.map(nameOf).join()
  const shape = useMemo(() => shapeOf(picture, nameOf, types), [JSON.stringify(picture), names, types.join()])
  const isEq = picture.kind === 'eq'
  return (
    <div class="picture">
      <Plot
        shape={shape}
        label={LABELS[picture.kind]}
        chosen={isEq ? chosen.value : undefined}
        onChoose={(i) => (chosen.value = i)}
      />
      {isEq && (
        <Band ids={picture.parameters[chosen.value] ?? []} number={chosen.value + 1} color={panel.color} />
      )}
    </div>
  )
}
