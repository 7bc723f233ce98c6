export { onNewIds } from './choices.ts'
export { send } from './commands.ts'
export {
  chosenSecond,
  drawer,
  hiddenTabs,
  secondPage,
  split,
  SPLITS,
  turnTo,
  followPanel,
  goTo,
  openPages,
  page,
  SETUP_PAGE,
  useJump,
  type Destination,
} from './navigation.ts'
export { playable } from './playable.ts'
export { preferences } from './preferences.ts'
export { can, canOrExplain, gate, locked, mayUse, rules, whyBarred } from './rules.ts'
export { preference } from './storage.ts'
export { onEvent, state } from './store.ts'
export { complain, toast } from './toasts.ts'
export { firstTopics, OnPage, useWatch } from './watch.ts'
