import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { PAIRING_CODE_LENGTH } from '../../../protocol/index.ts'
import { pairByCode, scannedOldCode } from '../../connection/pairing.ts'
import { installed } from './install.tsx'

export function PairingScreen(): VNode {
  const [code, setCode] = useState('')
  const [asking, setAsking] = useState(false)
  const [problem, setProblem] = useState(scannedOldCode ? 'That QR code is out of date. Scan it again.' : '')

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault()
    setAsking(true)
    const refusal = await pairByCode(code)
    // A fresh page fetches the manifest again, now with this tablet's key for the Home Screen.
    if (refusal === undefined) return location.replace('/')
    setProblem(refusal)
    setCode('')
    setAsking(false)
  }

  return (
    <main class="pairing scrolls">
      <form class="stack" onSubmit={submit}>
        <img src="/icon.svg" alt="" />
        <h1>Pair this tablet</h1>
        <p>
          {/* A scanned code opens in the browser, never in an installed app. */}
          {installed ? 'Type' : 'Scan the QR code with the camera, or type'} the code that the Handspan device
          shows in Live.
        </p>
        <input
          class="setup-code"
          aria-label="Pairing code"
          inputMode="numeric"
          autocomplete="off"
          placeholder="000000"
          value={code}
          onInput={({ currentTarget: input }) =>
            setCode((input.value = input.value.replace(/\D/g, '').slice(0, PAIRING_CODE_LENGTH)))
          }
        />
        <button class="button primary" disabled={asking || code.length < PAIRING_CODE_LENGTH}>
          Pair
        </button>
        <p role="alert" class="setup-problem">
          {problem}
        </p>
      </form>
    </main>
  )
}
