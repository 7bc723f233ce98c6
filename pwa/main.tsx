// In this order, so that a feature's styles win over those of the controls.
import './ui/base.css'
import './ui/index.ts'
import './ui/scroll/index.ts'
import './widgets/index.ts'
import { startApp } from './shell/start.tsx'

// `public/check.js` has had its say.
if (document.getElementById('too-old')!.hidden) void startApp()
