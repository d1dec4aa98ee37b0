import type * as z from 'zod'
import { type ErrorReport, reportOf, UserError } from '../../core/model/errors'
import type { Session } from '../session'
import type { Operation } from './define'

/** The one table of operations. Each export of a group's module is one, named `group.export`; groups load on use. */
const GROUPS = {
  app: () => import('./app'),
  features: () => import('./features'),
  tasks: () => import('./tasks'),
  graph: () => import('./graph'),
  lint: () => import('./lint'),
  trace: () => import('./trace'),
  artifacts: () => import('./artifacts'),
  git: () => import('./git'),
  generate: () => import('./generate'),
  checklists: () => import('./checklists'),
  documents: () => import('./documents'),
  project: () => import('./project'),
  overview: () => import('./overview'),
  share: () => import('./share'),
  agents: () => import('./agents'),
}

type Groups = { [G in keyof typeof GROUPS]: Awaited<ReturnType<(typeof GROUPS)[G]>> }

export type OperationName = { [G in keyof Groups]: `${G}.${keyof Groups[G] & string}` }[keyof Groups]

type OperationOf<Name> = Name extends `${infer G extends keyof Groups}.${infer Key}`
  ? Extract<Groups[G][Key & keyof Groups[G]], Operation>
  : never

export type InputOf<Name extends OperationName> = z.input<OperationOf<Name>['input']>
export type ResultOf<Name extends OperationName> = Awaited<ReturnType<OperationOf<Name>['run']>>

export type Call = <Name extends OperationName>(name: Name, input: InputOf<Name>) => Promise<ResultOf<Name>>

/** How a result or an error travels over IPC and HTTP. */
export type Reply = { result: unknown } | { error: ErrorReport }

export async function loadOperation(name: string): Promise<Operation> {
  const [group = '', key = ''] = name.split('.')
  const operations: Record<string, Operation> = Object.hasOwn(GROUPS, group)
    ? await GROUPS[group as keyof Groups]()
    : {}
  const found = Object.hasOwn(operations, key) ? operations[key] : undefined
  if (!found?.run) throw new UserError('usage', `There is no operation "${name}".`)
  return found
}

export async function runOperation(session: Session, name: string, input: unknown): Promise<unknown> {
  const found = await loadOperation(name)
  const parsed = found.input.safeParse(input)
  if (parsed.success) return found.run(session, parsed.data)
  const causes = parsed.error.issues.map((issue) => [issue.path.join('.'), issue.message].filter(Boolean).join(': '))
  throw new UserError('usage', causes.join('; '))
}

export function callerOf(session: Session): Call {
  return (name, input) => runOperation(session, name, input) as never
}

/** For callers in another process, whose name and input are untrusted. */
export async function answer(session: Session, name: unknown, input: unknown): Promise<Reply> {
  try {
    return { result: await runOperation(session, String(name), input) }
  } catch (error) {
    return { error: reportOf(error) }
  }
}
