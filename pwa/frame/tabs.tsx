import type { VNode } from 'preact'
import { updateReady } from '../connection/update.ts'
import { Button, Icon, usePress } from '../controls/index.ts'
import { drawer, goTo, locked, mayOpen, mayUse, page, PAGES, preferences, type Page } from '../state/index.ts'

export const TITLES: Record<Page, string> = {
  slots: 'Slots',
  device: 'Device',
  mixer: 'Mixer',
  clips: 'Clips',
  setup: 'Setup',
}

function Tab({ name }: { name: Page }): VNode {
  const selected = page.value === name
  const setup = name === 'setup'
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
      <Icon name={setup && locked.value ? 'lock' : name} />
      {TITLES[name]}
    </button>
  )
}

export function Tabs(): VNode {
  const open = PAGES.filter(mayOpen)
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key]
    if (!step) return
    const next = (open.indexOf(page.value) + step + open.length) % open.length
    goTo(open[next]!)
    ;((event.currentTarget as Element).children[next] as HTMLElement).focus()
  }
  return (
    <nav class="tabs" aria-label="Pages">
      <div role="tablist" onKeyDown={onKeyDown}>
        {open.map((name) => (
          <Tab key={name} name={name} />
        ))}
      </div>
    </nav>
  )
}

/** What can stay open on any page. */
export function Tools(): VNode {
  const { currentOpen } = preferences
  const drawerButton = (name: 'strip' | 'tree', label: string): VNode => (
    <Button
      icon={name}
      label={label}
      class="quiet"
      on={drawer.value === name}
      onPress={() => (drawer.value = drawer.value === name ? null : name)}
    />
  )
  return (
    <nav class="tools" aria-label="Panels">
      {mayUse('device') && (
        <Button
          icon="current"
          label="Current parameter"
          class="quiet"
          on={currentOpen.value}
          onPress={() => (currentOpen.value = !currentOpen.value)}
        />
      )}
      {mayUse('mixer') && drawerButton('strip', 'Channel strip')}
      {drawerButton('tree', 'Tracks and devices')}
    </nav>
  )
}
