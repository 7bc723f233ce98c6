// What a feature can offer the shell.
import type { Signal } from '@preact/signals'
import type { VNode } from 'preact'
import type { Areas, CommandName, StateName, Topic } from '../../protocol/table.ts'
import type { IconName } from '../ui/index.ts'
import { lazyFile, type LazyFile } from '../widgets/index.ts'

export type View = () => VNode | null

/** A view that is fetched apart from the first page. */
export interface LazyView {
  file: LazyFile<Record<string, unknown>>
  exported: string
}

/** Write `module` as `() => import('./page.tsx')`. */
export function lazy<Name extends string>(
  module: () => Promise<Record<NoInfer<Name>, View>>,
  exported: Name,
): LazyView {
  return { file: lazyFile(module), exported }
}

export interface Part {
  /** A tablet that may not use them does not see the part. */
  areas: Areas
  view: View | LazyView
}

/** A part that a tab or a key opens. */
export interface TitledPart extends Part {
  name: string
  title: string
  icon: IconName
  /** Under the icon of a corner key, where the title is too long. */
  word?: string
}

/** Each gesture, and what it does. */
export type Help = readonly (readonly [gesture: string, effect: string])[]

/** What a page will watch when it is first opened, so that it can be read ahead. It subscribes. */
export type FirstTopics = () => Topic[]

export interface PagePart extends TitledPart {
  /** Its file also exports `HELP`, and may export `firstTopics`. */
  view: LazyView
  /** What it shows in a narrow pane beside another page, if that is not just less of the same. */
  narrow?: View | LazyView
  /** It shows the same under another page. */
  narrowBelow?: true
}

/** Something that goes on by itself, such as a take or a fade. */
export interface Activity {
  /** On the key, in about seven letters: "Take". */
  word: string
  /** What the key does, and no other: "End the take on Bass". */
  label: string
  needs: CommandName
  end(): void
  /** A second key, where there is room, that leads to it. */
  place?: { word: string; label: string; go(): void }
}

export interface Feature {
  page?: PagePart
  /** Beside any page, one at a time. */
  drawer?: TitledPart
  /** Under any page, while `open`. */
  footer?: TitledPart & { open: Signal<boolean> }
  /** Under any page. It shows itself only while it has something to say. */
  strip?: Part
  /** What is going on now. It subscribes, and the bar offers a key to end each. */
  activities?(): Activity[]
  /** Watched on every page, for `activities`. */
  topics?: readonly Topic[]
  /** In the bar, after the link's status. */
  bar?: Part
  /** In place of everything else while the tablet is not paired. */
  pairing?: Part
  /** State that is never shown or stored as the last known: it would look alive, or is secret. */
  unkept?: readonly StateName[]
  /** Runs once, as the app starts. */
  start?(): void
}
