import { createInterface } from 'node:readline/promises'
import { printable } from './output'

/** Asks on standard error. Ctrl+C and Ctrl+D give an empty answer. */
export async function ask(question: string): Promise<string> {
  const lines = createInterface({ input: process.stdin, output: process.stderr })
  const closed = new Promise<string>((resolve) => lines.once('close', () => resolve('')))
  try {
    return (await Promise.race([lines.question(printable(question)).catch(() => ''), closed])).trim()
  } finally {
    lines.close()
  }
}

export async function agrees(question: string): Promise<boolean> {
  return /^y(es)?$/i.test(await ask(`${question} [y/N] `))
}
