import { appendFileSync, existsSync, mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { listRefs } from 'isomorphic-git'
import { UserError } from '../../../core/model/errors'
import type { Identity } from '../backend'
import { isOn } from '../config'
import { headMoved } from '../errors'
import { gitPath, withLock } from '../lock'
import { isRefName } from '../ref-name'
import { readSmallFile } from '../small-file'
import { access, readStored, type Store } from './store'

const NO_COMMIT = '0'.repeat(40)

const pathOf = (store: Store, name: string) =>
  gitPath(/^(logs\/)?HEAD$/.test(name) ? store.gitDir : store.commonDir, name)

function packedRefs(store: Store): Map<string, string> {
  const rows = readSmallFile(pathOf(store, 'packed-refs')).matchAll(/^([0-9a-f]{40}) (.+)$/gm)
  return new Map([...rows].map(([, oid = '', name = '']) => [name, oid]))
}

/** Null for a ref that does not exist. One that is damaged is refused, so that it is never taken for unborn. */
function readRef(store: Store, name: string, packed?: Map<string, string>): string | null {
  const path = pathOf(store, name)
  const loose = readSmallFile(path).trim()
  if (/^[0-9a-f]{40}$/.test(loose)) return loose
  if (existsSync(path)) throw new UserError('invalid', `${path} does not name a commit. Nothing was changed.`)
  return (packed ?? packedRefs(store)).get(name) ?? null
}

/** The ref that a commit moves: the current branch, or HEAD itself when it is detached. */
export function headRef(store: Store): string {
  const target = /^ref: (refs\/.+)/.exec(readSmallFile(pathOf(store, 'HEAD')))?.[1]?.trim()
  return target && isRefName(target) ? target : 'HEAD'
}

export function head(store: Store): string | null {
  return readRef(store, headRef(store))
}

export async function refs(store: Store, folder: string): Promise<Map<string, string>> {
  const packed = packedRefs(store)
  const found = new Map<string, string>()
  for (const name of (await listRefs({ ...access(store), filepath: folder })).filter(isRefName)) {
    const ref = `${folder}/${name}`
    const oid = readSmallFile(pathOf(store, ref)).startsWith('ref:') ? null : readRef(store, ref, packed)
    if (!oid) continue
    const { type, bytes } = await readStored(store, oid)
    found.set(name, type === 'tag' ? bytes.toString('latin1', 'object '.length, 'object '.length + 40) : oid)
  }
  return found
}

interface Move {
  from: string | null
  to: string
  who: Identity | null
  reason: string
}

/** Both logs are located before either is written, since locating may refuse. */
function reflogsOf(store: Store, ref: string): [own: string, head: string] {
  return [pathOf(store, `logs/${ref}`), pathOf(store, 'logs/HEAD')]
}

function appendReflog(store: Store, path: string, { from, to, who, reason }: Move): void {
  if (!isOn(store.config.get('core.logallrefupdates'), true) && !existsSync(path)) return
  const offset = -new Date().getTimezoneOffset()
  const digits = String(Math.floor(Math.abs(offset) / 60) * 100 + (Math.abs(offset) % 60)).padStart(4, '0')
  const when = `${Math.floor(Date.now() / 1000)} ${offset < 0 ? '-' : '+'}${digits}`
  mkdirSync(dirname(path), { recursive: true })
  appendFileSync(path, `${from ?? NO_COMMIT} ${to} ${who?.name ?? ''} <${who?.email ?? ''}> ${when}\t${reason}\n`)
}

/** Moves `ref` only if HEAD still names it and it is still where it was. */
export function advanceHead(store: Store, ref: string, move: Move): Promise<void> {
  return withLock(pathOf(store, ref), (lock) => {
    if (headRef(store) !== ref || readRef(store, ref) !== move.from) throw headMoved()
    lock.write(`${move.to}\n`)
    for (const log of new Set(reflogsOf(store, ref))) appendReflog(store, log, move)
    lock.commit()
  })
}

export function createRef(store: Store, ref: string, commit: string): Promise<void> {
  return withLock(pathOf(store, ref), (lock) => {
    if (readRef(store, ref)) throw new UserError('refused', `${ref} exists already.`)
    lock.write(`${commit}\n`)
    lock.commit()
  })
}

export function createBranch(store: Store, name: string, who: Identity | null): Promise<void> {
  const ref = `refs/heads/${name}`
  return withLock(pathOf(store, 'HEAD'), async (lock) => {
    const commit = head(store)
    lock.write(`ref: ${ref}\n`)
    if (commit) {
      const left = headRef(store).replace(/^refs\/heads\/|^HEAD$/, '') || commit
      const [ownLog, headLog] = reflogsOf(store, ref)
      await createRef(store, ref, commit)
      appendReflog(store, ownLog, { from: null, to: commit, who, reason: 'branch: Created from HEAD' })
      appendReflog(store, headLog, {
        from: commit,
        to: commit,
        who,
        reason: `checkout: moving from ${left} to ${name}`,
      })
    }
    lock.commit()
  })
}
