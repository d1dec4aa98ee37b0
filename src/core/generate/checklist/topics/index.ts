import { integrity, lifecycle } from './data'
import { accessibility, interaction } from './interface'
import { accessControl, authentication, privacy, untrustedInput } from './security'
import { contracts, load, speed } from './service'
import type { Area } from './topic'

export const AREAS: readonly Area[] = [
  authentication,
  accessControl,
  privacy,
  untrustedInput,
  interaction,
  accessibility,
  contracts,
  speed,
  load,
  lifecycle,
  integrity,
]
