import { type Detector, words } from '../finding'
import { excerpt } from '../text/wording'

const MARKED = /\[(?:NEEDS CLARIFICATION|需要澄清|待澄清|要確認) ?[:：] ?([^\]]+)/i
const UNDECIDED =
  /\[NEEDS CLARIFICATION\](?! markers?)|\bTB[DC]\b|\bTODO:|(?<= )\?{3}|\b[Tt]o be (?:determined|decided|confirmed|defined|agreed)\b|not yet (?:decided|known|agreed)|待定|待[确確][认認定]|尚未[确確]定/

export const openClarifications: Detector = {
  id: 'open-clarification',
  readsWording: false,
  find({ spec, statements, cite }) {
    const undecided = statements.filter(
      ({ text }) => !MARKED.test(text) && UNDECIDED.test(text.replace(/`[^`]*`/g, '')),
    )
    return spec.openQuestions
      .map(cite)
      .concat(undecided)
      .map(({ text, name, ref, line }) => {
        const asked = excerpt(MARKED.exec(text)?.[1] ?? text, UNDECIDED.exec(text)?.[0], 140)
        return {
          question: words(
            `Is the open point in ${name} (“${asked}”) decided, and the answer written into the spec?`,
            `${name} 中待澄清的问题（“${asked}”）是否已有结论并写入规格？`,
          ),
          category: 'conflicts',
          dimension: 'Clarity',
          markers: ['Ambiguity'],
          refs: [ref],
          risk: 10,
          about: text,
          aspect: `wording:${line}`,
        }
      })
  },
}
