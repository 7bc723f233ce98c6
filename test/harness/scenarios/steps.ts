// How several scenarios begin.
import type { Rules } from '../../../protocol/index.ts'
import type { AnyWatch } from '../client.ts'
import { between } from '../matchers.ts'
import type { ScenarioContext } from './context.ts'
import * as s from '../studio.ts'

/** The app on its Slots page, with these parameters mapped from slot 1 on. */
export async function appWithSlots({ app, click }: ScenarioContext, ...parameters: string[]) {
  const client = await app({ slots: [1, 16], perform: true })
  for (const [i, parameter] of parameters.entries()) {
    await click(parameter)
    await client.send(`/hs/slot/${i + 1}/map`, 0)
  }
  return client
}

export const BAR_MS = 2000

/** A new tablet, and the computer's own client, both showing Setup. */
export async function paired({ tablet, app }: ScenarioContext, watch?: AnyWatch) {
  const [client, computer] = [await tablet(watch), await app()]
  for (const each of [client, computer]) await each.send('/hs/setup/watch', 1)
  const { id } = client.value('/hs/setup').tablet
  const listed = () =>
    computer.value('/hs/setup').management.tablets.find((one: { id: number }) => one.id === id)
  return { client, computer, listed, address: `/hs/tablet/${id}` }
}

export async function limited(
  context: ScenarioContext,
  limits: Pick<Rules, 'areas' | 'tracks'>,
  watch?: AnyWatch,
) {
  const { client, computer, address } = await paired(context, watch)
  await computer.send(`${address}/limits`, limits)
  return client
}

export const SOUNDS = between(0.3, 1)

/** Bass sounds on the left alone, and Keys not at all. */
export async function playLopsided({ set, call, pass }: ScenarioContext) {
  await set(s.pan(s.BASS), 'value', -1)
  await set(s.KEYS, 'mute', 1)
  await call(s.SONG, 'start_playing')
  await pass(200)
}
