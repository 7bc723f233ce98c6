import './slots.css'
import { signal } from '@preact/signals'
import type { VNode } from 'preact'
import { useEffect } from 'preact/hooks'
import type { Page } from '../../../protocol/table.ts'
import {
  canOrExplain,
  onEvent,
  playable,
  preferences,
  send,
  state,
  useWatch,
  whyBarred,
} from '../../state/index.ts'
import { Button, endGestures, useSize, type IconName } from '../../ui/index.ts'
import { askFromList, CommandButton, Fetched, UndoKeys } from '../../widgets/index.ts'
import { LoopStrip } from './loops/loops.tsx'
import { addControl, editors, editPage, offerFilling } from './later.ts'
import { Board } from './pages/board.tsx'
import { gridFor, isWhole } from './pages/reflow.ts'
import { FIRST_PAGES, tabFor, tabsOf, type PageTab } from './pages/tabs.ts'
import { PlainGrid } from './plain-grid.tsx'
import { shownPage, shownSlot } from './shown-slot.ts'
import { SnapshotPanel } from './snapshots/panel.tsx'
import type { FirstTopics } from '../feature.ts'

type Tool = 'snapshots' | 'loops' | 'tilt' | 'edit'

const TOOLS: [Tool, string, IconName][] = [
  ['snapshots', 'Snapshots', 'snapshot'],
  ['loops', 'Loops', 'wave'],
  ['tilt', 'Tilt', 'tilt'],
  ['edit', 'Edit', 'edit'],
]

/** One at a time, so that the faders keep the room. */
const chosenTool = signal<Tool | null>(null)
/** The page that opened by itself. It stays when another tablet fills an earlier one. */
const opened = signal(0)

const HINT_IN_TOOLBAR = 1000

function show({ page, plain }: PageTab): void {
  shownPage.value = page.id
  if (plain) shownSlot.value = plain[0]
}

function EditStrip({ page, draggable }: { page: Page; draggable: boolean }): VNode {
  return (
    <div class="strip-bar edit-strip">
      <small class="grow">
        Tap a control to change it. {draggable && 'Drag it to move it, and its corner to size it.'}
      </small>
      <CommandButton icon="plus" label="Add a control" needs="pagePut" onPress={() => addControl(page)}>
        Add
      </CommandButton>
      <CommandButton icon="page" label="Edit this page" needs="pageEdit" onPress={() => editPage(page.id)}>
        Page
      </CommandButton>
      <UndoKeys />
    </div>
  )
}

function FirstHint(): VNode {
  const { hintSeen } = preferences
  // It has served once a slot is mapped, but leaving now would move the faders under a finger.
  const served = !!state('slotNames')?.some((name) => name !== null)
  useEffect(() => {
    if (served) return () => void (hintSeen.value = true)
  }, [served])
  return (
    <div class="strip-bar">
      <small class="grow">
        Click a parameter in Live, then touch an empty slot. Or hold the name of a fader on any other page.
      </small>
      <Button onPress={() => (hintSeen.value = true)}>Got it</Button>
    </div>
  )
}

/** With `arrows` it leaves a phone room for the tools. */
function Pager({ tabs, shown, arrows }: { tabs: PageTab[]; shown: PageTab; arrows: boolean }): VNode {
  const index = tabs.indexOf(shown)
  const add = (): void => send('pageAdd', {})
  if (arrows) {
    const choose = (): void =>
      askFromList('Pages', [...tabs.map(({ label }) => label), 'New page'], index, (i) =>
        tabs[i] ? show(tabs[i]) : canOrExplain('pageAdd') && add(),
      )
    const step = (icon: IconName, label: string, to?: PageTab): VNode => (
      <Button {...{ icon, label }} disabled={!to} onPress={() => show(to!)} />
    )
    return (
      <div class="choice pager">
        {step('left', 'Earlier slots', tabs[index - 1])}
        <Button label={`Page ${shown.label}: choose another`} onPress={choose}>
          {shown.label}
        </Button>
        {step('right', 'Later slots', tabs[index + 1])}
      </div>
    )
  }
  return (
    <>
      <div class="page-tabs scrolls" role="group" aria-label="Slots shown">
        {tabs.map((tab) => (
          <Button
            key={`${tab.page.id} ${tab.plain}`}
            on={tab === shown}
            color={tab.page.color ?? undefined}
            onPress={() => show(tab)}
            onHold={() => canOrExplain('pageEdit') && editPage(tab.page.id)}
          >
            {tab.label}
          </Button>
        ))}
      </div>
      {!whyBarred('pageAdd') && (
        <CommandButton icon="plus" label="New page" class="quiet" needs="pageAdd" onPress={add} />
      )}
    </>
  )
}

