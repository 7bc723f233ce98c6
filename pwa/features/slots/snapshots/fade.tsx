// How this tablet recalls a snapshot.
import type { VNode } from 'preact'
import { preference, send } from '../../../state/index.ts'
import { Button, openSheet, Setting } from '../../../ui/index.ts'
import { barsText } from '../loops/loops.tsx'

const LENGTHS = [1, 2, 4, 8, 16, 32]

const unit = preference('fadeUnit', 'none', ['none', 'seconds', 'bars'] as const)
const length = preference('fadeLength', 4, LENGTHS)
const start = preference('fadeStart', 'now', ['now', 'bar'] as const)

export function recall(name: string): void {
  send('snapshotRecall', {
    name,
    start: start.value,
    ...(unit.value !== 'none' && { [unit.value]: length.value }),
  })
}

function FadeSettings(): VNode {
  return (
    <>
      <Setting
        label="Fade"
        of={unit}
        options={
          [
            ['none', 'At once'],
            ['seconds', 'Seconds'],
            ['bars', 'Bars'],
          ] as const
        }
      />
      {unit.value !== 'none' && (
        <Setting label="Length" of={length} options={LENGTHS.map((count) => [count, String(count)])} />
      )}
      <Setting
        label="Start"
        of={start}
        options={
          [
            ['now', 'Now'],
            ['bar', 'Next bar'],
          ] as const
        }
      />
    </>
  )
}

export function FadeButton(): VNode {
  const over = { none: 'No fade', seconds: `Fade ${length.value} s`, bars: `Fade ${barsText(length.value)}` }[
    unit.value
  ]
  const text = `${over}, ${start.value === 'bar' ? 'next bar' : 'now'}`
  return (
    <Button
      class="grow"
      label={`Recall: ${text}`}
      onPress={() => openSheet('Recall', () => <FadeSettings />)}
    >
      {text}
    </Button>
  )
}
