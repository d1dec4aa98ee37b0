import type { RevertClass, Task } from '../model/task'
import { isConfiguration, isMigration } from './file-kinds'

const WARNINGS = {
  MIGRATION: 'This takes back a migration. Run its down migration first: afterwards its file is gone or changed.',
  CONFIG: 'This takes back configuration. Restart or redeploy whatever reads it.',
}

/** The task's own class, else the gravest that its files and finished dependents suggest. */
export function revertClassOf(task: Task | null, files: readonly string[], hasDependents: boolean): RevertClass {
  if (task?.revert) return task.revert.class
  if (files.some(isMigration)) return 'MIGRATION'
  if (hasDependents) return 'COUPLED'
  return files.some(isConfiguration) ? 'CONFIG' : 'SAFE'
}

/** Files speak for themselves whatever the class, so that a COUPLED migration still warns. */
export function revertWarnings(tasks: readonly Task[], files: readonly string[]): string[] {
  const stated = new Set(tasks.map((task) => task.revert?.class))
  return [
    stated.has('MIGRATION') || files.some(isMigration) ? [WARNINGS.MIGRATION] : [],
    stated.has('CONFIG') || files.some(isConfiguration) ? [WARNINGS.CONFIG] : [],
  ].flat()
}
