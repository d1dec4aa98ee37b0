const REFERENCE =
  /(?<![\w-])((?:[A-Z]{1,6}-){0,2}[A-Z]{1,6}-?)(\d{1,5})((?:\.\d+)*[a-z]?)(?:(?: ?(?:\.{2,3}|[–—~…]) ?\1?| ?- ?\1| (?:through|to) \1)(\d{1,5})|((?:(?:\/|, ?(?=0\d))\d{1,5}[a-z]?)+))?(?!\w)/g

const LONGEST_RANGE = 200

/** Everything in a text that is shaped like an ID, with `FR-001..FR-003`, `FR-001/002` and `FR-001, 002` spelled out. Without `ranges`, a range gives only its ends. */
export function referencesIn(text: string, { ranges = true } = {}): string[] {
  return [...text.matchAll(REFERENCE)].flatMap(([, prefix = '', digits = '', suffix = '', last, more = '']) => {
    const length = Number(last ?? digits) - Number(digits)
    if (last && !ranges) return [prefix + digits + suffix, prefix + last]
    const rest =
      length > 0 && length <= LONGEST_RANGE
        ? Array.from({ length }, (_, index) => String(Number(digits) + index + 1).padStart(digits.length, '0'))
        : more.split(/\/|, ?/).slice(1)
    return [digits + suffix, ...rest].map((number) => prefix + number)
  })
}
