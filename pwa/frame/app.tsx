import './frame.css'
import { computed } from '@preact/signals'
import type { VNode } from 'preact'
import { link } from '../connection/link.ts'
import { Button } from '../controls/index.ts'
import { Overlays } from '../controls/sheet.tsx'
import { StripDrawer, TreeDrawer } from '../drawers/index.ts'
import { ClipsPage } from '../pages/clips/index.tsx'
import { DevicePage } from '../pages/device/index.tsx'
import { MixerPage } from '../pages/mixer/index.tsx'
import { PairingScreen, SetupPage } from '../pages/setup/index.tsx'
import { SlotsPage } from '../pages/slots/index.tsx'
import { drawer, mayUse, page, playable, preferences, type Page } from '../state/index.ts'
import { Banners } from './banners.tsx'
import { Boundary } from './boundary.tsx'
import { CurrentParameter } from './current.tsx'
import { Tabs, TITLES, Tools } from './tabs.tsx'
import { TransportBar } from './transport-bar.tsx'

const PAGES: Record<Page, () => VNode | null> = {
  slots: SlotsPage,
  device: DevicePage,
  mixer: MixerPage,
  clips: ClipsPage,
  setup: SetupPage,
}

function Drawer(): VNode | null {
  const open = drawer.value
  if (!open) return null
  const title = open === 'strip' ? 'Channel strip' : 'Tracks and devices'
  return (
    <aside class="drawer" aria-label={title}>
      <div class="drawer-head">
        <h2>{title}</h2>
        <Button icon="close" label="Close drawer" class="quiet" onPress={() => (drawer.value = null)} />
      </div>
      <Boundary key={open}>{open === 'strip' ? <StripDrawer /> : <TreeDrawer />}</Boundary>
    </aside>
  )
}

function Stage(): VNode {
  const name = page.value
  const Shown = PAGES[name]
  return (
    <main class={playable.value || name === 'setup' ? 'stage' : 'stage stale'}>
      <h1 class="unseen">{TITLES[name]}</h1>
      <Banners />
      <div class="stage-row">
        <div id="page" class="page" role="tabpanel" aria-label={TITLES[name]}>
          <Boundary key={name}>
            <Shown />
          </Boundary>
        </div>
        <Drawer />
      </div>
      {preferences.currentOpen.value && mayUse('device') && <CurrentParameter />}
    </main>
  )
}

const unpaired = computed(() => link.value.status === 'unpaired')

export function App(): VNode {
  return (
    <>
      {unpaired.value ? (
        <PairingScreen />
      ) : (
        <div class="frame" data-playable={playable.value}>
          <TransportBar />
          <Tabs />
          <Tools />
          <Stage />
        </div>
      )}
      <Overlays />
    </>
  )
}
