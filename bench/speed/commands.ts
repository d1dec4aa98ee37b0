import { callerOf } from '../../src/engine/operations'
import { Session } from '../../src/engine/session'
import { backlogOf, manyFeatures, planOf } from './plans'
import { CLI, compare, folderOf, median, ms, report, repositoryOf, run, timed, within } from './workbench'

const timeOf = (runs: number, cwd: string, args: (index: number) => string[]) =>
  median(runs, (index) => timed(() => run(cwd, process.execPath, ...args(index))))

export async function measureCommands(backlog: string): Promise<void> {
  report('`node -e 0`', ms(await timeOf(9, '.', () => ['-e', '0'])))
  for (const count of [100, 1000, 10_000]) {
    const [ours, theirs] = [repositoryOf(planOf(count)), backlogOf(count)]
    const [runs, factor] = [count > 1000 ? 3 : 11, count === 1000 ? 4 : undefined]
    compare(
      `List ${count} tasks from the CLI`,
      await timeOf(runs, ours, () => [CLI, 'tasks']),
      await timeOf(runs, theirs, () => [backlog, 'task', 'list', '--plain']),
      factor,
    )
    compare(
      `Change a status among ${count} from the CLI`,
      await timeOf(runs, ours, (index) => [CLI, 'update-task', 'T050', index % 2 ? 'todo' : 'done']),
      await timeOf(runs, theirs, (index) => [backlog, 'task', 'edit', '50', '-s', index % 2 ? 'To Do' : 'Done']),
      factor,
    )
  }
  const listing = await timeOf(5, manyFeatures(200), () => [CLI, 'features'])
  report('List 200 features of 50 tasks from the CLI', ms(listing), within(listing, 1000))
}

/** In one process, because start-up time would flatter the ratio. */
export async function measureGrowth(): Promise<void> {
  const feature = '001-bench'
  const folders = [1000, 10_000].map((count) => folderOf(planOf(count)))
  for (const name of ['tasks.list', 'graph.next', 'lint.run', 'trace.read'] as const) {
    const times: number[] = []
    for (const folder of folders) {
      const sample = async () => {
        const session = new Session()
        await session.open(folder)
        return timed(() => callerOf(session)(name, { feature }))
      }
      times.push(await median(9, sample))
    }
    const [small = 0, large = 0] = times
    const result = `${ms(small)} to ${ms(large)}; ${(large / small).toFixed(1)}×`
    report(`\`${name}\` from 1000 to 10000 tasks`, result, { text: 'at most 12×', holds: large / small <= 12 })
  }
}
