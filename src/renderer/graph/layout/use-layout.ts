import { useEffect, useMemo, useState } from 'react'
import type { Layout } from './arrange'
import type { LayoutRequest } from './request'

const startWorker = () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })

/** Started with the view's code, so that it loads while the diagram is being worked out. */
let idle: Worker | null = startWorker()

/** The layout for a request, and the one before it in the meantime. It runs again only if the structure changes. */
export function useLayout(request: LayoutRequest): { layout: Layout | null; isCurrent: boolean } {
  const wanted = useMemo(() => JSON.stringify(request), [request])
  const [done, setDone] = useState<{ layout: Layout; request: string } | Error | null>(null)
  useEffect(() => {
    const worker = idle ?? startWorker()
    let isBusy = true
    idle = null
    worker.onmessage = ({ data }: MessageEvent<Layout>) => {
      isBusy = false
      idle = worker
      setDone({ layout: data, request: wanted })
    }
    worker.onerror = (event) => {
      event.preventDefault()
      setDone(new Error(`The graph could not be laid out. ${event.message ?? ''}`))
    }
    worker.postMessage(wanted)
    return () => {
      if (isBusy) worker.terminate()
    }
  }, [wanted])
  if (done instanceof Error) throw done
  return { layout: done?.layout ?? null, isCurrent: done?.request === wanted }
}
