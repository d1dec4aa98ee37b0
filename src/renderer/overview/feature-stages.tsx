import type { Feature } from '../../core/model/feature'
import { useOperation } from '../store'
import { NextStep, Stages } from './stages'

export default function FeatureStages({ feature }: { feature: Feature }) {
  const { data } = useOperation('overview.feature', { feature: feature.path })
  if (!data) return null
  return (
    <>
      <Stages stages={data.stages} />
      <NextStep summary={data} />
    </>
  )
}
