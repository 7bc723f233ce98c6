// The bank on show: its picture, its faders, and its switches and lists as keys.
import { useComputed, useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import type { Panel } from '../../../protocol/table.ts'
import { send, state } from '../../state/index.ts'
import { Button, Placeholder, SILENT, useSize } from '../../ui/index.ts'
import { CommandButton, named, ParameterFader } from '../../widgets/index.ts'
import { ExtraKeys, LooperKeys } from './extras.tsx'
import { ParameterKey } from './parameter-key.tsx'
import { PictureView } from './pictures/picture.tsx'

/** A fader's name needs about this much width. */
const LEAST_COLUMN = 74

/** A device with no switch, or whose switch has yet to come, counts as on. */
export const useOn = (id: number): boolean => useComputed(() => (state('level', id)?.[0] ?? 1) >= 0.5).value

function Nothing({ panel: { bank, state: condition, titles } }: { panel: Panel }): VNode {
  if (condition === 'reading') return <Placeholder title="Reading its parameters" />
  if (condition)
    return (
      <Placeholder title="Max cannot read this device">
        Live keeps it closed to Max devices, so play it in Live.
      </Placeholder>
    )
  if (bank < 0) return <Placeholder title="No parameter has that name" />
  return (
    <Placeholder title="No parameters to show">
      {titles
        ? 'This device has none.'
        : 'For a plug-in, unfold it in Live, press Configure and touch the controls that you want here.'}
    </Placeholder>
  )
}

function Faders({
  ids,
  gaps,
  titleOf,
  color,
  least,
}: {
  ids: number[]
  gaps: number[]
  titleOf(id: number): string | undefined
  color: number
  /** Columns, so that a few faders are not too wide. */
  least: number
}): VNode {
  const [grid, width, height] = useSize()
  const fit = Math.max(2, Math.floor(width / LEAST_COLUMN))
  const most = Math.min(
    fit,
    fit >= 8 && ids.length <= 8 && width <= height
      ? 4
      : Math.max(8, Math.ceil(ids.length / Math.max(1, Math.floor(height / 190)))),
  )
  // Gaps keep a full bank's two rows as the device has them, but would only waste a small one's room.
  const shown = most === 8 && ids.length > 8 ? gaps : ids
  const rows = Math.ceil(shown.length / most)
  const columns = Math.max(rows > 1 ? 0 : Math.min(most, least), Math.ceil(shown.length / rows))
  return (
    <div ref={grid} class="controls scrolls" style={{ '--columns': columns }}>
      {shown.map((id, index) =>
        id ? (
          <ParameterFader key={id} id={id} color={color} name={titleOf(id) ?? state('control', id)?.name} />
        ) : (
          <i key={-index} />
        ),
      )}
    </div>
  )
}

function Starring({ device, panel }: { device: number; panel: Panel }): VNode {
  return (
    <div class="stack grow scrolls">
      <small>
        Starred parameters are the first bank of every device like this, in every set on this computer.
      </small>
      <div class="tiles device-names">
        {panel.parameters.filter(Boolean).map((parameter) => {
          const on = !!panel.starred?.includes(parameter)
          return (
            <CommandButton
              key={parameter}
              icon="star"
              on={on}
              needs="panelStar"
              onPress={() => send('panelStar', device, { parameter, on: !on })}
            >
              {named(state('control', parameter)?.name)}
            </CommandButton>
          )
        })}
      </div>
    </div>
  )
}

export function Controls({ id, panel, starring }: { id: number; panel: Panel; starring: boolean }): VNode {
  const [body, width, height] = useSize()
  const showsAll = useSignal(false)
  const color = useOn(panel.on) ? panel.color : SILENT
  const { parameters, titles, hidden = [], rack } = panel
  const picture = state('picture', id)
  const listed = parameters.filter((each) => !hidden.includes(each) || showsAll.value)
  const isKey = (each: number): boolean => !!titles && !!state('control', each)?.items.length
  const inPicture = (each: number): boolean =>
    picture?.kind === 'eq' && picture.parameters.flat().includes(each)
  const titleOf = (each: number): string | undefined => titles?.[parameters.indexOf(each)]
  const gaps = listed.filter((each) => !isKey(each) && !inPicture(each))
  const faders = gaps.filter(Boolean)
  const keys = listed.filter((each) => isKey(each) && !inPicture(each))
  const classes = ['bank', width < 1.15 * height && 'tall', faders.length > 10 && 'full']
  return (
    <>
      <div ref={body} class={classes.filter(Boolean).join(' ')}>
        {starring ? (
          <Starring device={id} panel={panel} />
        ) : (
          <>
            <LooperKeys id={id} panel={panel} />
            {picture && <PictureView picture={picture} panel={panel} />}
            {faders.length > 0 && (
              <Faders ids={faders} least={picture ? 4 : 6} {...{ gaps, titleOf, color }} />
            )}
            {!parameters.some(Boolean) && <Nothing panel={panel} />}
            {rack && hidden.length > 0 && faders.length === 0 && <Placeholder title="No macro is mapped" />}
          </>
        )}
      </div>
      <div class="bank-keys">
        {keys.map((each) => (
          <ParameterKey key={each} id={each} title={titleOf(each)} color={color} />
        ))}
        <ExtraKeys id={id} panel={panel} />
        {rack && hidden.length > 0 && (
          <Button on={showsAll.value} onPress={() => (showsAll.value = !showsAll.value)}>
            Unnamed macros
          </Button>
        )}
      </div>
    </>
  )
}
