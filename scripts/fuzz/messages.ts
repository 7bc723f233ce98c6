// Random messages from the table, most of them good enough to get past the parser and reach the engine.
import { commandEntry, commands, engineCommands, fillAddress } from '../../protocol/index.ts'
import type { Atom, CommandName } from '../../protocol/index.ts'
import type { Tablet } from '../simulation/tablet.ts'
import type { Dice } from '../soak/dice.ts'
import { AWKWARD_VALUES, damageJson } from './damage.ts'

/** A watch, a slot and a launch make the other commands worth sending, so they come more often. */
const NAMES = [
  ...(Object.keys(engineCommands) as CommandName[]),
  ...Array.from({ length: 5 }, (): CommandName[] => ['watch', 'slotMap', 'cellLaunch', 'gotoDevice']).flat(),
]
const WORDS = ['Bass', 'Auto Filter', 'Frequency', 'Keys', 'Dusty Keys', 'Tines', 'Mixer', 'Volume', 'Send A']
const TEXTS = ['A', 'B', 'ff8800', '800 Hz', '-6 dB', 'On', 'osc', '', '/mixer/1/send1', '/mixer/mute']

export class Messages {
  /** Ids stay here after their objects are deleted. */
  private readonly ids = { track: new Set<number>(), scene: new Set<number>(), id: new Set<number>() }

  constructor(private readonly dice: Dice) {}

  learnFrom({ picture }: Tablet): void {
    for (const [address, value] of picture) {
      const [, kind, id] = /^\/hs\/(track|scene|level|panel)\/(\d+)$/.exec(address) ?? []
      if (kind) this.ids[kind === 'track' || kind === 'scene' ? kind : 'id'].add(Number(id))
      if (address.startsWith('/hs/children/'))
        for (const node of value as { id: number }[]) this.ids.id.add(node.id)
    }
  }

  next(): [address: string, value: Atom] {
    const { dice } = this
    const name = dice.pick(NAMES) as CommandName
    const { address, argument } = commandEntry(name)
    const at = [...address.matchAll(/\{(\w+)\}/g)].map(([, place]) => this.place(place as string))
    const values: Record<string, () => unknown> = {
      float: () => (name === 'tempo' ? dice.between(20, 999) : dice.pick([0, 1, dice.fraction()])),
      int: () =>
        argument.shape.includes(' id')
          ? this.place(/Track|Group/.test(name) ? 'track' : 'id')
          : dice.below(5),
      flag: () => dice.below(2),
      text: () => dice.pick(TEXTS),
      json: () => (dice.below(6) ? this.json(name) : damageJson(dice, this.json(name))),
    }
    const value = dice.below(20) ? values[argument.wire]?.() : dice.pick(AWKWARD_VALUES)
    const atom = typeof value === 'object' && value !== null ? JSON.stringify(value) : (value ?? null)
    return [fillAddress(address, at), typeof atom === 'boolean' ? Number(atom) : (atom as Atom)]
  }

  batch(): [address: string, value: string] {
    const entries = Object.fromEntries(Array.from({ length: 1 + this.dice.below(4) }, () => this.next()))
    return [
      commands.batch.address,
      JSON.stringify(this.dice.below(2) ? entries : damageJson(this.dice, entries)),
    ]
  }

  private place(name: string): number {
    const { dice, ids } = this
    if (!(name in ids))
      return dice.below(name === 'strip' ? 16 : 4) + Number(name !== 'strip' && name !== 'index')
    const known = [...ids[name as keyof typeof ids]]
    return dice.below(10) ? (dice.pick(dice.below(2) ? known.slice(-20) : known) ?? 1) : 1 + dice.below(2000)
  }

  private json(name: CommandName): unknown {
    const { dice } = this
    const small = (): number => dice.below(9)
    const snapshot = (): unknown => dice.pick(['A', 'B'])
    const path = dice.pick([
      WORDS.slice(0, 3),
      ['Bass', 'Volume'],
      Array.from({ length: 2 + dice.below(3) }, () => dice.pick(WORDS)),
    ])
    const made: Partial<Record<CommandName, () => unknown>> = {
      watch: () => this.watch(),
      clipView: () => [small(), small(), 8 + small(), 8 + small()],
      clipStopButton: () => [small(), small(), dice.below(2)],
      clipColor: () => [small(), small(), 'ff8800'],
      clipRename: () => [{ t: small(), sc: small(), n: dice.pick(TEXTS) }],
      sceneRename: () => [small(), dice.pick(TEXTS)],
      sceneColor: () => [small(), 'ff8800'],
      slotEdit: () => ({ range: [dice.fraction(), dice.fraction()], momentary: dice.below(2) === 0 }),
      snapshotStore: () => ({ name: snapshot(), scope: dice.pick(['slots', 'mixer', 'both']) }),
      snapshotRecall: () => ({
        name: snapshot(),
        [dice.below(2) ? 'bars' : 'seconds']: dice.below(3),
        start: dice.pick(['now', 'bar']),
      }),
      snapshotRename: () => [snapshot(), snapshot()],
      morph: () => ({ names: [snapshot(), snapshot()], x: dice.fraction() }),
      setByName: () => ({
        path,
        ...(dice.below(2) ? { value: dice.fraction() } : { text: dice.pick(TEXTS) }),
      }),
      getByName: () => ({ path }),
    }
    return made[name]?.() ?? [small(), small()]
  }

  private watch(): object {
    const { dice } = this
    const views = {
      ...Object.fromEntries(
        ['transport', 'cues', 'device', 'current', 'strip', 'sends', 'meters', 'crossfader', 'perform'].map(
          (view) => [view, true],
        ),
      ),
      slots: [1, 8],
      mixer: [dice.below(8), 8],
      tree: [dice.below(8), 8],
      clips: [dice.below(6), dice.below(4), 10, 8],
      open: ['track', 'track', 'id', 'id'].map((place) => this.place(place)),
    }
    return Object.fromEntries(Object.entries(views).filter(() => dice.below(2)))
  }
}
