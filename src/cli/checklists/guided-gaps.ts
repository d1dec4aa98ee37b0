import { reportOf } from '../../core/model/errors'
import { ask } from '../ask'
import type { Context } from '../context'
import { errorText, warn } from '../output'
import { type Gap, gapText } from './text'

type Choice = { option: number } | { text: string } | 'skip' | 'quit'

async function choose({ options }: Gap): Promise<Choice> {
  const numbers = options.length > 1 ? `1-${options.length}, ` : options.length ? '1, ' : ''
  for (;;) {
    const answer = (await ask(`Choose ${numbers}c for your own text, s to skip, or Enter to stop: `)).toLowerCase()
    if (answer === '' || answer === 'q') return 'quit'
    if (answer === 's') return 'skip'
    if (options[Number(answer) - 1]) return { option: Number(answer) }
    const text = answer === 'c' && (await ask('Requirement: '))
    if (text) return { text }
  }
}

/** Goes through the gaps one by one on a terminal. Each accepted text is written at once. */
export async function guideThroughGaps(context: Context, feature: string, gaps: Gap[]): Promise<void> {
  const { dryRun } = context.options
  let resolved = 0
  for (const [index, gap] of gaps.entries()) {
    warn(`\nGap ${index + 1} of ${gaps.length}: ${gapText(gap)}`)
    const choice = await choose(gap)
    if (choice === 'quit') break
    if (choice === 'skip') continue
    try {
      const result = await context.call('checklists.resolveGap', {
        feature,
        file: gap.file,
        item: gap.key,
        seen: gap.text,
        dryRun,
        ...choice,
      })
      context.printChange(result, addedText(result.requirement))
      resolved++
    } catch (error) {
      warn(errorText(reportOf(error)))
      process.exitCode = 1
    }
  }
  context.print({}, () => `\n${resolved} resolved, ${gaps.length - resolved} skipped.`)
}

export function addedText({ id, file, line }: { id: string; file: string; line: number }): string {
  return `Added ${id || 'a requirement'} at ${file}:${line} and passed the item.`
}
