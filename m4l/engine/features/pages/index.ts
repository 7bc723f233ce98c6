// Pages of one's own.
import { LIMITS, type pagesFeature } from '../../../../protocol/table.ts'
import type { Job } from '../../live/scheduler.ts'
import { refuse } from '../../refusal.ts'
import type { Feature } from '../../runtime/feature.ts'
import type { Session } from '../../runtime/session.ts'
import type { Action, Writer } from '../../runtime/writer.ts'
import { selectedParameter } from '../../services/current.ts'
import type { Services } from '../../services/index.ts'
import { slotsIn } from '../../services/slots.ts'
import type { Change } from '../../services/stored/store.ts'
import { actionView } from './action-view.ts'
import { Draft } from './draft.ts'
import { filling, type Filling } from './fill.ts'
import { controlFor } from './items.ts'
import { isShown, layOut, pageOf, type LaidPage } from './layout.ts'
import { Learning } from './learning.ts'

const drafting =
  (edit: (draft: Draft) => unknown): Change =>
  (contents) => {
    const draft = new Draft(contents)
    edit(draft)
    return draft.result
  }

export function pagesEngine(
  services: Pick<Services, 'live' | 'store' | 'references' | 'slots' | 'parameters' | 'focus' | 'designs'>,
): Feature<typeof pagesFeature> {
  const { live, store, slots, references } = services
  const learning = new Learning(services)
  const nameOf = (page: number): string => new Draft(store.contents).page(page).stored.name
  const editing = (name: string | undefined, edit: (draft: Draft) => unknown): Action =>
    store.editing(drafting(edit), name)

  const addingPage =
    (name: string, add: (draft: Draft) => LaidPage): Action =>
    (write) => {
      let id = 0
      editing(name, (draft) => (id = add(draft).stored.id))(write)
      write.reply.emit('pageAdded', [], id)
    }

  function* filled(page: number, found: Job<Filling>): Job<Change> {
    const controls = yield* found
    return drafting((draft) => {
      const laid = draft.page(page)
      const put = controls.filter(
        ([control, place]) => draft.hasRoom(laid, place) && draft.put(laid, control, place),
      )
      if (put.length === 0) refuse('there is no room for them on that page')
    })
  }

  function* learn(write: Writer): Job {
    let told = ''
    function* prepare(): Job<Change> {
      const { page, slot, left } = yield* learning.fader(write.holder)
      if (left > 0) told = `The fader has the ${LIMITS.targets} that moved furthest, and leaves out ${left}`
      return drafting((draft) => draft.put(draft.page(page), { slot }))
    }
    yield* store.draft(write, prepare(), 'Make a fader')
    learning.end(write.holder)
    if (told) write.reply.emit('told', [], told)
  }

  function controlNames(session: Session): Record<number, [string, string]> {
    const named = slotsIn([1, LIMITS.controls]).flatMap((slot) => {
      const stored = slots.visible(session, slot)
      return stored ? [[slot, [stored.name ?? references.names(stored.target).name, stored.target]]] : []
    })
    return Object.fromEntries(named)
  }

  return {
    commands: {
      pageAdd(session, { name, item }) {
        const control = item && controlFor(services, session, item)
        return addingPage('Add a page', (draft) => {
          const laid = draft.addPage(name)
          if (control) draft.put(laid, control)
          return laid
        })
      },
      pageEdit: (_, { index, ...settings }, page) =>
        editing(undefined, (draft) => {
          const laid = draft.page(page)
          if (settings.name?.trim() === '') refuse('a page needs a name')
          laid.stored = { ...laid.stored, ...settings }
          if (index !== undefined) draft.movePage(laid, index)
        }),
      pageDuplicate: (_session, _, page) =>
        addingPage(`Duplicate page ${nameOf(page)}`, (draft) => draft.duplicatePage(draft.page(page))),
      pageDelete: (_session, _, page) =>
        editing(`Delete page ${nameOf(page)}`, (draft) => draft.deletePage(draft.page(page))),
      pagePut(session, { item, at }, page) {
        const control = controlFor(services, session, item)
        return editing(`Add a control to ${nameOf(page)}`, (draft) =>
          draft.put(draft.page(page), control, at),
        )
      },
      pageFill(session, kind, page) {
        const name = `Fill page ${nameOf(page)}`
        return (write) => store.draft(write, filled(page, filling(services, session, kind)), name)
      },
      learnBottom(_session, _, page) {
        nameOf(page)
        return (write) => learning.begin(write.holder, page)
      },
      learnTop: () => learn,
      learnCancel: () => (write) => learning.end(write.holder),
      slotPlace: (_, { rect, page }, slot) =>
        editing('Move a control', (draft) => draft.place(slot, rect, page)),
      slotRemove: (_session, _, slot) => editing(undefined, (draft) => draft.remove(slot)),
      slotJoin: (_, other, slot) => editing('Make a pad', (draft) => draft.join(slot, other)),
      slotSplit: (_session, _, slot) => editing('Split a pad', (draft) => draft.split(slot)),
    },
    topics: {
      pages(view) {
        view.show('pages', [], layOut(store.contents).filter(isShown).map(pageOf))
        view.show('allPairs', [], store.contents.pairs)
        view.part('names', (part) => part.show('controlNames', [], controlNames(view.session)))
      },
      actions(view, asked) {
        for (const slot of asked().slots) view.part(slot, (part) => actionView(part, services, slot))
      },
      learning(view) {
        const lesson = learning.lessons.get().get(view.session.holder.key)
        if (lesson) view.show('learning', [], { page: lesson.page })
      },
      hasSelection: (view) => view.show('hasSelection', [], selectedParameter(live) !== 0),
    },
  }
}
