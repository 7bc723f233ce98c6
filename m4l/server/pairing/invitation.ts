// The two secrets on the panel that pair a tablet. They live in memory alone.
import { randomBytes, randomInt, timingSafeEqual } from 'node:crypto'
import { PAIRING_CODE_LENGTH, type Limits } from '../../../protocol/table.ts'
import { Refusal } from '../refusal.ts'

const TRIES = 5
const FIRST_PAUSE = 30_000
const LONGEST_PAUSE = 30 * 60_000

const newSecret = (): string => randomBytes(16).toString('base64url')
const newCode = (): string => String(randomInt(10 ** PAIRING_CODE_LENGTH)).padStart(PAIRING_CODE_LENGTH, '0')

function same(offered: string, secret: string): boolean {
  const [a, b] = [Buffer.from(offered), Buffer.from(secret)]
  return a.length === b.length && timingSafeEqual(a, b)
}

export interface Grant {
  limits?: Limits
}

export class Invitation {
  /** In the QR code. Using it does not spend it: a camera's preview would, before the user got there. */
  secret = newSecret()
  /** Good for one tablet. */
  code = newCode()
  /** A second pair, for a bandmate. Whoever sees only these cannot pair without the limits. */
  limited: { secret: string; code: string; limits: Limits } | undefined
  // Counted over all senders, since anyone on the network can take a new address.
  private wrong = 0
  private pause = FIRST_PAUSE
  private pausedUntil = 0

  constructor(private readonly changed: () => void) {}

  /** Whoever has seen the old secrets can no longer pair with them. */
  renew(): void {
    this.secret = newSecret()
    this.limited = undefined
    this.renewCode()
  }

  offer(limits: Limits): void {
    this.limited = { secret: newSecret(), code: newCode(), limits }
    this.changed()
  }

  /** What a scanned secret grants, if anything. */
  grantOf(offered: string): Grant | undefined {
    return this.granted('secret', offered)
  }

  spendCode(offered: string): Grant {
    const wait = Math.ceil((this.pausedUntil - Date.now()) / 1000)
    if (wait > 0) {
      const time = wait > 90 ? `${Math.ceil(wait / 60)} minutes` : `${wait} seconds`
      throw new Refusal(`Too many wrong codes. Scan the QR code, or try again in ${time}.`, 429)
    }
    const grant = this.granted('code', offered.replace(/\D/g, ''))
    if (!grant) {
      this.countWrong()
      throw new Refusal('That is not the code on the device.', 403)
    }
    this.wrong = 0
    this.pause = FIRST_PAUSE
    this.renewCode()
    return grant
  }

  private granted(kind: 'secret' | 'code', offered: string): Grant | undefined {
    const { limited } = this
    if (limited && same(offered, limited[kind])) return { limits: limited.limits }
    return same(offered, this[kind]) ? {} : undefined
  }

  private countWrong(): void {
    if (++this.wrong < TRIES) return
    this.wrong = 0
    this.pausedUntil = Date.now() + this.pause
    this.pause = Math.min(this.pause * 2, LONGEST_PAUSE)
    this.renewCode()
  }

  private renewCode(): void {
    this.code = newCode()
    if (this.limited) this.limited.code = newCode()
    this.changed()
  }
}
