// The parts that the features offer, and which of them this tablet sees.
import type { Feature, PagePart } from '../features/feature.ts'
import { FEATURES } from '../features/index.ts'
import { mayUse, page, secondPage } from '../state/index.ts'

type Place = 'page' | 'drawer' | 'footer' | 'strip' | 'bar' | 'pairing'

/** Those that this tablet may use. Subscribes. */
export function partsFor<Name extends Place>(place: Name): NonNullable<Feature[Name]>[] {
  return FEATURES.flatMap((feature) => {
    const part = feature[place]
    return part && mayUse(part.areas) ? [part] : []
  })
}

export const shownPage = (): PagePart => partsFor('page').find(({ name }) => name === page.value)!

export const secondPart = (): PagePart | undefined =>
  partsFor('page').find(({ name }) => name === secondPage.value)
