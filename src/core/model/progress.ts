import type { Task } from './task'

export interface Progress {
  total: number
  done: number
  skipped: number
}

export function progressOf(tasks: readonly Pick<Task, 'status'>[]): Progress {
  const count = (status: Task['status']) => tasks.filter((task) => task.status === status).length
  return { total: tasks.length, done: count('done'), skipped: count('skipped') }
}
