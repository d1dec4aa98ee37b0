import type { Config } from '../config'
import { attempt, type SystemGit } from './run'

/** The settings as git itself reads them, or its reason for not working in this repository. */
export async function askConfig(git: SystemGit): Promise<Config | string> {
  const [found, listed] = await Promise.all([
    attempt(git, ['rev-parse', '--git-dir'], { isInert: true }),
    attempt(git, ['config', '--list', '-z'], { isInert: true }),
  ])
  const failed = [found, listed].find(({ code }) => code !== 0)
  if (failed) return failed.stderr.replace(/\s+/g, ' ')
  const settings = listed.stdout.toString().split('\0').slice(0, -1)
  return new Map(
    settings.map((setting) => {
      const split = setting.indexOf('\n')
      return split < 0 ? [setting, 'true'] : [setting.slice(0, split), setting.slice(split + 1)]
    }),
  )
}
