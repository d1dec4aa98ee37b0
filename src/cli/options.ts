import { InvalidArgumentError, Option } from 'commander'

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.')
  return Number(text)
}

/** For an option that may be given more than once. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return value ? [...earlier, value] : earlier
}

/** The same, where one value may also be a list with commas. */
export function commaList(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(',').map((item) => item.trim())].filter(Boolean)
}

/** Every command that writes takes this, which is also how `Context` knows that it writes. */
export const dryRunOption = () => new Option('--dry-run', 'print the diff and write nothing')

export const lineOption = () => new Option('--line <n>', 'choose among tasks that share an ID').argParser(wholeNumber)
