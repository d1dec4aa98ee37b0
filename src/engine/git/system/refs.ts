import { attempt, failure, runLine, type SystemGit } from './run'

/** Exit code 1 is how these commands say "none". */
async function optional(git: SystemGit, args: string[]): Promise<string | null> {
  const outcome = await attempt(git, args)
  if (outcome.code !== 0 && outcome.code !== 1) throw failure(args, outcome)
  return outcome.stdout.toString().trim() || null
}

export function head(git: SystemGit): Promise<string | null> {
  return optional(git, ['rev-parse', '--quiet', '--verify', 'HEAD'])
}

export async function branch(git: SystemGit): Promise<string | null> {
  return (await optional(git, ['symbolic-ref', '--quiet', 'HEAD']))?.replace(/^refs\/heads\//, '') ?? null
}

export async function refs(git: SystemGit, folder: string): Promise<Map<string, string>> {
  const listed = await runLine(git, ['for-each-ref', '--format=%(refname) %(objectname) %(*objectname)', `${folder}/`])
  const rows = listed ? listed.split('\n').map((row) => row.split(' ')) : []
  return new Map(rows.map(([name = '', oid = '', peeled]) => [name.slice(folder.length + 1), peeled || oid]))
}
