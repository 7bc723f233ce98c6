// Carries out the commands of the Setup page, for those who may give them.
import {
  UNLOCK_HOLD,
  commandEntry,
  fillAddress,
  setupFeature,
  type Command,
} from '../../../protocol/table.ts'
import type { Connection, FeatureClient, ServerFeature } from '../clients/contract.ts'
import type { Records } from '../data/records.ts'
import { Refusal } from '../refusal.ts'
import type { Invitation } from '../pairing/invitation.ts'
import { isLimited, type RuleBook } from '../pairing/rules.ts'
import type { Tablets } from '../pairing/tablets.ts'
import type { UdpGate } from '../pairing/udp-gate.ts'

interface Parts {
  records: Records
  tablets: Tablets
  invitation: Invitation
  rules: RuleBook
  udp: UdpGate
  watch(connection: Connection, on: boolean): void
}

export type SetupCommand = Command<keyof typeof setupFeature.commands>

function whyRefused({ peer, rules }: FeatureClient, { name, at }: SetupCommand): string | null {
  if (name === 'stageLock' || name === 'stageUnlock') return null
  // The sender of a datagram is easily forged, and pairing would outlast its welcome.
  if (peer.transport === 'udp') return 'Setup is not open to UDP clients'
  const itself = at.length > 0 && String(at[0]) === peer.tablet
  const managesOthers = commandEntry(name).scope === 'set' || (at.length > 0 && !itself)
  if (managesOthers && isLimited(rules)) return 'this tablet has limits: use the computer or another tablet'
  return itself && name === 'limitTablet' ? 'a tablet cannot limit itself' : null
}

export const setupOf = (handle: (connection: Connection, command: SetupCommand) => void): ServerFeature => ({
  commands: setupFeature.commands,
  whyRefused,
  handle,
})

export class SetupCommands {
  private readonly unlockPressed = new WeakMap<Connection, number>()

  constructor(private readonly parts: Parts) {}

  handle(connection: Connection, command: SetupCommand): void {
    try {
      this.run(connection, command)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      connection.refuse(fillAddress(commandEntry(command.name).address, command.at), error.message)
    }
  }

  private run(connection: Connection, command: SetupCommand): void {
    const { records, tablets, invitation, rules, udp, watch } = this.parts
    switch (command.name) {
      case 'watchSetup':
        return watch(connection, command.value)
      case 'stageLock':
        if (rules.of(connection.peer)?.capVolume && !command.value)
          throw new Refusal('stage lock is on: unlock to lift the cap')
        return rules.setLock(connection.peer, { locked: true, capVolume: command.value })
      case 'stageUnlock':
        return this.unlock(connection, command.value)
      case 'renameTablet':
        return tablets.edit(command.at[0], (tablet) => (tablet.name = command.value))
      case 'limitTablet':
        tablets.edit(command.at[0], (tablet) => (tablet.rules = { ...tablet.rules, ...command.value }))
        // With the codes that it has seen, it could pair again as a tablet without limits.
        return invitation.renew()
      case 'inviteLimited':
        return invitation.offer(command.value)
      case 'revokeTablet':
        tablets.remove(command.at[0])
        return invitation.renew()
      case 'allowUdp':
        return udp.allow(command.value)
      case 'denyUdp':
        return udp.deny(command.value)
      case 'setDiscovery':
        return records.change((content) => (content.discovery = command.value))
    }
  }

  /** The release unlocks, not a timer: a release lost with the link must not count as a long hold. */
  private unlock(connection: Connection, pressed: boolean): void {
    const now = performance.now()
    if (pressed) return void this.unlockPressed.set(connection, now)
    const since = this.unlockPressed.get(connection) ?? now
    this.unlockPressed.delete(connection)
    if (now - since < UNLOCK_HOLD) throw new Refusal('hold the button longer to unlock')
    this.parts.rules.setLock(connection.peer, { locked: false, capVolume: false })
  }
}
