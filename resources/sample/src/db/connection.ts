import { readdirSync, readFileSync } from 'node:fs'
import { DatabaseSync } from 'node:sqlite'

export function openDatabase(path: string) {
  const database = new DatabaseSync(path)
  for (const name of readdirSync('db/migrations').sort()) database.exec(readFileSync(`db/migrations/${name}`, 'utf8'))
  return database
}
