// The renderer's one door to the engine, for types alone.
export type { Bridge } from '../../engine/bridge'
export type { EngineEvent, UndoState } from '../../engine/events'
export type { Call, InputOf, OperationName, Reply, ResultOf } from '../../engine/operations'
