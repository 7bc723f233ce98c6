// What this tablet may do.
import { computed } from '@preact/signals'
import {
  commandEntry,
  mayUse as rulesOpen,
  NO_RULES,
  type Areas,
  type CommandName,
} from '../../protocol/table.ts'
import { playable } from './playable.ts'
import { state } from './store.ts'

export const rules = computed(() => state('rules') ?? NO_RULES)
export const locked = computed(() => rules.value.locked)

export const mayUse = (areas: Areas): boolean => rulesOpen(rules.value, areas)

/** Whether the device would take this command now. It has the last word; this is for greying out. */
export function can(name: CommandName): boolean {
  const { area, guard } = commandEntry(name)
  const edits = guard === 'edit' || guard === 'erase'
  // Slots and Live's undo reach across the whole set.
  if (edits && rules.value.tracks && (area === 'slots' || name === 'undo' || name === 'redo')) return false
  return playable.value && (!area || mayUse(area)) && !(locked.value && (edits || guard === 'stop'))
}
