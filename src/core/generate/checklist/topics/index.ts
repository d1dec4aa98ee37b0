import { integrity, lifecycle } from './data'
import { accessibility, interaction } from './interface'
import { load, speed } from './performance'
import { privacy, untrustedInput } from './privacy'
import { accessControl, authentication } from './security'
import { contracts } from './service'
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
