import type { VNode } from 'preact'
import { useEffect, useRef, useState } from 'preact/hooks'
import type { SelfTestResult } from '../../../protocol/index.ts'
import { link } from '../../connection/link.ts'
import { offlineReady } from '../../connection/update.ts'
import { awake } from '../../connection/wake-lock.ts'
import { complain, onEvent, playable, send, state, toast } from '../../state/index.ts'
import { Button, Icon, openSheet } from '../../ui/index.ts'
import { installed } from './install.tsx'

function browserFacts(): SelfTestResult[] {
  const { status, message, roundTrip, poor, transport } = link.value
  const fact = (name: string, finding: string, ok = true): SelfTestResult => ({ fact: name, finding, ok })
  const secure = (name: string, works: boolean): SelfTestResult =>
    fact(name, works ? 'yes' : isSecureContext ? 'no' : 'needs HTTPS', works || !isSecureContext)
  return [
    fact('Link', roundTrip ? `${roundTrip} ms. ${message}` : message, status === 'online' && !poor),
    fact('Transport', `${transport} at ${location.origin}`, transport === 'WebSocket'),
    fact('Device', state('deviceVersion') ?? 'unknown'),
    fact('Home Screen app', installed ? 'yes' : 'no'),
    secure('Opens offline', offlineReady.value),
    secure('Keeps the screen on', awake.value),
    fact(
      'Screen',
      `${innerWidth}×${innerHeight} at ${devicePixelRatio}×, ${navigator.maxTouchPoints} touches`,
    ),
    fact('Browser', navigator.userAgent),
  ]
}

function SelfTest(): VNode {
  const [ofLive, setOfLive] = useState<SelfTestResult[]>()
  const field = useRef<HTMLTextAreaElement>(null)
  useEffect(() => onEvent('selfTestReport', setOfLive), [])
  useEffect(() => send('selfTest', null), [playable.value])
  const results = [...(ofLive ?? []), ...browserFacts()]

  function copy(): void {
    const text = field.current!
    text.value = results.map(({ fact, finding, ok }) => `${ok ? 'ok' : '!!'} ${fact}: ${finding}`).join('\n')
    text.select()
    text.setSelectionRange(0, text.value.length)
    // The newer clipboard exists only over HTTPS.
    if (document.execCommand('copy')) toast('The report is copied.')
    else complain('This browser will not copy. Select the lines instead.')
  }

  return (
    <div class="stack">
      <Button icon="copy" class="primary" onPress={copy}>
        Copy the report
      </Button>
      {!ofLive && (
        <small>{playable.value ? 'Trying Live…' : 'Live cannot be tried until the link is up.'}</small>
      )}
      <ul class="setup-report selectable">
        {results.map(({ fact, finding, ok }) => (
          <li key={fact} class={ok ? '' : 'failed'}>
            <Icon name={ok ? 'check' : 'warning'} />
            <span>
              {fact}
              {!ok && <span class="unseen">, failed</span>}
              <small>{finding}</small>
            </span>
          </li>
        ))}
      </ul>
      <textarea ref={field} class="unseen" readOnly tabIndex={-1} aria-label="Report" />
    </div>
  )
}

export const openSelfTest = (): void => void openSheet('Self-test', () => <SelfTest />, { wide: true })
