import { expect, test } from 'vitest'
import { coalesce } from '../../src/renderer/store/coalesce'

test('calls made during a run share one later run, also after a failure', async () => {
  const runs = []
  const run = coalesce(() => new Promise((resolve, reject) => runs.push({ resolve, reject })))
  const first = run()
  await expect.poll(() => runs.length).toBe(1)
  const later = [run(), run(), run()]
  runs[0].reject(new Error('no'))
  await expect(first).rejects.toThrow('no')
  await expect.poll(() => runs.length).toBe(2)
  runs[1].resolve()
  await Promise.all(later)
  expect(runs).toHaveLength(2)
})
