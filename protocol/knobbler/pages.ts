// The pages of a Knobbler4 layout.
import { arg } from '../arguments.ts'
import { command, out, state } from '../declare.ts'

const PAGE_CLICKED = 'That page button was clicked on the device.'

export const knobblerPages = {
  commands: {
    refresh: command('/btnRefresh', arg.trigger, ['any', 'look', 'client', 'now'], 'Sends all state again.', {
      aliases: ['/initMenu'],
    }),
    mixerPage: command(
      '/page/mixer',
      arg.trigger,
      ['any', 'look', 'client', 'always'],
      'The client shows its mixer: meters are those of the window.',
      { aliases: ['/page/session'], sticky: 'page' },
    ),
    otherPage: command(
      '/page/knobbler1',
      arg.trigger,
      ['any', 'look', 'client', 'always'],
      'The client shows another page: meters are those of the selected track.',
      {
        aliases: ['/page/knobbler2', '/page/bluhand', '/page/clips', '/page/nav', '/page/setup'],
        sticky: 'page',
      },
    ),
  },
  states: {
    page_knobbler1: state('/page/knobbler1', out.none, PAGE_CLICKED, { event: true }),
    page_knobbler2: state('/page/knobbler2', out.none, PAGE_CLICKED, { event: true }),
    page_bluhand: state('/page/bluhand', out.none, PAGE_CLICKED, { event: true }),
    page_clips: state('/page/clips', out.none, PAGE_CLICKED, { event: true }),
    page_mixer: state('/page/mixer', out.none, PAGE_CLICKED, { event: true }),
    page_session: state('/page/session', out.none, PAGE_CLICKED, { event: true }),
  },
}
