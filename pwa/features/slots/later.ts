import type { Page } from '../../../protocol/table.ts'
import { lazyFile } from '../../widgets/index.ts'

export const editors = lazyFile(() => import('./editors.ts'))

export const editSlot = (slot: number): void => editors.use((all) => all.editSlot(slot))
export const editPage = (id: number): void => editors.use((all) => all.editPage(id))
export const offerFilling = (page: Page): void => editors.use((all) => all.offerFilling(page))
export const addControl = (page: Page, at?: [number, number]): void =>
  editors.use((all) => all.addControl(page, at))
