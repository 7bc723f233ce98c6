import { checkAvailable, memberOf, valueOf } from './access.ts'
import type { LiveObject } from './model/object.ts'
import { refuse } from './refusal.ts'
import type { World } from './world.ts'

/** Undefined where a well-formed path leads to nothing. Refuses one that could never lead anywhere. */
export function resolve(world: World, path: string, thisDevice?: LiveObject): LiveObject | undefined {
  const [root, ...words] = path
    .trim()
    .replace(/^"(.*)"$/, '$1')
    .split(/\s+/)
  let object: LiveObject | undefined
  if (root === 'live_set') object = world.song
  else if (root === 'live_app') object = world.application
  else if (root === 'this_device') object = thisDevice?.alive ? thisDevice : undefined
  else if (root !== 'control_surfaces') refuse(`invalid path "${path}"`)

  while (object && words.length > 0) {
    const name = words.shift() as string
    const member = memberOf(object, name)
    if (member.list === undefined) refuse(`invalid path "${path}": ${name} is not a child`)
    checkAvailable(object, name, member)
    if (member.list) {
      const index = words.shift() ?? ''
      if (!/^\d+$/.test(index)) refuse(`invalid path "${path}": ${name} needs an index`)
      object = object.childAt(name, Number(index))
    } else object = (valueOf(object, name) as LiveObject | null) ?? undefined
  }
  return object
}

export function mustResolve(world: World, path: string): LiveObject {
  return resolve(world, path) ?? refuse(`there is no object at "${path}"`)
}
