import { joinDiffs } from '../../../core/commits/model'
import { reopenTasks } from '../../../core/commits/reopen'
import { UserError } from '../../../core/model/errors'
import { revertibleCheckout } from '../checkout'
import { type CommitOptions, type CommitReport, commitFiles } from '../commit'
import { headMoved, nothingToCommit } from '../errors'
import { signersOf } from '../identity'
import { planRevert } from './revert-plan'
import type { RevertTarget } from './revert-scope'
import { reopenIn } from './tick'
import { editVersions, type FeatureInGit } from './versions'

interface RevertInput extends RevertTarget, Pick<CommitOptions, 'identity'> {
  /** The HEAD that the caller previewed against. */
  head?: string
  force?: boolean
  dryRun?: boolean
}

type Preview = Awaited<ReturnType<typeof planRevert>>['preview']

function assertAccepted(preview: Preview, { task, withDependents, force, dryRun, head }: RevertInput): void {
  const { dependents, doubts, refusal } = preview
  if (head !== undefined && head !== preview.head) throw headMoved()
  if (!force && !dryRun && !withDependents && preview.class !== 'SAFE' && dependents.length > 0) {
    const message = `${task} is ${preview.class}: these finished tasks depend on it. Pass --with-dependents to revert them too.`
    throw new UserError('refused', `${message} Nothing was changed.`, {
      items: dependents.map(({ id, title }) => `${id} ${title}`),
    })
  }
  if (refusal) {
    const { code, message, ...details } = refusal
    throw new UserError(code, message, details)
  }
  if (!force && !dryRun && doubts.length > 0) {
    throw new UserError('confirm', 'The revert may take back more than was meant. Proceed anyway?', { items: doubts })
  }
}

/** Takes tasks back in one new commit: their code by three-way merge, their ticks by an edit. */
export async function revertTasks(at: FeatureInGit, input: RevertInput) {
  const { workspace, git } = at
  const now = new Date()
  const { preview, reversals, reopened, paths } = await planRevert(at, input, now)
  assertAccepted(preview, input)
  const { feature, message, diffs, warnings, dependents, tasks } = preview
  const report = {
    feature,
    class: preview.class,
    tasks: tasks.map(({ id }) => id),
    dependents: dependents.map(({ id }) => id),
    reverts: preview.commits.map(({ hash }) => hash),
    files: diffs.map(({ file }) => file),
    message,
    diff: joinDiffs(diffs),
    warnings: input.dryRun ? warnings.concat(preview.doubts) : warnings,
  }
  if (input.dryRun) return { commit: null, backend: preview.backend, reason: null, output: '', ...report }

  signersOf(git.config, input.identity)
  const checkout = revertibleCheckout(git)
  let made: CommitReport | undefined
  const seal = async () => {
    try {
      made = await commitFiles(git, { message, identity: input.identity, paths }, async (basis) => {
        if (basis.parent !== preview.head) throw headMoved()
        const { files, restaged } = await editVersions(at, basis, (version) => reopenIn(at, version, reopened, now))
        // The files go to disk first, so that hooks check what is being committed.
        return { files: new Map([...files, ...(await checkout.write(basis.backend, reversals))]), restaged }
      })
    } catch (error) {
      await checkout.restore()
      throw error
    }
  }
  await workspace.change({ label: 'Revert', seal }, (draft) => {
    const keys = new Set(reopened.map(({ key }) => key))
    reopenTasks(draft, workspace.featureIn(draft, feature), ({ key }) => (keys.has(key) ? 'todo' : undefined), now)
    return {}
  })
  workspace.emit({ type: 'git' })
  if (!made) throw nothingToCommit()
  return { ...made, ...report }
}
