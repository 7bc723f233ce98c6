// Snapshots: storing, recalling, fading and morphing.
import type { snapshotsFeature } from '../../../../protocol/table.ts'
import { refuse } from '../../refusal.ts'
import type { Feature } from '../../runtime/feature.ts'
import { requireArea } from '../../runtime/rules.ts'
import type { Session } from '../../runtime/session.ts'
import type { Snapshot } from '../../services/stored/format.ts'
import { capture, holdsMixer, sizeOf, snapshotNamed } from './capture.ts'
import { Recaller, type RecallServices } from './recall.ts'

export function snapshotsEngine(services: RecallServices): Feature<typeof snapshotsFeature> {
  const { store, references } = services
  const recaller = new Recaller(services)

  function recallable(session: Session, name: string): Snapshot {
    const snapshot = snapshotNamed(store.contents, name)
    if (holdsMixer(snapshot)) requireArea(session, 'mixer')
    const keys = [...snapshot.parameters.map(([key]) => key), ...snapshot.strips.map(({ track }) => track)]
    if (keys.some((key) => references.isSearching(key))) refuse('its parameters are still being looked for')
    return snapshot
  }

  return {
    commands: {
      snapshotStore(session, { name, scope }) {
        if (holdsMixer({ scope })) requireArea(session, 'mixer')
        return (write) => store.draft(write, capture(services, name, scope))
      },
      snapshotRename: (_, [from, to]) =>
        store.editing((contents) => {
          const renamed = snapshotNamed(contents, from)
          if (from !== to && contents.snapshots.some(({ name }) => name === to)) refuse(`"${to}" is taken`)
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
      snapshotRevert: () => (write) => recaller.revert(write),
      morph(session, { names, x, y = 0 }) {
        const row = [1 - x, x]
        const weights =
          names.length === 2 ? row : [1 - y, y].flatMap((height) => row.map((width) => width * height))
        const snapshots = names.map((name) => recallable(session, name))
        return (write) => recaller.morphTo(write, snapshots, weights)
      },
    },
    topics: {
      snapshots(view) {
        const fade = recaller.fade.get()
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
        view.show('canRevert', [], recaller.before.get() !== null)
        if (fade) view.show('fade', [], fade)
      },
    },
  }
}
