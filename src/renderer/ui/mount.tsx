import { type ComponentType, type ReactNode, Suspense, useDeferredValue } from 'react'

interface Props<Own> {
  component: ComponentType<Own>
  props: Own
  fallback?: ReactNode
}

/**
 * Shows a component that may be lazy, as soon as its code is there. React holds a `Suspense` fallback for 300 ms once
 * it has shown, which a deferred first render avoids.
 */
export function Mount<Own extends object>({ component: Component, props, fallback }: Props<Own>) {
  const isLoaded = useDeferredValue(true, typeof Component === 'function')
  return <Suspense fallback={fallback}>{isLoaded ? <Component {...props} /> : fallback}</Suspense>
}
