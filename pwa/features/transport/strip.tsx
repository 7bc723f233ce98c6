import type { VNode } from 'preact'
import { CountIn } from './count-in.tsx'
import { settings } from './later.ts'
import { tempoRowShown } from './tempo-row-shown.ts'

export function TransportStrip(): VNode {
  const TempoRow = tempoRowShown.value && settings.exports.value?.TempoRow
  return (
    <>
      <CountIn />
      {TempoRow && <TempoRow />}
    </>
  )
}
