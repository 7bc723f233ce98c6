import './frame.css'
import { computed } from '@preact/signals'
import type { VNode } from 'preact'
import { link } from '../connection/link.ts'
import type { Part } from '../features/feature.ts'
import { FEATURES } from '../features/index.ts'
import { drawer, OnPage, playable, SETUP_PAGE, split, useWatch } from '../state/index.ts'
import { idGeneration } from '../state/choices.ts'
import { Button, covered, Sheets, shieldTap } from '../ui/index.ts'
import { Toasts } from '../widgets/index.ts'
import { Activities } from './activities.tsx'
import { Banners } from './banners.tsx'
import { Boundary } from './boundary.tsx'
import { LinkKey } from './link-key.tsx'
import { Shown } from './shown.tsx'
import { partsFor, secondPart, shownPage } from './parts.ts'
import { Tabs, Tools } from './tabs.tsx'

const allOf = (parts: Part[]): VNode[] => parts.map((part) => <Shown key={part} part={part} />)

function Drawer(): VNode | null {
  const open = partsFor('drawer').find(({ name }) => name === drawer.value)
  if (!open) return null
  const close = (): void => {
    drawer.value = null
    shieldTap()
  }
  return (
    <aside class="drawer" aria-label={open.title}>
      <div class="drawer-head">
        <h2>{open.title}</h2>
        <Button icon="close" label="Close drawer" class="quiet" onPress={close} />
      </div>
      <Boundary key={open.name}>
        <Shown part={open} />
      </Boundary>
    </aside>
  )
}

function PageArea(): VNode {
  const shown = shownPage()
  const second = secondPart()
  return (
    <main
      class={playable.value || shown.name === SETUP_PAGE ? 'page-area' : 'page-area stale'}
      inert={covered.value}
    >
      <h1 class="unseen">{shown.title}</h1>
      <Banners />
      <div class="page-row">
        <div class={second ? `panes ${split.value}` : 'panes'}>
          <div id="page" class="page" role="tabpanel" aria-label={shown.title}>
            <Boundary key={shown.name}>
              <OnPage.Provider value={shown.name}>
                <Shown part={shown} />
              </OnPage.Provider>
            </Boundary>
          </div>
          {second && (
            <section class="page second" aria-label={second.title}>
              <Boundary key={second.name}>
                <OnPage.Provider value={second.name}>
                  <Shown
                    part={{
                      ...second,
                      view:
                        ((split.value === 'narrow' || (split.value === 'below' && second.narrowBelow)) &&
                          second.narrow) ||
                        second.view,
                    }}
                  />
                </OnPage.Provider>
              </Boundary>
            </section>
          )}
        </div>
        <Drawer />
      </div>
      {allOf(partsFor('footer').filter(({ open }) => open.value))}
      {allOf(partsFor('strip'))}
    </main>
  )
}

function Bar(): VNode {
  useWatch(...FEATURES.flatMap(({ topics = [] }) => topics))
  return (
    <header class="bar">
      <Activities />
      <LinkKey />
      {allOf(partsFor('bar'))}
    </header>
  )
}

const unpaired = computed(() => link.value.status === 'unpaired')

export function App(): VNode {
  return (
    <>
      {unpaired.value ? (
        allOf(partsFor('pairing'))
      ) : (
        <div class="frame" data-playable={playable.value}>
          <Bar />
          <Tabs />
          <Tools />
          <PageArea key={idGeneration.value} />
        </div>
      )}
      <Sheets />
      <Toasts />
    </>
  )
}
