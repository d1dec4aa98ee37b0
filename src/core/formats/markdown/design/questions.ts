const MARK = '(?:NEEDS CLARIFICATION|需要澄清|待澄清|要確認)'
const WITH_QUESTION = new RegExp(`\\[${MARK} ?[:：](?! ?specific question) ?([^\\]]{1,300})`, 'i')
const BARE = new RegExp(`\\[${MARK}\\]|[:：]\\** ?NEEDS CLARIFICATION`)
const ABOUT_MARKS =
  /\b(?:mark(?:ed|ers?)?|resolved?|remains?)\b|(?:\bno|\bany|\ball|无|無|所有) ?\[|标记|標記|マーカー/i

/** The question that a line leaves open: empty for a bare mark, null for none or for talk about such marks. */
export function openQuestionIn(line: string): string | null {
  const prose = line.replace(/`[^`]*`/g, '')
  return WITH_QUESTION.exec(prose)?.[1] ?? (BARE.test(prose) && !ABOUT_MARKS.test(prose) ? '' : null)
}
