import type { Feature } from '../feature.ts'
import { TransportBar } from './bar.tsx'

export const transport: Feature = {
  bar: { areas: 'transport', view: TransportBar },
}
