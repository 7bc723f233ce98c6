// A rack's chains as a mixer, and a Drum Rack's pads.
import { signal, useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { UNITY, type DrumPad } from '../../../protocol/table.ts'
import { can, onNewIds, send, state, useWatch } from '../../state/index.ts'
import { Button, Placeholder, SILENT, tint, useSize, useSustain } from '../../ui/index.ts'
import { CommandButton, named, ParameterFader, playNote } from '../../widgets/index.ts'

/** The chain whose devices the row above shows. */
export const openChain = signal(0)
onNewIds(() => (openChain.value = 0))

const STRIP_WIDTH = 104
const FIRST_PAD = 36

function Strip({ id }: { id: number }): VNode {
  const strip = state('chainStrip', id)
  if (!strip) return <div class="strip waiting" />
  const { volume, pan, sends, mute, solo } = strip
  const [name, color] = [named(strip.name), mute ? SILENT : strip.color]
  const small = (parameter: number, control: string, title: string, origin = 0): VNode => (
    <ParameterFader
      key={parameter}
      id={parameter}
      label={`${name} ${control}`}
      name={title}
      look={{ origin }}
      color={color}
      horizontal
      compact
    />
  )
  return (
    <div class="chain-strip" role="group" aria-label={name}>
      <Button
        class="painted"
        color={strip.color}
        label={`Show the devices of ${name}`}
        onPress={() => (openChain.value = id)}
      >
        {name}
      </Button>
      {sends.map((each, i) =>
        small(each, `send ${String.fromCharCode(97 + i)}`, `Send ${String.fromCharCode(97 + i)}`),
      )}
      {pan && small(pan, 'pan', 'Pan', 0.5)}
      {volume ? (
        <ParameterFader
          id={volume}
          label={`${name} volume`}
          class="grow"
          look={{ unity: UNITY }}
          color={color}
        />
      ) : (
        <i class="grow" />
      )}
      <div class="keys">
        <CommandButton
          class="mute"
          label={`${name} mute`}
          on={mute}
          needs="chainMute"
          onPress={() => send('chainMute', id, !mute)}
        >
          M
        </CommandButton>
        <CommandButton
          class="solo"
          label={`${name} solo`}
          on={solo}
          needs="chainSolo"
          onPress={() => send('chainSolo', id, !solo)}
        >
          S
        </CommandButton>
      </div>
    </div>
  )
}

export function ChainMixer({ id }: { id: number }): VNode {
  const [room, width] = useSize()
  const chosen = useSignal(0)
  const { chains = [], returns = [] } = state('rackChains', id) ?? {}
  const all = [...chains, ...returns]
  const count = Math.max(1, Math.floor((width - (all.length * STRIP_WIDTH > width ? 50 : 0)) / STRIP_WIDTH))
  const first = chosen.value < all.length ? chosen.value : 0
  useWatch({ topic: 'rack', id, window: [first, count] })
  return (
    <div ref={room} class="bank">
      {all.slice(first, first + count).map((chain) => (
        <Strip key={chain} id={chain} />
      ))}
      {all.length === 0 && <Placeholder title="This rack has no chains" />}
      {all.length > count && (
        <Button
          icon="right"
          class="more-chains"
          label="More chains"
          onPress={() => (chosen.value = first + count)}
        />
      )}
    </div>
  )
}

function Pad({ track, pad: { note, name, color, chain, mute } }: { track: number; pad: DrumPad }): VNode {
  const press = useSustain({
    instant: true,
    onChange(down) {
      openChain.value = chain
      if (!down || can('note')) playNote(track, note, down ? 100 : 0)
    },
  })
  return (
    <button
      type="button"
      class="rack-pad"
      style={tint(mute ? SILENT : color)}
      aria-current={openChain.value === chain}
      {...press}
    >
      <span class="clamp">{named(name)}</span>
    </button>
  )
}

export function RackPads({ id }: { id: number }): VNode {
  const chosen = useSignal<number | null>(null)
  const { track = 0, chains = [] } = state('rackChains', id) ?? {}
  const pads = state('rackPads', id) ?? []
  const pageOf = ({ note }: DrumPad): number => Math.floor((note - FIRST_PAD) / 16)
  const pages = [...new Set(pads.map(pageOf))]
  const page = pages.find((each) => each === (chosen.value ?? 0)) ?? pages[0] ?? 0
  const chain = chains.includes(openChain.value)
    ? openChain.value
    : pads.find((pad) => pageOf(pad) === page)?.chain
  useWatch({ topic: 'rack', id, window: [Math.max(0, chains.indexOf(chain ?? 0)), 1], pads: true })
  const notes = [12, 8, 4, 0].flatMap((row) =>
    [0, 1, 2, 3].map((column) => FIRST_PAD + 16 * page + row + column),
  )
  if (state('rackPads', id)?.length === 0)
    return <Placeholder title="This Drum Rack is empty">Drop samples on its pads in Live.</Placeholder>
  return (
    <div class="bank">
      <div class="rack-pads" role="group" aria-label="Pads">
        {notes.map((note) => {
          const pad = pads.find((each) => each.note === note)
          return pad ? <Pad key={note} {...{ track, pad }} /> : <i key={note} />
        })}
      </div>
      {pages.length > 1 && (
        <Button
          icon="up"
          class="more-chains"
          label="More pads"
          onPress={() => (chosen.value = pages[(pages.indexOf(page) + 1) % pages.length]!)}
        />
      )}
      {chain && <Strip key={chain} id={chain} />}
    </div>
  )
}
