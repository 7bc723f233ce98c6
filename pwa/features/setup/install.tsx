// Leads to a Home Screen icon that lasts: by the computer's name, and over HTTPS if the user wants.
import type { VNode } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import { ROUTES, type SetupInfo } from '../../../protocol/index.ts'
import { ask } from '../../connection/pairing.ts'
import { offlineReady } from '../../connection/update.ts'
import { awake } from '../../connection/wake-lock.ts'
import { Button, openSheet } from '../../ui/index.ts'
import { Card, Entry } from './card.tsx'

const PROBE_EVERY = 1500

/** Safari on an iPad claims to be a Mac, and may call an installed app's display `fullscreen`. */
const apple = /Mac|iP/.test(navigator.userAgent)
export const installed =
  (navigator as { standalone?: boolean }).standalone === true ||
  matchMedia('(display-mode: standalone)').matches

const handover = (origin: string): string => `${ROUTES.handover}?to=${encodeURIComponent(origin)}`

/** Whether the device answers there. With `patient`, it keeps asking until it does. */
function useAnswers(origin: string | null, patient: boolean): boolean {
  const [answered, setAnswered] = useState<string>()
  useEffect(() => {
    let wanted = true
    async function probe(to: string): Promise<void> {
      if (!wanted) return
      if (typeof (await ask(to + ROUTES.health, { mode: 'no-cors' })) === 'object') setAnswered(to)
      else if (patient) setTimeout(probe, PROBE_EVERY, to)
    }
    if (origin) void probe(origin)
    return () => void (wanted = false)
  }, [origin])
  return answered === origin
}

function HttpsGuide({ origin, authority }: { origin: string; authority: string }): VNode {
  const trusted = useAnswers(origin, true)
  return (
    <div class="stack">
      <small>
        Do this once, at home. The certificate is made on your computer and is not valid for any site on the
        internet.
      </small>
      <ol class="setup-steps">
        {installed && apple && <li>Open {location.host} in Safari, and go on there.</li>}
        <li>
          <a class="button" href={apple ? ROUTES.profile : ROUTES.authority}>
            Download the {apple ? 'profile' : 'certificate'}
          </a>
        </li>
        <li>
          {apple
            ? 'Within 8 minutes, open Settings, tap Profile Downloaded, then Install.'
            : 'In the system’s security settings, install it as a CA certificate.'}
        </li>
        {apple && (
          <li>
            In Settings › General › About › Certificate Trust Settings, turn on <b>{authority}</b>. This is
            the step that people miss.
          </li>
        )}
        <li>Come back here.</li>
      </ol>
      <p role="status" class={trusted ? 'setup-link' : 'setup-link waiting'}>
        {trusted
          ? 'It worked. Add the Home Screen icon from the secure app.'
          : 'Waiting for this tablet to trust it…'}
      </p>
      {trusted && (
        <a class="button primary" href={handover(origin)}>
          Open the secure app
        </a>
      )}
    </div>
  )
}

export function InstallCard({ info: { hostName, https } }: { info: SetupInfo }): VNode {
  const { protocol, hostname, port } = location
  const byName = hostName && hostName !== hostname && !installed ? `${protocol}//${hostName}:${port}` : null
  const nameAnswers = useAnswers(byName, false)
  const openGuide = (): void => {
    const origin = `https://${nameAnswers ? hostName : hostname}:${https?.port}`
    openSheet('Set up HTTPS', () => <HttpsGuide origin={origin} authority={https?.authority ?? ''} />)
  }
  return (
    <Card title="Home Screen">
      {byName && nameAnswers && (
        <Entry name={`Use ${hostName}`} detail="The name outlasts a change of network.">
          <a class="button" href={handover(byName)}>
            Switch
          </a>
        </Entry>
      )}
      {protocol === 'http:' && (
        <Entry name="HTTPS, optional" detail="Keeps the screen on, and opens offline.">
          <Button label="Set up HTTPS" disabled={!https} onPress={openGuide}>
            Set up
          </Button>
        </Entry>
      )}
      {installed ? (
        <p>
          {offlineReady.value ? 'Ready offline: it opens with Live closed.' : 'Open Live before this app.'}
        </p>
      ) : (
        <p>For the whole screen, tap {apple ? 'Share' : 'the browser’s menu'}, then Add to Home Screen.</p>
      )}
      <small>
        {awake.value
          ? 'The screen stays on while the app is open.'
          : 'On stage, set the tablet’s Auto-Lock to Never.'}
      </small>
    </Card>
  )
}
