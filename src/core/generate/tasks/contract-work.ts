import type { Contract } from '../../model/plan'
import { termsOf } from '../../text/terms'
import { isCapability, stemOf } from './kinds'
import { Matcher } from './matcher'
import { say } from './phrases'
import { shortened } from './text'
import { type Brief, newWork, unique, type Work } from './work'

const ENDPOINT = /^[A-Z]+ (\/.*)/
const PREFIX = /^(?:api|v\d+|xrpc|rest|admin)$/i
const NAMED_IN_TITLE = 12

/** The fixed parts of an endpoint's path, after `/api/v1`. */
function segmentsOf({ name }: Contract): string[] {
  const segments = (ENDPOINT.exec(name)?.[1] ?? '').split('/').filter((part) => /^\w/.test(part))
  return segments.filter((part, index) => !PREFIX.test(part) || index === segments.length - 1)
}

/** The route file named for the endpoint's resource, or else the only one that there is. */
function handlerOf(contract: Contract, works: readonly Work[]): Work | undefined {
  const routes = works.filter(({ kind }) => kind === 'route')
  const servers = works.filter(({ kind, name }) => kind === 'entry' && /serv|rout|api|app/i.test(name))
  const path = ENDPOINT.exec(contract.name)?.[1] ?? ''
  const naming = (list: readonly Work[], textOf: (work: Work) => string) =>
    segmentsOf(contract)
      .map((segment) =>
        list.find((work) => [...termsOf(segment).keys()].some((term) => termsOf(textOf(work)).has(term))),
      )
      .find(Boolean)
  const isGeneral = ({ name }: Work) =>
    /^(?:\w+ )?(?:api|routes?|router|handlers?|endpoints|controllers?|views)$/i.test(name)
  return (
    [...routes, ...servers].find(({ said }) => said.some((text) => text.includes(path))) ??
    naming(routes, ({ name }) => name) ??
    naming([...routes, ...servers], ({ said, files }) => [...said, ...files].join(' ')) ??
    routes.find(isGeneral) ??
    (routes.length === 0 ? servers[0] : servers.find(({ name }) => /server$/i.test(name)))
  )
}

/** The file that a contract other than an endpoint describes. */
function subjectOf(contract: Contract, matcher: Matcher): Work | undefined {
  const [byName] = matcher.search(`${contract.name} ${stemOf(contract.file)}`)
  if (byName && byName.score >= 0.35) return byName.work
  return matcher
    .search(contract.text)
    .find(({ work }) => /[a-z][A-Z]|[_-]/.test(work.name) && contract.text.includes(work.name))?.work
}

/** Ties each contract to the file that serves it, and returns work for each route group and contract with none. */
export function contractWork(works: readonly Work[], { plan, phrases }: Brief): Work[] {
  const code = works.filter(({ kind, change, files }) => isCapability(kind) && change !== 'delete' && files.length > 0)
  const matcher = new Matcher(
    code,
    plan.contracts.map(({ name }) => name),
  )
  const unplaced = new Map<string, Work>()
  for (const contract of plan.contracts) {
    const isEndpoint = ENDPOINT.test(contract.name)
    const name = isEndpoint ? (segmentsOf(contract)[0] ?? '/') : shortened(contract.name)
    const key = `contract:${isEndpoint ? name : contract.file}`
    const found = isEndpoint ? handlerOf(contract, code) : subjectOf(contract, matcher)
    const work =
      found ??
      unplaced.get(key) ??
      newWork({
        key,
        title: say(isEndpoint ? phrases.routes : phrases.contract, name),
        kind: isEndpoint ? 'route' : 'service',
        name,
        source: contract,
        gap: `The plan names no file for ${isEndpoint ? `the routes under /${name}` : `the contract “${name}”`}.`,
      })
    if (!found) unplaced.set(key, work)
    work.context.push(contract.text)
    work.said.push(isEndpoint ? segmentsOf(contract).join(' ') : name)
    work.refs = unique([...work.refs, ...(/(?:^|\/)(contracts\/[^\s()]+)$/.exec(contract.file)?.slice(1) ?? [])])
    if (isEndpoint) work.acceptance.push(`\`${contract.name}\` behaves as its contract says`)
    const shown = isEndpoint ? contract.name : name
    if (work.covers.length < NAMED_IN_TITLE && !work.title.includes(shown)) work.covers.push(shown)
  }
  return [...unplaced.values()]
}
