import type { VNode } from 'preact'
import { updateReady } from '../connection/update.ts'
import type { TitledPart } from '../features/feature.ts'
import { drawer, goTo, locked, openPages, page, SETUP_PAGE } from '../state/index.ts'
import { Button, covered, Icon, usePress } from '../ui/index.ts'
import { partsFor } from './parts.ts'

function Tab({ name, title, icon }: TitledPart): VNode {
  const selected = page.value === name
  const setup = name === SETUP_PAGE
  return (
    <button
      type="button"
      class={setup && updateReady.value ? 'tab dotted' : 'tab'}
      role="tab"
      aria-selected={selected}
      aria-controls="page"
      tabIndex={selected ? 0 : -1}
      {...usePress({ onPress: () => goTo(name) })}
    >
      <Icon name={setup && locked.value ? 'lock' : icon} />
      {title}
    </button>
  )
}

export function Tabs(): VNode {
  const open = openPages.value
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key]
    if (!step) return
    const next = (open.indexOf(page.value) + step + open.length) % open.length
    goTo(open[next]!)
    ;((event.currentTarget as Element).children[next] as HTMLElement).focus()
  }
  return (
    <nav class="tabs" aria-label="Pages" inert={covered.value}>
      <div role="tablist" onKeyDown={onKeyDown}>
        {partsFor('page').map((part) => (
          <Tab key={part.name} {...part} />
        ))}
      </div>
    </nav>
  )
}

/** What can stay open on any page. */
export function Tools(): VNode {
  const key = ({ name, icon, title }: TitledPart, on: boolean, toggle: () => void): VNode => (
    <Button key={name} icon={icon} label={title} class="quiet" on={on} onPress={toggle} />
  )
  return (
    <nav class="tools" aria-label="Panels" inert={covered.value}>
      {partsFor('footer').map((part) =>
        key(part, part.open.value, () => (part.open.value = !part.open.value)),
      )}
      {partsFor('drawer').map((part) => {
        const open = drawer.value === part.name
        return key(part, open, () => (drawer.value = open ? null : part.name))
      })}
    </nav>
  )
}
