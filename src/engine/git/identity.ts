import { readFileSync } from 'node:fs'
import { UserError } from '../../core/model/errors'
import type { Identity } from './backend'
import type { Config } from './config'
import type { Repository } from './locate'
import { gitPath, withLock } from './lock'

/** Git drops these too: they would end the name or the address early. */
const tidy = (text = '') => text.replace(/[<>\p{Cc}]/gu, '').trim()

/** As the environment or the settings give it. Unlike git, this never makes one up from the machine's name. */
export function identityOf(config: Config, role: 'author' | 'committer'): Identity | null {
  const setting = (field: string) =>
    process.env[`GIT_${role}_${field}`.toUpperCase()] || config.get(`${role}.${field}`) || config.get(`user.${field}`)
  const name = tidy(setting('name'))
  const email = tidy(setting('email') || process.env.EMAIL)
  return name && email ? { name, email } : null
}

/** `given` is the author, and the committer too where none is set. */
export function signersOf(config: Config, given?: Identity): { author: Identity; committer: Identity } {
  const author = given ?? identityOf(config, 'author')
  if (author) return { author, committer: identityOf(config, 'committer') ?? author }
  throw new UserError('refused', 'Git has no identity here: no name and email to commit under. Nothing was changed.', {
    items: ['Set user.name and user.email with git config, or pass --author "Name <email>".'],
  })
}

/** Adds the identity to the repository's own settings. */
export function rememberIdentity({ commonDir }: Repository, { name, email }: Identity): Promise<void> {
  const quoted = (value: string) => `"${value.replace(/["\\]/g, '\\$&')}"`
  const path = gitPath(commonDir, 'config')
  return withLock(path, (lock) => {
    const old = readFileSync(path)
    const section = `[user]\n\tname = ${quoted(name)}\n\temail = ${quoted(email)}\n`
    lock.write(Buffer.concat([old, Buffer.from(old.at(-1) === 0x0a ? section : `\n${section}`)]))
    lock.commit()
  })
}
