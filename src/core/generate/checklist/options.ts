export const DOMAINS = ['requirements', 'ux', 'api', 'security', 'performance', 'accessibility', 'data'] as const
export type Domain = (typeof DOMAINS)[number]

export const DEPTHS = ['lightweight', 'standard', 'comprehensive'] as const
export type Depth = (typeof DEPTHS)[number]

export const AUDIENCES = ['author', 'reviewer', 'qa', 'release'] as const
export type Audience = (typeof AUDIENCES)[number]

export const LANGUAGES = ['en', 'zh'] as const
export type Language = (typeof LANGUAGES)[number]

export const SCENARIO_CLASSES = ['primary', 'alternate', 'exception', 'recovery', 'non-functional'] as const
export type ScenarioClass = (typeof SCENARIO_CLASSES)[number]

/** What a person asks for. Whatever is absent is asked about, or takes its default. */
export interface Request {
  /** One of `DOMAINS`, or the person's own words. */
  domain: string
  depth?: Depth
  audience?: Audience
  lang?: Language
  /** IDs of focus areas. */
  focus?: string[]
  mustHave?: string[]
  /** Scenario classes that the feature leaves out on purpose. */
  exclude?: ScenarioClass[]
}
