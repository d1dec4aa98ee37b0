/** Every IPC channel between the window and the main process. */
export const CHANNELS = {
  call: 'specboard:call',
  event: 'specboard:event',
  chooseFolder: 'specboard:choose-folder',
} as const
