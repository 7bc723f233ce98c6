// Putting something from any page on a slot, on a page of one's own, or on a fader that is there.
import type { VNode } from 'preact'
import { LIMITS, type Item } from '../../protocol/table.ts'
import { canOrExplain, send, state, useWatch } from '../state/index.ts'
import { openSheet } from '../ui/index.ts'
import { askFromList } from './ask.tsx'
import { CommandButton } from './command-button.tsx'
import { named } from './names.tsx'
import { offerUndo } from './undo.tsx'

function SlotGrid({ onPick }: { onPick(slot: number): void }): VNode {
  return (
    <div class="slot-picker">
      {Array.from({ length: LIMITS.slots }, (_, index) => {
        const name = state('slotNames')?.[index] ?? null
        return (
          <CommandButton
            key={index}
            class={name === null ? 'vacant' : ''}
            label={`Slot ${index + 1}, ${name ?? 'empty'}`}
            needs="slotMap"
            onPress={() => onPick(index + 1)}
          >
            <b>{index + 1}</b> {name}
          </CommandButton>
        )
      })}
    </div>
  )
}

export function askSlot(title: string, onPick: (slot: number) => void): void {
  openSheet(title, (close) => <SlotGrid onPick={(slot) => void (close(), onPick(slot))} />, { wide: true })
}

/** Among the slots that hold a parameter. It needs the topic `pages` to be watched. */
export function askControl(title: string, slots: number[], onPick: (slot: number) => void): void {
  const names = slots.map((slot) => `${slot} ${named(state('controlNames')?.[slot]?.[0])}`)
  askFromList(title, names, -1, (index) => onPick(slots[index]!))
}

interface Picked {
  name: string
  item: Item
  /** Maps it to one of the numbered slots, if it can go there. */
  toSlot?(slot: number): void
}

function Places({ name, item, toSlot, close }: Picked & { close(): void }): VNode {
  useWatch({ topic: 'pages' })
  const pages = state('pages')?.filter(({ plain }) => !plain || !toSlot) ?? []
  const faders = Object.keys(state('controlNames') ?? {}).map(Number)
  const done = (text: string, act: () => void): void => {
    close()
    act()
    offerUndo(text)
  }
  const addToFader = (id: number): void =>
    askControl(`Which fader should move ${name} too?`, faders, (slot) =>
      done(`Slot ${slot} moves ${name} too`, () => send('slotAddTarget', slot, { id })),
    )
  return (
    <>
      {toSlot && <SlotGrid onPick={(slot) => done(`${name} is on slot ${slot}`, () => toSlot(slot))} />}
      <div class="tiles">
        {pages.map((page) => (
          <CommandButton
            key={page.id}
            icon="page"
            label={`Page ${page.name}`}
            needs="pagePut"
            onPress={() => done(`${name} is on ${page.name}`, () => send('pagePut', page.id, { item }))}
          >
            {page.name}
          </CommandButton>
        ))}
        <CommandButton
          icon="plus"
          needs="pageAdd"
          onPress={() => done(`${name} is on a new page`, () => send('pageAdd', { item }))}
        >
          New page
        </CommandButton>
        {item.kind === 'parameter' && faders.length > 0 && (
          <CommandButton icon="map" needs="slotAddTarget" onPress={() => addToFader(item.id)}>
            Add to a fader
          </CommandButton>
        )}
      </div>
    </>
  )
}

/** Asks where a parameter, by its id, or an action should go. */
export function pickUp(name: string, what: number | Item, toSlot?: Picked['toSlot']): void {
  if (!canOrExplain('slotMap')) return
  const picked: Picked =
    typeof what === 'number'
      ? { name, item: { kind: 'parameter', id: what }, toSlot: (slot) => send('slotMap', slot, what) }
      : { name, item: what, toSlot }
  const title = picked.toSlot ? `Map ${name} to a slot` : `Put ${name} on a page`
  openSheet(title, (close) => <Places {...picked} close={close} />, { wide: true })
}

/** For a menu. `close` closes that menu. */
export function PutOnPage({ name, item, close }: Picked & { close?(): void }): VNode {
  return (
    <CommandButton icon="page" needs="pagePut" onPress={() => void (close?.(), pickUp(name, item))}>
      Put on a page
    </CommandButton>
  )
}
