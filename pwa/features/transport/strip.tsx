import type { VNode } from 'preact'
import { CountIn } from './count-in.tsx'
import { settings, tempoRowShown } from './later.ts'

export function TransportStrip(): VNode {
  const TempoRow = tempoRowShown.value && settings.exports.value?.TempoRow
  return (
    <>
      <CountIn />
      {TempoRow && <TempoRow />}
    </>
  )
}
