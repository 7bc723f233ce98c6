import { isHidden, openHelp, openSplitting } from './view-sheets.tsx'
import type { VNode } from 'preact'
import { updateReady } from '../connection/update.ts'
import type { TitledPart } from '../features/feature.ts'
import { drawer, locked, page, secondPage, SETUP_PAGE, turnTo } from '../state/index.ts'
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
      {...usePress({ onPress: () => turnTo(name) })}
    >
      <Icon name={setup && locked.value ? 'lock' : icon} />
      {title}
    </button>
  )
}

export function Tabs(): VNode {
  const parts = partsFor('page').filter(({ name }) => name === page.value || !isHidden(name))
  const open = parts.map(({ name }) => name)
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key]
    if (!step) return
    const next = (open.indexOf(page.value) + step + open.length) % open.length
    turnTo(open[next]!)
    ;((event.currentTarget as Element).children[next] as HTMLElement).focus()
  }
  return (
    <nav class="tabs" aria-label="Pages" inert={covered.value}>
      <div role="tablist" onKeyDown={onKeyDown}>
        {parts.map((part) => (
          <Tab key={part.name} {...part} />
        ))}
      </div>
    </nav>
  )
}

/** What can stay open on any page. */
export function Tools(): VNode {
  const key = (
    { icon, title, word }: Pick<TitledPart, 'icon' | 'title' | 'word'>,
    on: boolean | undefined,
    toggle: () => void,
  ): VNode => (
    <Button key={title} icon={icon} label={title} class="quiet" on={on} onPress={toggle}>
      {word ?? title}
    </Button>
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
      {key({ icon: 'split', title: 'Split' }, secondPage.value !== null, openSplitting)}
      {key({ icon: 'help', title: 'Help' }, undefined, openHelp)}
    </nav>
  )
}
