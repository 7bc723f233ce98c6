// What engine and server tell each other. Each frame holds a list of these.
//
// The server says `hello` when it starts and when it sees a damaged frame. The engine says `hello`
// when it is ready, in answer to one, and on damage; each time it has just dropped all sessions,
// and the server opens them again. So either side may start last.
import type { Command, EngineCommandName, Rules, Update } from '../../protocol/table.ts'

export type SessionId = number

/** What a session is shown without asking, and what it may do. */
export interface Profile {
  /** The Knobbler4 state, until an `/hs/watch` replaces it. */
  knobbler: boolean
  /** Clip progress and recording length in the Knobbler4 grid. */
  progress: boolean
  rules: Rules
  /** Whose rules these are, such as one tablet's. It outlasts a reconnect; without it, the session is its own. */
  holder?: string
}

export interface Renaming {
  holder: string
  from: string[]
  to: string[]
}

/** Where the song was at a time in Unix milliseconds. */
export interface Pulse {
  tempo: number
  playing: boolean
  beat: number
  at: number
}

/** What the server needs to know for one client, which the client itself is not sent. `route` is a track, or 0. */
export type Aside = { route: number; name: string } | { pulse: Pulse }

/** By kind of device: the original names of the parameters in one's own bank, each with its last place. */
export type Stars = Record<string, [name: string, index: number][]>

export type ToEngine =
  | { type: 'stars'; stars: Stars }
  | { type: 'hello' }
  /** Starts a session afresh, replacing one of that id. */
  | { type: 'open'; session: SessionId; profile: Profile }
  | { type: 'profile'; session: SessionId; profile: Profile }
  /** New rules for a holder, whose loops may run though it has no session. Null once it is unpaired or shut out. */
  | { type: 'rules'; holder: string; rules: Rules | null }
  | { type: 'close'; session: SessionId }
  /**
   * `address` is the sender's spelling, where it is not the table's own. Max holds messages while Live
   * is frozen; one that arrives after `expires`, in Unix milliseconds, is refused.
   */
  | {
      type: 'command'
      session: SessionId
      command: Command<EngineCommandName>
      address?: string
      expires?: number
    }
  /** Answered from a Task, so that it also shows when Max's timers stand still. */
  | { type: 'ping' }

export type FromEngine =
  | { type: 'hello' }
  /** In order, and only what changed. */
  | { type: 'state'; sessions: SessionId[]; updates: Update[] }
  | { type: 'error'; session: SessionId; address: string; cause: string }
  | { type: 'aside'; session: SessionId; aside: Aside }
  | { type: 'starred'; kind: string; starred: Stars[string] }
  | { type: 'pong' }
  /** Live has renumbered tracks that a holder is limited to. */
  | ({ type: 'limitsRenamed' } & Renaming)
  /**
   * When the mappings were last edited, or 0 if there are none. It follows each `hello` and each change,
   * and settles which of two copies of the device serves.
   */
  | { type: 'stored'; changedAt: number }
