import './styles/base.css'
// Before any page, so that a page's styles win over the controls' own.
import './controls/index.ts'
import { render } from 'preact'
import { watchPointers } from './controls/pointers.ts'
import { App } from './frame/app.tsx'
import { followNews } from './frame/news.ts'
import { followLink } from './state/session.ts'
import { openStorage } from './state/storage.ts'

void openStorage().then(() => {
  watchPointers()
  render(<App />, document.getElementById('app')!)
  followNews()
  followLink()
})
