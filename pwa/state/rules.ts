// What this tablet may do. The answers are the protocol's, as the engine's are.
import { computed } from '@preact/signals'
import { commandEntry, mayUse as rulesOpen, NO_RULES, whyRefused } from '../../protocol/table.ts'
import type { Areas, CommandName } from '../../protocol/table.ts'
import { link } from '../connection/link.ts'
import { online, playable } from './playable.ts'
import { state } from './store.ts'
import { complain } from './toasts.ts'

export const rules = computed(() => state('rules') ?? NO_RULES)
export const locked = computed(() => rules.value.locked)

export const mayUse = (areas: Areas): boolean => rulesOpen(rules.value, areas)

/** Why the rules bar this command, whatever the state of the link; null if they do not. */
export const whyBarred = (name: CommandName): string | null => whyRefused(rules.value, commandEntry(name))

/** Why the device would not take this command now; null if it would. */
export function whyNot(name: CommandName): string | null {
  if (playable.value) return whyBarred(name)
  return online.value ? 'the set is still loading' : link.peek().message
}

export const can = (name: CommandName): boolean => whyNot(name) === null

/** For an action that has no key to grey, such as a hold. Where it cannot be done, this says why. */
export function canOrExplain(name: CommandName): boolean {
  const cause = whyNot(name)
  if (cause) complain(cause)
  return !cause
}

/**
 * Spread on a `Button` or `Switch`, or into `usePress`: it is greyed while the command would be refused,
 * or for a cause of the key's own, and a tap then says why.
 */
export function gate(name: CommandName, ownCause?: string | false): { disabled: boolean; onRefused(): void } {
  return {
    disabled: !can(name) || !!ownCause,
    onRefused: () => void (canOrExplain(name) && ownCause && complain(ownCause)),
  }
}
