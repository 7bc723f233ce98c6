// Short visits to the pages whose pictures the soak does not compare. Each leaves things as it found them,
// so that whatever has grown by the next interval is a leak.
import type { Topic } from '../../protocol/index.ts'
import type { Tablet } from '../simulation/tablet.ts'
import type { Dice } from './dice.ts'
import type { Gesture } from './player.ts'

/** Long enough for a page to load, however busy Live is. */
const LOAD_MS = 2500

export class Visits {
  readonly done = { pageEdits: 0, noteEdits: 0, padHits: 0, designs: 0, songs: 0 }

  /** `dropOut` loses the link, and comes back. `played` is told of a track once its pads should be silent. */
  constructor(
    private readonly tablet: Tablet,
    private readonly dice: Dice,
    private readonly dropOut: () => Gesture,
    private readonly played: (track: number) => void,
  ) {}

  *any(): Gesture {
    const { tablet } = this
    const { watch = {} } = tablet
    yield* this.dice
      .weighted([this.page, this.notes, this.design, this.songs].map((visit) => [1, visit]))
      .call(this)
    tablet.watch = undefined
    tablet.show(watch)
  }

  private *open(...topics: Topic[]): Gesture {
    this.tablet.showTopics(topics)
    yield LOAD_MS
  }

  private *page(): Gesture {
    const { tablet, dice } = this
    const id = dice.pick(tablet.get('tracks') ?? [])
    let page = 0
    const stop = tablet.onUpdate(([name, , added]) => void (name === 'pageAdded' && (page = added ?? 0)))
    tablet.send('pageAdd', {})
    yield* this.open({ topic: 'pages' })
    stop()
    if (!page || !id) return
    tablet.send('pagePut', page, { item: { kind: 'mute', id } })
    yield LOAD_MS
    const slots =
      tablet
        .get('pages')
        ?.find((each) => each.id === page)
        ?.controls.map(([slot]) => slot) ?? []
    yield* this.open({ topic: 'actions', slots })
    tablet.send('pageDelete', page)
    this.done.pageEdits += 3
  }

  /** On a track of its own, which it deletes again. Sometimes the link goes while a pad is held. */
  private *notes(): Gesture {
    const { tablet, dice } = this
    let track = 0
    const stop = tablet.onUpdate(([name, , made]) => void (name === 'made' && (track = made?.track ?? 0)))
    tablet.send('newTrack', 'midi')
    yield* this.open({ topic: 'noteTarget' })
    stop()
    const scene = tablet.get('scenes')?.[0]
    if (!track || !scene) return
    tablet.send('insertDevice', track, 'Drift')
    tablet.send('cellAddNotes', track, scene, [{ pitch: 60, start: 0, duration: 1 }])
    yield* this.open({ topic: 'cell', track, scene })
    const id = tablet.get('cellClip', track, scene)
    if (id) {
      yield* this.open({ topic: 'clip', id }, { topic: 'notes', id, window: [0, 2] })
      tablet.send('notesAdd', id, [{ pitch: 62 + dice.below(12), start: 2, duration: 1 }])
      this.done.noteEdits++
    }
    tablet.send('note', track, [60, 100])
    yield 500
    if (dice.below(3) === 0) yield* this.dropOut()
    else tablet.send('note', track, [60, 0])
    this.done.padHits++
    yield* this.open()
    this.played(track)
    tablet.send('trackDelete', track)
  }

  private *design(): Gesture {
    const { tablet, dice } = this
    const track = dice.pick(tablet.get('returns') ?? [])
    if (!track) return
    tablet.send('insertDevice', track, dice.pick(['EQ Eight', 'Compressor', 'Auto Filter']) ?? '')
    yield* this.open(
      { topic: 'children', id: track },
      { topic: 'devices' },
      { topic: 'pictures' },
      { topic: 'chain' },
    )
    const device = tablet.get('children', track)?.at(-1)?.id
    if (!device) return
    const [parameter] = tablet.get('picture', device)?.parameters[0]?.slice(-1) ?? []
    if (parameter) tablet.send('move', parameter, dice.fraction())
    tablet.send('deviceDelete', device)
    this.done.designs++
  }

  private *songs(): Gesture {
    const { tablet, dice } = this
    yield* this.open({ topic: 'songs', window: [0, 12] })
    tablet.send('songsFollow', true)
    tablet.send('songPlay', dice.pick(tablet.get('songList')?.ids.slice(0, -1) ?? []) ?? 1)
    yield 3000
    tablet.send('sectionLoop', true)
    yield 3000
    tablet.send('songsFollow', false)
    tablet.send('sectionLoop', false)
    this.done.songs++
  }
}
