// Groups as bands over the strips that they hold, the outermost on top.
import type { VNode } from 'preact'
import { state } from '../../state/index.ts'
import { tint, usePress } from '../../ui/index.ts'
import { Pane } from '../../ui/scroll/index.ts'
import { named } from '../../widgets/index.ts'
import { shownGroup, strips } from './view.ts'

/** With more levels than this, only the innermost band of a strip has room for its name. */
const NAMED_LEVELS = 3

interface Run {
  group: number
  first: number
  count: number
}

const groupsOver = (id: number): number[] => [
  ...(state('trackGroups', id) ?? []),
  ...(state('track', id)?.kind === 'group' ? [id] : []),
]

/** Neighbours on screen for which `pick` gives the same group. */
function runsOf(lines: number[][], pick: (groups: number[]) => number | undefined): Run[] {
  const runs: Run[] = []
  lines.forEach((groups, i) => {
    const [group, at, last] = [pick(groups), strips.first.value + i, runs.at(-1)]
    if (last && last.group === group && last.first + last.count === at) last.count++
    else if (group) runs.push({ group, first: at, count: 1 })
  })
  return runs
}

const span = ({ first, count }: Run): Record<string, number> => ({ '--at': first, '--span': count })

function GroupKey({ run }: { run: Run }): VNode {
  const { group } = run
  const shown = shownGroup.value === group
  return (
    <button
      type="button"
      class="band-key"
      style={span(run)}
      aria-label={`Show only ${named(state('track', group)?.name)}`}
      aria-pressed={shown}
      {...usePress({ onPress: () => (shownGroup.value = shown ? 0 : group) })}
    />
  )
}

export function Bands(): VNode {
  const lines = strips.ids.value.slice(strips.first.value, strips.end.value).map(groupsOver)
  const levels = Math.max(2, ...lines.map((groups) => groups.length))
  const band = (run: Run, level: number): VNode => {
    const header = state('track', run.group)
    const isInnermost = lines[run.first - strips.first.value]?.length === level + 1
    return (
      <div
        key={run.group}
        class="group-band"
        style={{ ...span(run), ...tint(header?.color), '--level': level, '--levels': levels }}
      >
        {(levels <= NAMED_LEVELS || isInnermost) && <span class="ellipsis">{header?.name}</span>}
      </div>
    )
  }
  return (
    <Pane x={strips} class="bands">
      {Array.from({ length: levels }, (_, level) =>
        runsOf(lines, (groups) => groups[level]).map((run) => band(run, level)),
      )}
      {runsOf(lines, (groups) => groups.at(-1)).map((run) => (
        <GroupKey
          key={`${run.group} ${lines.slice(0, run.first - strips.first.value).some((groups) => groups.at(-1) === run.group) && run.first}`}
          run={run}
        />
      ))}
    </Pane>
  )
}
