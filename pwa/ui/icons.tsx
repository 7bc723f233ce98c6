// One set, drawn on a 24-unit grid with a 2-unit line. A leading `!` fills the shape.
import type { VNode } from 'preact'

const RING = 'M12 4a8 8 0 1 0 0 16 8 8 0 0 0 0-16'

const PATHS = {
  play: '!M8 5v14l11-7z',
  stop: '!M7 7h10v10H7z',
  record: '!M12 6a6 6 0 1 0 0 12 6 6 0 0 0 0-12',
  split: 'M4 5h16v14H4zm10 0v14',
  help: 'M9 9a3 3 0 1 1 4.5 2.6C12.6 12.2 12 12.8 12 14m0 4v.01',
  page: 'M4 4h7v9H4zm11 0h5v5h-5zM4 17h7v3H4zm11-4h5v7h-5z',
  corner: 'M19 9 9 19m10-4-4 4',
  notes: 'M4 7h7m2 5h7M7 17h7',
  songs: 'M4 6h10M4 11h10M4 16h6m8-10v11a2 2 0 1 1-2-2h2',
  keys: 'M4 5h16v14H4zm5 0v14m6-14v14M9 5v8m6-8v8',
  star: 'm12 4 2.4 5.2 5.6.7-4.1 3.9 1 5.6-4.9-2.8-4.9 2.8 1-5.6L4 9.9l5.6-.7z',
  ring: 'M12 6a6 6 0 1 0 0 12 6 6 0 0 0 0-12',
  undo: 'M9 5 4 10l5 5M4 10h11a4.5 4.5 0 0 1 0 9h-3',
  redo: 'm15 5 5 5-5 5m5-5H9a4.5 4.5 0 0 0 0 9h3',
  loop: 'm17 3 3 3-3 3m3-3H8a4 4 0 0 0-4 4v1m3 10-3-3 3-3m-3 3h12a4 4 0 0 0 4-4v-1',
  metronome: 'M10 4h4l4 16H6zm2 11 7-8',
  previous: 'M6 6v12M18 6v12l-9-6z',
  next: 'M18 6v12M6 6v12l9-6z',
  left: 'm14 6-6 6 6 6',
  right: 'm10 6 6 6-6 6',
  up: 'm6 14 6-6 6 6',
  down: 'm6 10 6 6 6-6',
  more: 'M5 11.5v1m7-1v1m7-1v1',
  close: 'm6 6 12 12M18 6 6 18',
  check: 'm5 13 5 5 9-11',
  plus: 'M12 5v14M5 12h14',
  minus: 'M5 12h14',
  edit: 'm4 20 1-5L16 4l4 4L9 19zm9-13 4 4',
  trash: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  search: 'M11 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13m5 11.5 4.5 4.5',
  lock: 'M6 11h12v9H6zm2.5 0V8a3.5 3.5 0 0 1 7 0v3',
  unlock: 'M6 11h12v9H6zm2.5 0V7a3.5 3.5 0 0 1 6.7-1.4',
  pin: 'M8 4h8m-6 0v6l-3 5h10l-3-5V4m-2 11v6',
  power: 'M12 3v8M7.5 6.4a7.5 7.5 0 1 0 9 0',
  reset: 'M4 4v5h5M4.5 9A8 8 0 1 1 4 13',
  swap: 'm8 4-4 4 4 4M4 8h14m-2 4 4 4-4 4m4-4H6',
  map: 'M12 3v11m-4-4 4 4 4-4M5 14v6h14v-6',
  pad: 'M4 4h16v16H4zm10 0v16M4 10h16',
  dice: 'M4 4h16v16H4zm4.5 4.5h0m7 0h0M12 12h0m-3.5 3.5h0m7 0h0',
  snapshot: 'M3 8h4l2-3h6l2 3h4v11H3zm9 2a3 3 0 1 0 0 6 3 3 0 0 0 0-6',
  wave: 'M3 12c3-10 6-10 9 0s6 10 9 0',
  tilt: 'm4 9 14-4 3 10-14 4zM3 21h18',
  flag: 'M6 21V4h12l-3 4 3 4H6',
  color: 'M12 3c4 5 6 8 6 11a6 6 0 0 1-12 0c0-3 2-6 6-11',
  warning: 'M12 4 3 20h18zm0 6v4m0 3h0',
  info: `${RING}m0 7v5m0-8h0`,
  slots: 'M4 4h6v16H4zm10 0h6v16h-6zM4 14h6m4-5h6',
  device: `${RING}m0 8 4-5`,
  mixer: 'M6 4v16m6-16v16m6-16v16M4 15h4m2-7h4m2 5h4',
  clips: 'M4 5h6v5H4zm10 0h6v5h-6zM4 14h6v5H4zm10 0h6v5h-6z',
  setup: 'M12 3 4 7.5v9l8 4.5 8-4.5v-9zm0 6a3 3 0 1 0 0 6 3 3 0 0 0 0-6',
  strip: 'M4 4h16v16H4zm11 0v16M9.5 8v8M8 13h3',
  tree: 'M4 5h10M7 5v14h3m-3-7h3m4 0h6m-6 7h6',
  current: 'M3 12h9m6 0h3m-6-3a3 3 0 1 0 0 6 3 3 0 0 0 0-6',
  rack: 'M4 5h16v14H4zm4 0v14m8-14v14',
  chain: 'M3 12h4m10 0h4M7 8h10v8H7z',
  folder: 'M3 6h7l2 3h9v10H3z',
  download: 'M12 4v11m-4-4 4 4 4-4M5 20h14',
  upload: 'M12 15V4M8 8l4-4 4 4M5 20h14',
}

export type IconName = keyof typeof PATHS

export function Icon({ name }: { name: IconName }): VNode {
  const path = PATHS[name]
  const solid = path[0] === '!'
  return (
    <svg class={solid ? 'icon solid' : 'icon'} viewBox="0 0 24 24" aria-hidden="true">
      <path d={solid ? path.slice(1) : path} />
    </svg>
  )
}
