// Plays every scenario, and then walks the table for addresses that none of them has proven.
// `HANDSPAN_SEEDS=2,3` plays them under other mixtures of Max's uncertain behaviours.
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { appClips } from './scenarios/app-clips.ts'
import { appSlots } from './scenarios/app-slots.ts'
import { bank } from './scenarios/bank.ts'
import { clips } from './scenarios/clips.ts'
import { changes } from './scenarios/changes.ts'
import { current } from './scenarios/current.ts'
import { appMixer, mixer } from './scenarios/mixer.ts'
import { names } from './scenarios/names.ts'
import { navigation } from './scenarios/navigation.ts'
import { panels } from './scenarios/panels.ts'
import { loops, snapshots } from './scenarios/perform.ts'
import { refusals } from './scenarios/refusals.ts'
import { session } from './scenarios/session.ts'
import { rules, setup } from './scenarios/setup.ts'
import { slots } from './scenarios/slots.ts'
import { selectedTrack, strip } from './scenarios/strips.ts'
import { transport } from './scenarios/transport.ts'
import { Ledger } from './stage/ledger.ts'
import { startServer, type Server } from './stage/server.ts'
import { Stage, type Scenarios } from './stage/stage.ts'

const SEEDS = (process.env.HANDSPAN_SEEDS ?? '0,1').split(',').map(Number)

const FEATURES: Record<string, Scenarios> = {
  slots,
  "the app's slots": appSlots,
  'the bank and its shortcuts': bank,
  "the app's device panels": panels,
  navigation,
  'the current parameter': current,
  'the selected track': { ...strip('/mixer'), ...selectedTrack },
  'a strip by its place': strip('/mixer/3'),
  'the mixer': mixer,
  "the app's mixer": appMixer,
  'the transport': transport,
  clips,
  "the app's clips, and looping": appClips,
  snapshots,
  'gesture loops': loops,
  'control by name': names,
  'a set that changes': changes,
}

/** These depend little on how Max behaves, so only the first seed plays them. */
const ONCE: Record<string, Scenarios> = {
  'stage lock and limits': rules,
  refusals,
  Setup: setup,
  'a session': session,
}

const passed: Ledger[] = []

describe.each(SEEDS)('seed %i', (seed) => {
  const features = seed === SEEDS[0] ? { ...FEATURES, ...ONCE } : FEATURES
  let server: Server
  beforeAll(async () => void (server = await startServer()))
  afterAll(() => server?.close())

  describe.each(Object.keys(features))('%s', (feature) => {
    for (const [title, play] of Object.entries(features[feature] ?? {})) {
      test(title, async () => {
        const stage = await Stage.open(server, seed)
        await play(stage)
        passed.push(stage.ledger.close())
      })
    }
  })
})

test('every address in the table, in every spelling, has been proven by a scenario', () => {
  expect(Ledger.unproven(passed)).toEqual([])
})
