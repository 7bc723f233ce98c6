import manifest from '../package.json' with { type: 'json' }

export const VERSION = manifest.version

/** All devices share one namespace of files, and Max may hold on to an old file of the same name. */
export function scriptName(part: string, hash: string): string {
  return `handspan-${part}-${VERSION}-${hash}.js`
}

/** Undefined for any other file, and for a Handspan that someone has edited: Max saves its JSON with spaces. */
export function versionOf(device: Buffer): string | undefined {
  if (device.toString('latin1', 0, 4) !== 'ampf') return undefined
  return /"text":"v8 handspan-engine-(\d+\.\d+\.\d+[\w.+-]*)-[0-9a-f]+\.js"/.exec(
    device.toString('latin1'),
  )?.[1]
}

/** Oldest first. A pre-release, such as 1.0.0-rc.1, comes before its release. */
export function byVersion(a: string, b: string): number {
  const key = (version: string): string => (version.includes('-') ? version : `${version}-zz`)
  return key(a).localeCompare(key(b), 'en', { numeric: true })
}
