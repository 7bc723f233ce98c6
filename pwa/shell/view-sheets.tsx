// The sheets of the Split and Help keys.
import type { VNode } from 'preact'
import { chosenSecond, hiddenTabs, secondPage, SETUP_PAGE, split } from '../state/index.ts'
import { Button, openSheet, Setting } from '../ui/index.ts'
import { partsFor, secondPart, shownPage } from './parts.ts'
import type { Help } from '../features/feature.ts'

const SIZES = [
  ['narrow', 'Narrow'],
  ['wide', 'Wide'],
  ['below', 'Below'],
] as const

export const isHidden = (name: string): boolean => hiddenTabs.value.split(',').includes(name)

function toggleHidden(name: string): void {
  const others = hiddenTabs.value.split(',').filter((other) => other && other !== name)
  hiddenTabs.value = (isHidden(name) ? others : [...others, name]).join()
}

function Splitting(): VNode {
  const pages = partsFor('page')
  const second = (name: string, title: string, icon?: (typeof pages)[number]['icon']): VNode => (
    <Button
      key={name}
      icon={icon}
      on={(secondPage.value ?? '') === name}
      onPress={() => (chosenSecond.value = name)}
    >
      {title}
    </Button>
  )
  return (
    <>
      <h3>Beside {shownPage().title}</h3>
      <div class="tiles" role="group" aria-label="Second page">
        {second('', 'Nothing')}
        {pages.map((part) => part !== shownPage() && second(part.name, part.title, part.icon))}
      </div>
      <Setting label="Its room" of={split} options={SIZES} />
      <h3>Tabs on this tablet</h3>
      <div class="tiles" role="group" aria-label="Tabs on this tablet">
        {pages.map(
          ({ name, title }) =>
            name !== SETUP_PAGE && (
              <Button
                key={name}
                label={`${title} tab`}
                icon={isHidden(name) ? undefined : 'check'}
                on={!isHidden(name)}
                onPress={() => toggleHidden(name)}
              >
                {title}
              </Button>
            ),
        )}
      </div>
    </>
  )
}

export const openSplitting = (): void => void openSheet('Two pages at once', Splitting)

function Gestures(): VNode {
  const parts = [shownPage(), secondPart()].filter((part) => part !== undefined)
  return (
    <>
      {parts.map(({ name, title, view }) => (
        <section key={name} class="stack">
          <h3>{title}</h3>
          <dl class="gestures">
            {(view.file.exports.value?.HELP as Help | undefined)?.flatMap(([gesture, effect]) => [
              <dt key={gesture}>{gesture}</dt>,
              <dd key={effect}>{effect}</dd>,
            ])}
          </dl>
        </section>
      ))}
    </>
  )
}

export const openHelp = (): void => void openSheet('Gestures', Gestures)
