// Snapshots: storing, recalling, fading and morphing.
import type { snapshotsFeature } from '../../../../protocol/table.ts'
import { refuse } from '../../refusal.ts'
import type { Feature } from '../../runtime/feature.ts'
import { mayUseArea, requireArea } from '../../runtime/rules.ts'
import type { Session } from '../../runtime/session.ts'
import type { View } from '../../runtime/view.ts'
import type { Contents, Snapshot, StoredAction } from '../../services/stored/contents.ts'
import { capture, type Choice, holdsMixer, sizeOf, snapshotNamed } from './capture.ts'
import { morphPlaceView } from './morph-place.ts'
import type { SnapshotServices } from './motion.ts'
import { requireDistinct } from './names.ts'
import { Recaller } from './recall.ts'

const namesIn = ({ snapshots }: Contents): string[] => snapshots.map(({ name }) => name)

function requireStorable(contents: Contents, name: string): void {
  if (!namesIn(contents).includes(name)) requireDistinct(name, namesIn(contents))
}

function withSnapshotRenamed(action: StoredAction, from: string, to: string): StoredAction {
  const { does } = action
  const renamed = (name: string): string => (name === from ? to : name)
  if (does.kind === 'snapshot') return { ...action, does: { ...does, snapshot: renamed(does.snapshot) } }
  if (does.kind !== 'morph') return action
  return { ...action, does: { ...does, snapshots: [renamed(does.snapshots[0]), renamed(does.snapshots[1])] } }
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
  function* storing(choice: Choice): ReturnType<typeof capture> {
    const change = yield* capture(services, choice)
    return (contents) => {
      requireStorable(contents, choice.name)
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
      snapshotStore(session, choice) {
        if (holdsMixer(choice)) requireArea(session, 'mixer')
        requireStorable(store.contents, choice.name)
        return (write) => store.draft(write, storing(choice))
      },
      snapshotRename: (_, [from, to]) =>
        store.editing((contents) => {
          const renamed = snapshotNamed(contents, from)
          const others = namesIn(contents).filter((name) => name !== from)
          if (from !== to) requireDistinct(to, others)
          return {
            snapshots: contents.snapshots.map((old) => (old === renamed ? { ...old, name: to } : old)),
            actions: contents.actions.map((action) => action && withSnapshotRenamed(action, from, to)),
          }
        }, `Rename snapshot ${from}`),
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
      morph(session, { names, x, y = 0, gesture, differing = false }) {
        const snapshots = names.map((name) => recallable(session, name))
        return (write) =>
          recaller.morphTo(write, snapshots, [x, names.length === 2 ? 0 : y], { gesture, differing })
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
            ...(snapshot.partial && { partial: true as const }),
          })),
        )
        view.show('canRevert', [], recaller.services.wayBack.exists.get())
        view.part('fade', showFade)
      },
      fade: showFade,
      morph(view, asked) {
        const { session } = view
        const { names, differing = false, slot } = asked()
        const snapshots = names.flatMap(
          (name) => store.contents.snapshots.find((each) => each.name === name) ?? [],
        )
        const barred = session.rules.tracks || (snapshots.some(holdsMixer) && !mayUseArea(session, 'mixer'))
        if (barred || snapshots.length < names.length || snapshots.some(isSearching)) return
        view.part(
          [differing, slot, ...snapshots.map(serialOf)].join(),
          morphPlaceView(recaller, snapshots, differing, slot),
        )
      },
    },
  }
}
