// What is uncertain about Live and Max. A device must work whichever way each of these turns out.
import { createHash } from 'node:crypto'

/** Each quirk's alternatives. The first is the commonest; one that is listed twice comes up twice as often. */
const CHOICES = {
  /** How `api.id` and the ids in a list read. With `prefixed`, no object reads as "id 0". */
  idAs: ['string', 'number', 'prefixed'],
  quotedPaths: [true, false],
  /** Text with spaces arrives whole, whole and in quotes, or as one atom for each word. */
  textAs: ['plain', 'quoted', 'split'],
  /** Text that looks numeric is a number: if that loses nothing ("808"), never, or even so ("007"). */
  numericText: ['exact', 'never', 'exact', 'never', 'lossy'],
  emptyList: ['empty', 'id-0'],
  /** When an observer hears the value that it is armed with. */
  firstCallback: ['at-once', 'late', 'repeated'],
  /** Whether an armed observer hears the value of a new target, or only its id. */
  valueOnRepoint: [true, false],
  callbackInConstructor: [true, false],
  /** Whether a property that can only be observed says "bang" after its name. */
  bangAtom: [true, false],
  /** Whether `api.id` goes on reading the old number once the object is deleted. */
  deletedKeepsId: [true, false],
  /** Whether there is an `api.valid`. It reads 1 whatever has become of the object. */
  hasValid: [true, false],
  /** Whether `api.type` gives CC Control away, which refuses every member. */
  ccControlHasType: [true, false],
  /** A routing is taken as an object and as JSON text, or in one form while the other is ignored. */
  routingAs: ['either', 'text', 'object'],
  /** How long a new track's routing lists stay empty. */
  routingsLateMs: [10, 3000],
  newMidiTrackArmed: [true, false],
  /** Whether a script's launches and writes to the transport wait for the next tick. */
  staleTransport: [true, false],
  stoppedSlotIndex: [-1, -2],
  /** Whether a stream of writes to one value is one undo step. */
  writesMerge: [true, false],
  renamesUndoable: [true, false],
  /** Whether a saved [live.object] knows its target when [live.thisdevice] bangs. */
  objectsReadyAtBang: [true, false],
  pointingAddsUndoStep: [false, true],
  /** Whether a device keeps its ids when it moves to another track or chain. */
  moveKeepsIds: [true, false],
  /** Whether objects that an undo brings back have the ids that they had. */
  undoKeepsIds: [false, true],
  /** Whether the numbers in use before a reopen come to mean other objects. */
  idsOverlapAfterReopen: [false, true],

  readyBangRepeats: [false, true],
  serverStartsFirst: [false, true],
  /** The most that a Task runs late. */
  taskJitterMs: [0, 2, 8],
  oldServerLingers: [false, true],
  undoRevertsStoredState: [true, false],
  /** Whether a device on Main can send MIDI to other tracks, and whether they must be armed or monitor to hear it. */
  midiRouteFromMain: [true, false, true],
  midiNeedsMonitoring: [true, false],
  /** Whether an answer that is longer than a symbol is cut short. */
  longAnswersCut: [true, false],
  /** Longer lists between Max and Node are cut. */
  maxListAtoms: [32767, 4096, 1024],
} as const

type Choice<T> = T extends number ? number : T
export type Quirks = { -readonly [Name in keyof typeof CHOICES]: Choice<(typeof CHOICES)[Name][number]> }

/** Seed 0 is the commonest behaviour, seed 1 differs from it in everything, and the rest are mixtures. */
export function quirksFor(seed: number): Quirks {
  const pick = (name: string, choices: readonly unknown[]): unknown =>
    choices[seed === 0 || seed === 1 ? seed : hash(`${seed} ${name}`) % choices.length]
  return Object.fromEntries(
    Object.entries(CHOICES).map(([name, choices]) => [name, pick(name, choices)]),
  ) as Quirks
}

// By name, so that a new quirk leaves every seed's other choices as they were.
const hash = (text: string): number => createHash('sha256').update(text).digest().readUInt32BE()
