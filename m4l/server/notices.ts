// What the panel says: a problem if there is one, or else advice until somebody has connected.

const NO_NETWORK = 'This computer is on no network. Join the same Wi-Fi as the tablet, or use a cable.'
const NOBODY =
  'Nobody has connected yet. If scanning fails, check for the same network, a VPN, and the firewall.'
const UNPAIRED = 'A tablet has reached this computer but is not paired. Scan the QR code, or type the code.'

export class Notices {
  private readonly byKey = new Map<string, string>()
  private progress: 'nobody' | 'stranger' | 'connected' = 'nobody'

  constructor(
    private readonly changed: () => void,
    private readonly log: (text: string) => void,
  ) {}

  get problems(): string[] {
    // A second copy lacks every port; the main one says it best.
    const port = this.byKey.get('port')
    return port ? [port] : [...this.byKey.values()]
  }

  setProblem(key: string, text: string | null): void {
    if (text === null) this.byKey.delete(key)
    else if (text === this.byKey.get(key)) return
    else {
      this.byKey.set(key, text)
      this.log(text)
    }
    this.changed()
  }

  sawStranger(): void {
    if (this.progress !== 'nobody') return
    this.progress = 'stranger'
    this.changed()
  }

  sawClient(): void {
    this.progress = 'connected'
  }

  forPanel(onNetwork: boolean): string {
    const advice = { nobody: NOBODY, stranger: UNPAIRED, connected: '' }[this.progress]
    return this.problems[0] ?? (onNetwork ? advice : NO_NETWORK)
  }
}
