import type { Command } from 'commander'
import { joinDiffs, shortHash, type TaskCommit } from '../../core/commits/model'
import { findTask } from '../../core/model/find'
import { Context } from '../context'
import { dryRunOption, lineOption } from '../options'
import { colorDiff, colors, table, warn } from '../output'

function commitRow({ hash, date, tasks, subject, guess, reverted }: TaskCommit): string[] {
  const named = tasks.length > 3 ? `${tasks[0]} and ${tasks.length - 1} more` : tasks.join(' ')
  const marks = colors.dim([guess && ' (guess)', reverted && ' (reverted)'].filter(Boolean).join(''))
  return [colors.yellow(shortHash(hash)), date.slice(0, 10), named, subject + marks]
}

export function register(program: Command): void {
  program
    .command('history [id]')
    .description("list the commits of a feature's tasks, or of one task, newest first")
    .option('-p, --patch', 'with the diff of each commit')
    .addOption(lineOption())
    .action(async (id, { patch, line }, command) => {
      const context = await Context.of(command)
      const { feature } = context
      const key = id && findTask(context.session.workspace.feature(feature), { task: id, line }).key
      const all = await context.call('git.history', { feature })
      const commits: (TaskCommit & { diff?: string })[] = all.commits.filter(
        ({ taskKeys }) => !key || taskKeys.includes(key),
      )
      const mismatches = all.mismatches.filter(({ taskKey }) => !key || taskKey === key)
      for (const commit of patch ? commits : []) {
        commit.diff = joinDiffs((await context.call('git.diff', { commit: commit.hash })).diffs)
      }
      const progress = context.options.json ? await context.call('git.progress', { feature }) : {}
      context.print({ ...all, commits, mismatches, ...progress }, () => {
        const rows = table(commits.map(commitRow)).split('\n')
        const none = all.repository ? 'No commit belongs to a task yet.' : 'This folder is not in a git repository.'
        return [
          commits.map(({ diff }, row) => (diff ? `${rows[row]}\n${colorDiff(diff)}` : rows[row])).join('\n') || none,
          table(
            all.checkpoints.map(({ tag, commit, since }) => [
              colors.yellow(shortHash(commit)),
              tag,
              colors.dim(`task commits since: ${since.length}`),
            ]),
          ),
          mismatches.map(({ file, line, message }) => `${file}:${line}: ${message}`).join('\n'),
        ]
          .filter(Boolean)
          .join('\n\n')
      })
    })

  program
    .command('checkpoint <phase>')
    .description('tag HEAD as the end of a finished phase')
    .addOption(dryRunOption())
    .action(async (phase, { dryRun }, command) => {
      const context = await Context.of(command)
      const result = await context.call('git.checkpoint', { feature: context.feature, phase, dryRun })
      for (const warning of result.warnings) warn(`warning: ${warning}`)
      context.print(result, () => `${dryRun ? 'Would tag' : 'Tagged'} ${shortHash(result.commit)} as ${result.tag}.`)
    })
}
