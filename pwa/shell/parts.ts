// The parts that the features offer, and which of them this tablet sees.
import type { Feature, TitledPart } from '../features/feature.ts'
import { FEATURES } from '../features/index.ts'
import { mayUse, page } from '../state/index.ts'

type Place = 'page' | 'drawer' | 'footer' | 'bar' | 'pairing'

/** Those that this tablet may use. Subscribes. */
export function partsFor<Name extends Place>(place: Name): NonNullable<Feature[Name]>[] {
  return FEATURES.flatMap((feature) => {
    const part = feature[place]
    return part && mayUse(part.areas) ? [part] : []
  })
}

export const shownPage = (): TitledPart => partsFor('page').find(({ name }) => name === page.value)!

/** Every view that is fetched apart. */
export const LAZY_VIEWS = FEATURES.flatMap(({ page, drawer, footer, bar, pairing }) =>
  [page, drawer, footer, bar, pairing].flatMap((part) => (typeof part?.view === 'object' ? [part.view] : [])),
)
