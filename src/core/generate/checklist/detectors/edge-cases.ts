import { isYamlPath } from '../../../text/paths'
import { type Detector, type Finding, words } from '../finding'
import { refsOf, type Statement } from '../subject'
import { inGroupsOf } from '../text/groups'
import { indexByTerm, shareIn, termsOf } from '../text/terms'
import { anyOf, excerpt, FAILURE } from '../text/wording'

const LEFT_OPEN =
  /^(?:it is )?(?:unclear|undecided|open question|not sure)\b|\b(?:unclear|undecided|unspecified|not yet known)\W{0,3}$|不清楚|未定义|待讨论/i
const ENDS_ASKING =
  /[?？][)）"”*\s]{0,5}$|^(?:what (?:happens|occurs|if|should|does|is)|how (?:does|do|should|is|are|will|to))\b[^?:→—\n]*$/i
const SERIOUS = anyOf(
  'los[est]+|corrupt\\w*|delet\\w+|concurrent\\w*|simultaneous\\w*|same time|unauthori[sz]ed|expire\\w*|pay\\w*|duplicate\\w*|twice|conflict\\w*',
  '[丢遺]失|[损損][坏壞]|[删刪]除|[并並][发發]|同[时時]|[权權]限|[过過]期|支付|重[复複]|[冲衝]突',
)
/** More minor edge cases than this are asked about together, this many to an item. */
const MINOR_GROUP = 5

function findingFor(cases: Statement[], risk: number): Finding {
  const quoted = cases.map(({ text }) => `“${excerpt(text, '', cases.length > 1 ? 110 : 160)}”`)
  return {
    question: words(
      `Does the spec answer the edge case${cases.length > 1 ? 's' : ''} ${quoted.join(', ')} with a requirement?`,
      `规格是否用需求回答了边缘情况${quoted.join('、')}？`,
    ),
    category: 'edgeCases',
    dimension: 'Edge Case',
    markers: ['Gap'],
    refs: refsOf(cases),
    risk,
    about: cases.map(({ text }) => text).join('\n'),
  }
}

export const unansweredEdgeCases: Detector = {
  id: 'open-edge-case',
  readsWording: false,
  find({ edgeCases, requirements, scenarios, specLines, spec }) {
    // In YAML the outcome has a field of its own, which is the passage's second line.
    const isBare = ({ text, line, endLine }: Statement) =>
      isYamlPath(spec.file) && endLine > line && !text.includes('\n')
    const clarified = specLines
      .filter((line) => /(?:→|->)\s*\**A\b/.test(line))
      .map((line) => ({ terms: termsOf(line) }))
    const relatedTo = indexByTerm([...requirements, ...scenarios, ...clarified])
    const open = edgeCases
      .filter((one) => ENDS_ASKING.test(one.text) || LEFT_OPEN.test(one.text) || isBare(one))
      .filter(({ text }) => !/\[[^\]]*(?:boundary condition|error scenario)\]/.test(text))
      .filter(({ terms }) => !relatedTo(terms).some((answer) => shareIn(terms, answer.terms) >= 0.7))
    const isSerious = ({ text }: Statement) => FAILURE.test(text) || SERIOUS.test(text)
    const minor = open.filter((edgeCase) => !isSerious(edgeCase))
    const groups = inGroupsOf(minor.length > MINOR_GROUP ? MINOR_GROUP : 1, minor)
    return open
      .filter(isSerious)
      .map((edgeCase) => findingFor([edgeCase], 7))
      .concat(groups.map((group) => findingFor(group, 5)))
  },
}
