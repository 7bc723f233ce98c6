import type { Page } from 'playwright-core'

/** Writes records into the tablet's storage, and returns all that it then holds. */
export const tabletStorage = (page: Page, records: object = {}) =>
  page.evaluate(
    (records) =>
      new Promise<Record<string, unknown>>((resolve) => {
        const opening = indexedDB.open('keyval-store')
        opening.onsuccess = () => {
          const store = opening.result.transaction('keyval', 'readwrite').objectStore('keyval')
          for (const [key, record] of Object.entries(records)) store.put(record, key)
          const [keys, values] = [store.getAllKeys(), store.getAll()]
          store.transaction.oncomplete = () =>
            resolve(Object.fromEntries(keys.result.map((key, i) => [key, values.result[i]])))
        }
      }),
    records,
  )