export function SlotsPage(): VNode {
  const [root, width, height] = useSize()
  useWatch({ topic: 'pages' })
  useEffect(() => onEvent('pageAdded', (id) => (shownPage.value = id)), [])
  const small = Math.min(innerWidth, innerHeight) < 500 || width < 400
  const tabs = tabsOf(state('pages') ?? FIRST_PAGES, small ? 8 : preferences.slotsPerPage.value)
  const known = tabs.some(({ page }) => page.id === shownPage.value)
  const shown = tabFor(tabs, known ? shownPage.value : opened.value, shownSlot.value)
  const { page, plain } = shown
  useEffect(() => void (opened.value = playable.value ? page.id : 0), [playable.value, page.id])
  useEffect(() => endGestures, [page.id])
  const editable = !whyBarred('slotEdit')
  const tool = chosenTool.value === 'edit' && !editable ? null : chosenTool.value
  const modes = { editing: tool === 'edit', looping: tool === 'loops' }
  const hinting = !tool && !!plain && !preferences.hintSeen.value
  const roomy = width >= 900
  const draggable = isWhole(gridFor(width, height - 100)) && (!plain || plain[1] === page.plain?.[1])
  return (
    <div ref={root} class="slots-page">
      <div class={width < 360 ? 'toolbar wrap' : 'toolbar'}>
        <Pager tabs={tabs} shown={shown} arrows={width < 540} />
        {plain && page.controls.length === 0 && editable && width >= 540 && (
          <CommandButton
            label="Fill this page from the set"
            class="quiet"
            needs="pageFill"
            onPress={() => offerFilling(page)}
          >
            Fill
          </CommandButton>
        )}
        {hinting && width >= HINT_IN_TOOLBAR && <FirstHint />}
        <div class="toolbar slot-tools">
          {TOOLS.map(([name, text, icon]) => (
            <Button
              key={name}
              icon={icon}
              label={text}
              class="quiet"
              on={tool === name}
              disabled={name === 'edit' && !editable}
              onRefused={() => canOrExplain('slotEdit')}
              onPress={() => (chosenTool.value = tool === name ? null : name)}
            >
              {roomy ? text : undefined}
            </Button>
          ))}
        </div>
      </div>
      <div class={width > height ? 'slots-room' : 'slots-room tall'}>
        {plain && !(modes.editing && draggable) ? (
          <PlainGrid range={plain} {...modes} />
        ) : (
          <Board key={page.id} page={page} {...modes} />
        )}
        {tool === 'snapshots' && <SnapshotPanel page={page} />}
      </div>
      {tool === 'edit' && <EditStrip page={page} draggable={draggable} />}
      {tool === 'loops' && <LoopStrip />}
      {tool === 'tilt' && <Fetched file={editors}>{({ TiltStrip }) => <TiltStrip />}</Fetched>}
      {hinting && width < HINT_IN_TOOLBAR && <FirstHint />}
    </div>
  )
}

export const firstTopics: FirstTopics = () => {
  const tabs = tabsOf(state('pages') ?? FIRST_PAGES, preferences.slotsPerPage.value)
  const { page, plain } = tabFor(tabs, shownPage.value, shownSlot.value)
  const slots = plain ? [] : page.controls.map(([slot]) => slot)
  const choice = { window: plain ?? ([1, 0] as [number, number]), more: slots }
  return [
    { topic: 'pages' },
    { topic: 'slots', ...choice },
    { topic: 'loops', ...choice },
    { topic: 'actions', slots },
  ]
}

export { HELP } from './help.ts'
