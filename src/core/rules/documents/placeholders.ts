const PLACEHOLDERS = [
  /\[(?:FEATURE(?: NAME)?|PROJECT NAME|DATE|[A-Z]+(?:_[A-Z\d]+)*_(?:NAME|DESCRIPTION|CONTENT|RULES|DATE|VERSION))\](?![(:])/,
  /\[###-feature(?:-name)?\]|\$ARGUMENTS|\bTXXX\b|\{(?:FEATURE_NAME|TASK-ID|SEQ|XXX)\}/,
  /\[(?:Entity ?\d|Service|Title|Brief Title|Brief description[^\]]{0,80}|Describe [^\]]{1,120}|e\.g\.,? [^\]]{1,200})\](?!\()/,
  /\[(?:endpoint(?:\/feature)?|user journey|language|framework|initial state|expected outcome|specific capability[^\]]{0,80}|boundary condition|error scenario|Measurable metric[^\]]{0,120}|How to verify[^\]]{0,80})\](?![(/.])/,
  /\[location\]\/\[file\]|\[(?:entity\d|service)\]\.py|test_\[name\]/,
]

/** The first piece of a template's sample text in a line. */
export function placeholderIn(line: string): string | null {
  // Code that only quotes a placeholder, as a task about templates does, is not one.
  const prose = line.replace(/`[^`]*`/g, (code) => (/\[(?:###|location|entity\d)/.test(code) ? code : ''))
  for (const pattern of PLACEHOLDERS) {
    const found = pattern.exec(prose)?.[0]
    if (found) return found
  }
  return null
}
