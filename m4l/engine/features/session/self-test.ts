// Tries, without changing anything, what is written down about Live and Max but not verified.
import type { SelfTestResult } from '../../../../protocol/table.ts'
import { toText } from '../../live/atoms.ts'
import { CONSTRUCTIONS, Probe } from '../../live/probe.ts'
import type { Job, Scheduler } from '../../live/scheduler.ts'
import { textFor } from '../../set/parameters.ts'
import { faderOn } from '../../set/strip.ts'
import { mainTrack, mixerOf } from '../../set/tracks.ts'
import type { Handler } from '../../runtime/feature.ts'
import type { Services } from '../../services/index.ts'
import { usedKeys } from '../../services/stored/contents.ts'
import type { Live } from '../../live/live.ts'
import { midiOutput, takesMidi } from '../../set/devices.ts'

const OLDEST_LIVE = [12, 3, 2]
const TIMED_READS = 16
const TIMED_WRITES = 4
const TIMED_GAPS = 15
const PROBE_OPERATIONS = 12

const either = (yes: boolean): string => (yes ? 'yes' : 'no')

function isSupported(version: string): boolean {
  const parts = version.split('.').map((part) => parseInt(part) || 0)
  return (OLDEST_LIVE.map((least, i) => (parts[i] ?? 0) - least).find(Boolean) ?? 0) >= 0
}

/** Whether the pads could reach a MIDI track. It asks the first few, and changes nothing. */
function midiRoute(live: Live): [finding: string, ok: boolean] {
  const track = live
    .get(live.song, 'tracks')
    .slice(0, 32)
    .find((each) => takesMidi(live, each))
  if (!track) return ['add a MIDI track to try this', true]
  const [output, name] = [midiOutput(live), live.get(track, 'name')]
  const offered =
    output !== 0 &&
    live.fresh(output, 'available_routing_types').some(({ display_name }) => display_name === name)
  return [offered ? 'yes' : 'no: move the device to an audio track', offered]
}

/** Milliseconds from the end of a turn to the next, shortest first. */
function* taskGaps(scheduler: Scheduler): Job<number[]> {
  const gaps: number[] = []
  while (gaps.length < TIMED_GAPS) {
    const ended = Date.now()
    yield* scheduler.pause()
    gaps.push(Date.now() - ended)
  }
  return gaps.sort((a, b) => a - b)
}

type Sources = Pick<Services, 'live' | 'store' | 'references'>

function* findings({ live, store, references }: Sources, probe: () => Probe): Job<SelfTestResult[]> {
  const { scheduler } = live
  const { main, volume, pan } = yield* scheduler.read(() => {
    const main = mainTrack(live)
    return { main, volume: faderOn(live, main, 'volume'), pan: faderOn(live, main, 'panning') }
  })
  yield
  const version = toText(live.ask(live.root<'Application'>('live_app'), 'get_version_string'))
  const unity = textFor(live, volume, 0.85)
  yield* scheduler.pause()
  scheduler.count(CONSTRUCTIONS)
  const { constructionMs } = probe()
  yield* scheduler.pause()
  scheduler.count(PROBE_OPERATIONS)
  const probed = probe().run(volume, pan, main)
  yield
  const began = Date.now()
  for (let i = 0; i < TIMED_READS; i++) live.fresh(volume, 'value')
  const readMs = (Date.now() - began) / TIMED_READS
  yield
  // Cue volume is never automated, so a write to it overrides nothing.
  const cue = yield* scheduler.read(() => live.get(mixerOf(live, main), 'cue_volume'))
  yield* scheduler.pause()
  scheduler.count(TIMED_WRITES + 3)
  const writeMs = probe().timeWrites(cue, TIMED_WRITES)
  const gaps = yield* taskGaps(scheduler)
  const { anchors } = references
  anchors.askWitness()
  yield
  const route = yield* scheduler.read(() => midiRoute(live))
  const mapped = usedKeys(store.contents).size > 0
  const results: [fact: string, finding: string, ok?: boolean][] = [
    ['Live version', version, isSupported(version)],
    ['Max version', String(max.version)],
    ['An id reads as a', probed.idType],
    ['An observer gives its first value at once', either(probed.firstValue)],
    ['A re-pointed observer gives its value at once', either(probed.valueOnRepoint)],
    ['A name arrives as', JSON.stringify(probed.text), probed.text.length > 0],
    [
      'An empty list arrives as',
      JSON.stringify(probed.emptyList),
      probed.emptyList.every((atom) => !Number(atom)),
    ],
    ['A path reads as', probed.path, probed.path === 'live_set master_track mixer_device panning'],
    ['A volume of 0.85 is', unity, parseFloat(unity) === 0],
    ['One read takes', `${readMs.toFixed(2)} ms`],
    ['One write takes', `${writeMs.toFixed(2)} ms`],
    ['Making a LiveAPI takes', `${constructionMs.toFixed(2)} ms`],
    ['The gap between Tasks is', `${gaps[TIMED_GAPS >> 1]} ms, and at most ${gaps.at(-1)} ms`],
    [
      'Live follows mapped parameters',
      mapped ? either(anchors.kept) : 'map a slot to try this',
      !mapped || anchors.kept,
    ],
    ['The pads can reach a MIDI track', ...route],
    ['What the set has stored can be read', store.notice.peek() || 'yes', store.notice.peek() === ''],
  ]
  return results.map(([fact, finding, ok = true]) => ({ fact, finding, ok }))
}

export function selfTest(sources: Sources): Handler<'selfTest'> {
  // Its LiveAPI objects are never thrown away, so they are made only if asked for.
  let probe: Probe | undefined
  return () =>
    function* ({ reply }) {
      reply.emit('selfTestReport', [], yield* findings(sources, () => (probe ??= new Probe())))
    }
}
