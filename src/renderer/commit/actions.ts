import { lazy } from 'react'
import type { InputOf } from '../api/types'
import { inTurn, write } from '../store'
import { confirm, openDialog, toast } from '../ui'

const CommitDialog = lazy(() => import('./commit-dialog'))
const RevertDialog = lazy(() => import('./revert-dialog'))

/** An edit that is still being written would be missing from what git is asked about. */
const editsWritten = () => inTurn(async () => {})

export async function openCommitDialog(feature: string, task: string): Promise<void> {
  await editsWritten()
  await openDialog(CommitDialog, { feature, task })
}

export async function openRevertDialog(target: InputOf<'git.prepareRevert'>): Promise<void> {
  await editsWritten()
  await openDialog(RevertDialog, { target })
}

export async function offerRepository(): Promise<void> {
  const isWanted = await confirm({
    title: 'Create a git repository?',
    message: 'This adds a .git folder to the opened folder. Nothing is committed yet, and no other file changes.',
    action: 'Create repository',
  })
  if (isWanted && (await write('git.init', {}))) toast('Created a git repository.', { tone: 'success' })
}
