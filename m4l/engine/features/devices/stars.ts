// One's own first bank, for every device of a kind.
import { LIMITS } from '../../../../protocol/table.ts'
import { refuse } from '../../refusal.ts'
import { controlsOf, type Device } from '../../set/banks.ts'
import type { Parameter } from '../../set/parameters.ts'
import type { Action } from '../../runtime/writer.ts'
import type { Services } from '../../services/index.ts'

export type StarServices = Pick<Services, 'live' | 'stars' | 'designs'>

/** Plug-ins share one class, as do Max devices, so those go by their own name too. */
function kindOf({ live }: StarServices, device: Device): string {
  const className = live.get(device, 'class_name')
  return /Plugin|^Mx/.test(className) ? `${className} ${live.get(device, 'class_display_name')}` : className
}

function starsFor(services: StarServices, device: Device): [string, number][] {
  const all = services.stars.all.get()
  return (Object.keys(all).length > 0 && all[kindOf(services, device)]) || []
}

/** Each is looked for where it was, and by its name if it is not there. Null while that takes. */
export function starredOn(services: StarServices, device: Device): Parameter[] | null {
  const { live, designs } = services
  const controls = controlsOf(live, device)
  const found: Parameter[] = []
  for (const [name, index] of starsFor(services, device)) {
    const inPlace = controls[index] && live.get(controls[index], 'original_name').trim() === name
    const at = inPlace ? index : designs.namesOf(device)?.indexOf(name)
    if (at === undefined) return null
    if (controls[at]) found.push(controls[at])
  }
  return [...new Set(found)]
}

export function star(services: StarServices, device: Device, parameter: number, on: boolean): Action {
  const { live, stars } = services
  const index = controlsOf(live, device).indexOf(parameter as Parameter)
  if (index < 0) refuse('there is no parameter there any more')
  const name = live.get(parameter as Parameter, 'original_name').trim()
  const isRepeated = starredOn(services, device)?.some(
    (other) => other !== parameter && live.get(other, 'original_name').trim() === name,
  )
  const others = starsFor(services, device).filter(
    ([each, at]) => each !== name || (isRepeated && at !== index),
  )
  if (on && others.length >= LIMITS.bankSize) refuse(`one's own bank holds ${LIMITS.bankSize} parameters`)
  const kind = kindOf(services, device)
  return ({ reply }) => void reply.news.push(stars.set(kind, on ? [...others, [name, index]] : others))
}
