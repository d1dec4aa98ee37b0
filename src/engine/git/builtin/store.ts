import { createHash } from 'node:crypto'
import { promises } from 'node:fs'
import { relative } from 'node:path'
import { readObject, writeObject } from 'isomorphic-git'
import writeFileAtomic from 'write-file-atomic'
import type { LoggedCommit } from '../../../core/commits/model'
import { UserError } from '../../../core/model/errors'
import type { Config } from '../config'
import type { Repository } from '../locate'
import { gitPath } from '../lock'

export interface StoredCommit extends LoggedCommit {
  tree: string
}

/** Objects never change, so what was read of them serves every later call. */
export interface ObjectCache {
  packs: object
  commits: Map<string, StoredCommit>
}

/** What the verbs of this back end work on. */
export interface Store extends Repository {
  config: Config
  cache: ObjectCache
}

/** The arguments that every call of isomorphic-git takes. */
export function access({ commonDir, cache }: Store) {
  const inside = (path: string) => gitPath(commonDir, relative(commonDir, path))
  const guarded = {
    ...promises,
    readFile: async (path: string, options?: BufferEncoding) => promises.readFile(inside(path), options),
    mkdir: async (path: string) => promises.mkdir(inside(path), { recursive: true }),
    // isomorphic-git writes objects in place, where a crash or a reader would meet half of one.
    writeFile: async (path: string, bytes: Uint8Array) =>
      writeFileAtomic(inside(path), Buffer.from(bytes), { mode: 0o444 }),
  }
  return { fs: { promises: guarded }, gitdir: commonDir, cache: cache.packs }
}

export async function readStored(store: Store, oid: string): Promise<{ type: string; bytes: Buffer }> {
  const found = await readObject({ ...access(store), oid, format: 'content' }).catch((error: Error) => {
    throw new UserError('failed', `The git object ${oid} cannot be read: ${error.message}`)
  })
  return { type: found.type, bytes: Buffer.from(found.object as Uint8Array) }
}

export function writeStored(store: Store, type: 'blob' | 'tree', object: Buffer): Promise<string> {
  return writeObject({ ...access(store), type, object, format: 'content' })
}

export function blobId(bytes: Buffer): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex')
}
