// The tree of tracks, racks, chains and devices.
import { field, stripWindow } from '../arguments.ts'
import { out, state, topic } from '../declare.ts'

export interface TreeNode {
  id: number
  name: string
  color: number
  kind: 'device' | 'rack' | 'chain'
}

export const navigationFeature = {
  commands: {},
  states: {
    children: state(
      '/hs/children/{id}',
      out.json<TreeNode[]>('[{id, name, color, kind}]'),
      "The devices of an open track or chain, or an open rack's chains.",
    ),
  },
  topics: {
    tree: topic('any', { window: stripWindow }, "Track headers, in a window like the mixer's."),
    children: topic('device', { id: field.whole(1) }, 'What a track, rack or chain holds.'),
    selection: topic('any', {}, 'The selected track, and whether this client follows Live.', {
      standing: true,
    }),
    trackLists: topic('any', {}, 'The ids of the tracks, the returns and Main.', { standing: true }),
  },
}
