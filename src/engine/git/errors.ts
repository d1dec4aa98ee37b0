import { UserError } from '../../core/model/errors'

export const headMoved = () =>
  new UserError('stale', 'Another commit was made meanwhile. Nothing was changed; try again.')

export const nothingToCommit = () => new UserError('refused', 'There is nothing to commit. Nothing was changed.')

export const needsGit = (reason: string, absence: string) =>
  new UserError('refused', `This repository needs git itself because ${reason}, and ${absence}. Nothing was changed.`)
