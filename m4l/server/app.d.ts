/** The built app, which the build inlines in the server. */
declare module 'handspan:app' {
  /** By URL path. `gzip` is in base64. */
  export const appFiles: Record<string, { type: string; gzip: string }>
  /** Changes whenever any of the files does. */
  export const buildId: string
}
