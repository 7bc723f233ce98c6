// The Setup page: tablets, their rules, and the server's settings.
export const setupCommands = {}

export const setupStates = {}
