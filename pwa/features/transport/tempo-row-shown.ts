import { preference } from '../../state/index.ts'

export const tempoRowShown = preference('tempoRow', false)
