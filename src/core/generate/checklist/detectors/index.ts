import type { Detector } from '../finding'
import { unvalidatedAssumptions } from './assumptions'
import { openClarifications } from './clarifications'
import { conflictingFigures } from './conflicting-figures'
import { outsideDependencies } from './dependencies'
import { nearDuplicates } from './duplicates'
import { unansweredEdgeCases } from './edge-cases'
import { idScheme } from './id-scheme'
import { unaddressedPrinciples } from './principles'
import { missingScenarioClasses } from './scenario-classes'
import { unguardedStateChanges } from './state-changes'
import { storiesWithoutScenarios } from './stories'
import { unquantified } from './unquantified'
import { vagueTerms } from './vague-terms'

export const DETECTORS: readonly Detector[] = [
  openClarifications,
  conflictingFigures,
  idScheme,
  storiesWithoutScenarios,
  vagueTerms,
  unquantified,
  unansweredEdgeCases,
  unguardedStateChanges,
  outsideDependencies,
  unvalidatedAssumptions,
  missingScenarioClasses,
  unaddressedPrinciples,
  nearDuplicates,
]
