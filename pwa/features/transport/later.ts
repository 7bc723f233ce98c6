import { preference } from '../../state/index.ts'
import { lazyFile } from '../../widgets/index.ts'

export const settings = lazyFile(() => import('./settings.ts'))
export const tempoRowShown = preference('tempoRow', false)
