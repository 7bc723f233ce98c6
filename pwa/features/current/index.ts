import { preference } from '../../state/index.ts'
import type { Feature } from '../feature.ts'
import { CurrentParameter } from './current.tsx'

export const current: Feature = {
  footer: {
    name: 'current',
    title: 'Current parameter',
    word: 'Current',
    icon: 'current',
    areas: 'device',
    open: preference('currentOpen', false),
    view: CurrentParameter,
  },
}
