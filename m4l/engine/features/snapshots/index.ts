// Snapshots: storing, recalling, fading and morphing.
import type { snapshotsFeature } from '../../../../protocol/table.ts'
import { refuse } from '../../refusal.ts'
import type { Feature } from '../../runtime/feature.ts'
import { mayUseArea, requireArea } from '../../runtime/rules.ts'
import type { Session } from '../../runtime/session.ts'
import type { View } from '../../runtime/view.ts'
import type { Contents, Snapshot } from '../../services/stored/contents.ts'
import { capture, holdsMixer, sizeOf, snapshotNamed } from './capture.ts'
import { morphPlaceView } from './morph-place.ts'
import type { SnapshotServices } from './motion.ts'
import { requireDistinct } from './names.ts'
import { Recaller } from './recall.ts'

const namesIn = ({ snapshots }: Contents): string[] => snapshots.map(({ name }) => name)

function requireStorable(contents: Contents, name: string): void {
  if (!namesIn(contents).includes(name)) requireDistinct(name, namesIn(contents))
}

export function snapshotsEngine(services: SnapshotServices): Feature<typeof snapshotsFeature> {
  const { store, references } = services
  const recaller = new Recaller(services)

  const serials = new WeakMap<Snapshot, number>()
  let lastSerial = 0

  /** Changes when the snapshot is stored again. */
  function serialOf(snapshot: Snapshot): number {
    if (!serials.has(snapshot)) serials.set(snapshot, ++lastSerial)
    return serials.get(snapshot) as number
  }

  const isSearching = ({ parameters, strips }: Snapshot): boolean =>
    [...parameters.map(([key]) => key), ...strips.map(({ track }) => track)].some((key) =>
      references.isSearching(key),
    )

  function showFade(view: View): void {
    const fade = recaller.fade.get()
    if (fade) view.show('fade', [], fade)
  }

  /** Another tablet may take the name while the set is being read. */
  function* storing(name: string, scope: Snapshot['scope']): ReturnType<typeof capture> {
    const change = yield* capture(services, name, scope)
    return (contents) => {
      requireStorable(contents, name)
      return change(contents)
    }
  }

  function recallable(session: Session, name: string): Snapshot {
    const snapshot = snapshotNamed(store.contents, name)
    if (holdsMixer(snapshot)) requireArea(session, 'mixer')
    if (isSearching(snapshot)) refuse('its parameters are still being looked for')
    return snapshot
  }

  return {
    commands: {
      snapshotStore(session, { name, scope }) {
        if (holdsMixer({ scope })) requireArea(session, 'mixer')
        requireStorable(store.contents, name)
        return (write) => store.draft(write, storing(name, scope))
      },
      snapshotRename: (_, [from, to]) =>
        store.editing((contents) => {
          const renamed = snapshotNamed(contents, from)
          const others = namesIn(contents).filter((name) => name !== from)
          if (from !== to) requireDistinct(to, others)
          return {
            snapshots: contents.snapshots.map((old) => (old === renamed ? { ...old, name: to } : old)),
          }
        }),
      snapshotDelete: (_, name) =>
        store.editing((contents) => {
          const deleted = snapshotNamed(contents, name)
          return { snapshots: contents.snapshots.filter((old) => old !== deleted) }
        }),
      snapshotRecall(session, how) {
        const snapshot = recallable(session, how.name)
        return (write) => recaller.recall(write, snapshot, how)
      },
      fadeStop: () => () => recaller.stopFade(),
      snapshotRevert: () => (write) => recaller.revert(write),
      morph(session, { names, x, y = 0, gesture }) {
        const snapshots = names.map((name) => recallable(session, name))
        return (write) => recaller.morphTo(write, snapshots, [x, names.length === 2 ? 0 : y], gesture)
      },
    },
    topics: {
      snapshots(view) {
        const { snapshots } = store.contents
        view.show(
          'snapshots',
          [],
          snapshots.map((snapshot) => ({
            name: snapshot.name,
            scope: snapshot.scope,
            size: sizeOf(snapshot),
          })),
        )
        view.show('canRevert', [], recaller.services.wayBack.exists.get())
        view.part('fade', showFade)
      },
      fade: showFade,
      morph(view, asked) {
        const { session } = view
        const { names } = asked()
        const snapshots = names.flatMap(
          (name) => store.contents.snapshots.find((each) => each.name === name) ?? [],
        )
        const barred = session.rules.tracks || (snapshots.some(holdsMixer) && !mayUseArea(session, 'mixer'))
        if (barred || snapshots.length < names.length || snapshots.some(isSearching)) return
        view.part(snapshots.map(serialOf).join(), morphPlaceView(recaller, snapshots))
      },
    },
  }
}
