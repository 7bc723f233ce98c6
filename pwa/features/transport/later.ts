import { lazyFile } from '../../widgets/index.ts'

export const settings = lazyFile(() => import('./settings.ts'))
