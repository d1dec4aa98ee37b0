import { createHash } from 'node:crypto'
import { type BigIntStats, readFileSync, statSync } from 'node:fs'
import { UserError } from '../../../core/model/errors'
import type { Entry } from '../backend'
import { gitPath } from '../lock'
import { toByteName } from './tree'

// isomorphic-git rewrites the index in place, once for each file, and skips extensions without saying so. Here the
// entries of other files keep their bytes.

export interface IndexEntry extends Entry {
  path: string
  isConflicted: boolean
  /** Marked assume-unchanged or skip-worktree. */
  isUnwatched: boolean
  /** Written so close to the index that its timestamps prove nothing. */
  isRacy: boolean
  /** The path's bytes, one to a character. */
  order: string
  record: Buffer
}

interface IndexFile {
  entries: IndexEntry[]
  /** Completes "…because ". With one, the entries are incomplete. */
  obstacle: string | null
}

const FIELD = { ctime: 0, mtime: 8, ino: 20, mode: 24, uid: 28, gid: 32, size: 36, oid: 40, flags: 60, name: 62 }
const FLAG = { assumeValid: 0x8000, extended: 0x4000, stage: 0x3000, skipWorktree: 0x4000 }
/** Caches that git builds again when they are missing. */
const DISPOSABLE_EXTENSIONS = new Set(['TREE', 'REUC', 'UNTR', 'FSMN', 'EOIE', 'IEOT'])
const EXTENSION_NAMES: Record<string, string> = { link: 'its index is split', sdir: 'its index is sparse' }
const BILLION = 1_000_000_000n

const checksum = (bytes: Buffer) => createHash('sha1').update(bytes).digest()
const padded = (length: number) => (length + 8) & ~7

function parseEntry(bytes: Buffer, start: number, writtenAt: number): IndexEntry {
  const flags = bytes.readUInt16BE(start + FIELD.flags)
  const moreFlags = flags & FLAG.extended ? bytes.readUInt16BE(start + FIELD.name) : 0
  const nameStart = start + FIELD.name + (flags & FLAG.extended ? 2 : 0)
  const nameEnd = bytes.indexOf(0, nameStart)
  return {
    path: bytes.toString('utf8', nameStart, nameEnd),
    mode: bytes.readUInt32BE(start + FIELD.mode).toString(8),
    oid: bytes.toString('hex', start + FIELD.oid, start + FIELD.flags),
    isConflicted: Boolean(flags & FLAG.stage),
    isUnwatched: Boolean(flags & FLAG.assumeValid || moreFlags & FLAG.skipWorktree),
    isRacy: bytes.readUInt32BE(start + FIELD.mtime) >= writtenAt,
    order: bytes.toString('latin1', nameStart, nameEnd),
    record: bytes.subarray(start, start + padded(nameEnd - start)),
  }
}

export function readIndex(gitDir: string): IndexFile {
  const path = gitPath(gitDir, 'index')
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isFile()) return { entries: [], obstacle: null }
  const bytes = readFileSync(path)
  const end = bytes.length - 20
  if (end < 12 || bytes.toString('latin1', 0, 4) !== 'DIRC') throw new UserError('invalid', `${path} is damaged.`)
  const version = bytes.readUInt32BE(4)
  if (version !== 2 && version !== 3) return { entries: [], obstacle: `its index has version ${version}` }
  if (!checksum(bytes.subarray(0, end)).equals(bytes.subarray(end))) {
    return { entries: [], obstacle: 'its index has no valid checksum' }
  }
  const entries: IndexEntry[] = []
  let position = 12
  for (let left = bytes.readUInt32BE(8); left > 0; left--) {
    const entry = parseEntry(bytes, position, Math.floor(stats.mtimeMs / 1000))
    entries.push(entry)
    position += entry.record.length
  }
  for (; position < end; position += 8 + bytes.readUInt32BE(position + 4)) {
    const name = bytes.toString('latin1', position, position + 4)
    if (DISPOSABLE_EXTENSIONS.has(name)) continue
    return { entries, obstacle: EXTENSION_NAMES[name] ?? `its index has the extension "${name}"` }
  }
  return { entries, obstacle: null }
}

function statFields({ ctimeNs, mtimeNs, ino, uid, gid, size }: BigIntStats): [offset: number, value: number][] {
  const low = (value: bigint) => Number(BigInt.asUintN(32, value))
  return [
    [FIELD.ctime, low(ctimeNs / BILLION)],
    [FIELD.ctime + 4, low(ctimeNs % BILLION)],
    [FIELD.mtime, low(mtimeNs / BILLION)],
    [FIELD.mtime + 4, low(mtimeNs % BILLION)],
    [FIELD.ino, low(ino)],
    [FIELD.uid, low(uid)],
    [FIELD.gid, low(gid)],
    [FIELD.size, low(size)],
  ]
}

/** Whether the file is known to hold the entry's content, without reading it. */
export function isUntouched({ record, isRacy }: IndexEntry, stats: BigIntStats): boolean {
  const isRecorded = ([offset, value]: [number, number]) => record.readUInt32BE(offset) === value
  return !isRacy && stats.size > 0n && statFields(stats).every(isRecorded)
}

export type IndexRecord = Pick<IndexEntry, 'order' | 'record'>

/** Without `stats`, git compares the file's content the next time that it looks. */
export function newRecord(path: string, { mode, oid }: Entry, stats?: BigIntStats): IndexRecord {
  const order = toByteName(path)
  const record = Buffer.alloc(padded(FIELD.name + order.length))
  for (const [offset, value] of stats ? statFields(stats) : []) record.writeUInt32BE(value, offset)
  record.writeUInt32BE(Number.parseInt(mode, 8), FIELD.mode)
  record.write(oid, FIELD.oid, 'hex')
  record.writeUInt16BE(Math.min(order.length, 0xfff), FIELD.flags)
  record.write(order, FIELD.name, 'latin1')
  return { order, record }
}

/** With its size cleared, git compares the file's content whatever the timestamps say. */
export function smudged({ order, record }: IndexRecord): IndexRecord {
  return { order, record: Buffer.from(record).fill(0, FIELD.size, FIELD.size + 4) }
}

export function serializeIndex(entries: readonly IndexRecord[]): Buffer {
  const records = entries.toSorted((a, b) => (a.order < b.order ? -1 : 1)).map(({ record }) => record)
  const header = Buffer.alloc(12, 'DIRC')
  header.writeUInt32BE(records.some((record) => record.readUInt16BE(FIELD.flags) & FLAG.extended) ? 3 : 2, 4)
  header.writeUInt32BE(records.length, 8)
  const body = Buffer.concat([header, ...records])
  return Buffer.concat([body, checksum(body)])
}
