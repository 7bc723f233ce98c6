import { buildDevice } from '../build/device.ts'
import { DEVICE_FILE } from '../build/paths.ts'
import { demo } from '../cli/demo.ts'
import { runCommand } from '../cli/options.ts'

// npm moves to the project's folder, but a path in the options means from where it was typed.
if (process.env.npm_lifecycle_event === 'start') process.chdir(process.env.INIT_CWD ?? '.')

await runCommand(() =>
  demo(process.argv.slice(2), async () => {
    await buildDevice()
    return DEVICE_FILE
  }),
)
