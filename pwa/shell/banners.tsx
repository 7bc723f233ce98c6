// Lasting news, above the page.
import { computed, signal } from '@preact/signals'
import type { VNode } from 'preact'
import { link } from '../connection/link.ts'
import { page, SETUP_PAGE, state } from '../state/index.ts'
import { Button, Icon } from '../ui/index.ts'

const problem = computed(() => {
  const { status, message } = link.value
  return status === 'online' || status === 'connecting' ? '' : message
})

const dismissed = signal('')

export function Banners(): VNode {
  const notice = state('notice')
  return (
    <>
      {problem.value && page.value !== SETUP_PAGE && (
        <div class="banner" role="alert">
          <Icon name="warning" />
          <p>
            <b>{problem.value}</b>{' '}
            {state('main') !== undefined && 'This is the last known state, and cannot be played.'}
          </p>
        </div>
      )}
      {notice && notice !== dismissed.value && (
        <div class="banner" role="alert">
          <Icon name="info" />
          <p>{notice}</p>
          <Button icon="close" label="Dismiss" class="quiet" onPress={() => (dismissed.value = notice)} />
        </div>
      )}
    </>
  )
}
