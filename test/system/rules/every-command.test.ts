// Every command of the table, under every kind of restriction: nothing barred changes.
import { expect, test } from 'vitest'
import {
  allowed,
  AREAS,
  engineCommands,
  NO_RULES,
  type DeclaredCommand,
  type Rules,
} from '../../../protocol/index.ts'
import { spell, type LiveChange } from '../../harness/live-changes.ts'
import { barred } from './judge.ts'
import { patternsOf, sendingsOf } from './sendings.ts'
import { BASS, KEYS, LOW, Show, type Side } from './show.ts'

const RESTRICTIONS: Rules[] = [
  { locked: true },
  { locked: true, capVolume: true },
  ...AREAS.map((area) => ({ areas: [area] })),
  { areas: [] },
  { areas: ['songs'] },
  { areas: ['monitor', 'songs'], tracks: ['A-Hall'] },
  { tracks: ['Low'] },
  { locked: true, capVolume: true, tracks: ['Low'], areas: ['mixer', 'clips'] },
  { tracks: ['Low'], areas: ['slots', 'device', 'transport'] },
].map((rules) => ({ ...NO_RULES, ...rules }))

const COMMANDS = Object.entries<DeclaredCommand>(engineCommands)
const SLOW = { timeout: 300_000 }
/** How many messages of one command may change something on each side. One that costs a reopen counts double. */
const EFFORT = 4

const nameOf = (rules: Rules) => JSON.stringify(rules, (_, value) => value || undefined)

/** A refusal for the rules, and not for how things stand in the set. */
const BY_RULES = /this tablet|stage lock/

/** One of a command's messages. Ids may change, so it is made anew each time. */
interface Attempt {
  side: Side
  index: number
  changes: LiveChange[]
}

/** Sends its messages with no restriction, and keeps those that each do something else. */
async function discover(show: Show, command: DeclaredCommand) {
  const found = new Map<string, Attempt>()
  const refusals = new Set<string>()
  for (const side of [BASS, KEYS, { ...BASS, stopped: true as const }]) {
    if ('stopped' in side && found.size > 0) break
    let sendings = sendingsOf(command, show.materialFor(side))
    for (let [index, effort] = [0, 0]; index < sendings.length && effort < EFFORT; index++) {
      const { errors, changes, costly } = await show.send(side, {}, sendings[index])
      if (costly) sendings = sendingsOf(command, show.materialFor(side))
      errors.forEach((error) => refusals.add(error))
      if (errors.length > 0) continue
      const effect = changes.map(({ path, member }) => `${path} ${member}`).join()
      if (!found.has(effect)) found.set(effect, { side, index, changes })
      if (effect || command.effect === 'look') effort += costly ? 2 : 1
    }
  }
  return { attempts: [...found.values()], refusals }
}

/** So that the test cannot go hollow, nearly every command must be seen to work. A finger alone changes nothing. */
function whyHollow({ effect, delivery }: DeclaredCommand, attempts: Attempt[]) {
  const acts = attempts.some(({ changes }) => changes.length > 0)
  if (attempts.length === 0) return 'it never gets through'
  if (effect === 'look') return acts ? 'it does more than look' : undefined
  return acts || delivery === 'release' ? undefined : 'it never changes anything'
}

async function faultsUnder(rules: Rules, show: Show, command: DeclaredCommand, attempts: Attempt[]) {
  const faults: string[] = []
  const isAllowed = allowed(rules, command)
  let refusal: string | undefined
  let served = false
  async function send(side: Side, index: number) {
    const sending = sendingsOf(command, show.materialFor(side))[index]
    const { errors, changes } = await show.send(side, rules, sending)
    const found = barred(changes, rules, sending.held)
    if (!isAllowed && (errors.length === 0 || changes.length > 0))
      found.push(`not allowed, and yet not refused: ${changes.map(spell)}`)
    faults.push(...found.map((fault) => `${sending.address} ${sending.value}, on ${side.name}: ${fault}`))
    const byRules = errors.find((error) => BY_RULES.test(error))
    refusal ??= byRules
    served ||=
      !byRules && (errors.length === 0 || attempts.some((one) => one.side === side && one.index === index))
  }
  for (const { side, index } of attempts) await send(side, index)

  // Which tracks a command reaches is beyond allowed(), and the crossfader is on none of ours.
  const elsewhere = attempts.every(({ changes }) =>
    changes.some(({ track }) => track && !LOW.includes(track)),
  )
  if (!isAllowed || (rules.tracks && command.scope === 'track' && elsewhere)) return faults
  const others = served ? 0 : sendingsOf(command, show.materialFor(BASS)).length
  for (let index = 0; index < others && !served; index++) await send(BASS, index)
  return served || !refusal ? faults : [...faults, `allowed, and yet always refused: ${refusal}`]
}

test('no command changes what is barred, and allowed() says what the engine does', SLOW, async () => {
  const show = await Show.open()
  const faults: string[] = []
  const idle: string[] = []
  for (const [name, command] of COMMANDS) {
    const { attempts, refusals } = await discover(show, command)
    const hollow = whyHollow(command, attempts)
    if (hollow) idle.push(`${name}: ${[hollow, ...refusals].join('; ')}`)
    if (hollow && command.effect === 'look' && attempts.length > 0) faults.push(`${name}: ${hollow}`)
    // One that needs a rare state of things is still sent, and must change nothing that is barred.
    if (attempts.length === 0 && sendingsOf(command, show.materialFor(BASS)).length > 0)
      attempts.push({ side: BASS, index: 0, changes: [] })
    for (const rules of RESTRICTIONS) {
      const found = await faultsUnder(rules, show, command, attempts)
      faults.push(...found.map((fault) => `${name} under ${nameOf(rules)}: ${fault}`))
    }
  }
  expect(faults).toEqual([])
  expect(idle.length, idle.join('\n')).toBeLessThan(COMMANDS.length / 10)
})

test('no pattern changes what is barred, and none edits even with no restriction', SLOW, async () => {
  const show = await Show.open()
  const faults: string[] = []
  const patterns = new Set(COMMANDS.flatMap(([, command]) => patternsOf(command)))
  let effective = 0
  for (const address of patterns) {
    const sending = { address, value: 1 }
    const { changes } = await show.send(KEYS, {}, sending)
    faults.push(
      ...barred(changes, { ...NO_RULES, locked: true }, true).map((fault) => `${address}: ${fault}`),
    )
    effective += Number(changes.length > 0)
    for (const rules of RESTRICTIONS) {
      const { changes } = await show.send(KEYS, rules, sending)
      faults.push(...barred(changes, rules).map((fault) => `${address} under ${nameOf(rules)}: ${fault}`))
    }
  }
  expect(faults).toEqual([])
  expect(effective, 'patterns that change something').toBeGreaterThan(patterns.size / 2)
})
