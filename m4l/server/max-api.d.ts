// The part of Node for Max's API that the server uses. Max supplies the module at run time.
declare module 'max-api' {
  const max: {
    addHandler(selector: string, handler: (...atoms: unknown[]) => void): void
    outlet(...atoms: (string | number)[]): Promise<unknown>
    /** A last argument of `error` makes it one. */
    post(...words: string[]): Promise<unknown>
  }
  export default max
}
