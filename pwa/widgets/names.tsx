// Names from the set, which may be empty or very long.
import type { VNode } from 'preact'

/** Live allows an empty name. */
export const named = (name: string | undefined): string => (name?.trim() ? name : 'Untitled')

/** Twelve letters, or ten capitals: more than a column holds in its usual type. */
const LONG_WORD = /[^\s-]{12}|\p{Lu}{10}/u

/** Lets the name of a sample, which has underscores for spaces, wrap after them. */
export const breakable = (name: string): (string | VNode)[] =>
  (name.match(/[^_]*_+|[^_]+/g) ?? []).flatMap((part, index) => (index ? [<wbr />, part] : [part]))

/** A name in a column. A long word gets smaller type before it is cut short. */
export function NarrowName({ name }: { name: string }): VNode {
  return <span class={LONG_WORD.test(name) ? 'clamp long-word' : 'clamp'}>{breakable(name)}</span>
}
