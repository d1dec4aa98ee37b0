export const FEATURE = 'specs/001-seed-swap'

export const SPEC = `# Feature Specification: Seed swap

## User Scenarios & Testing

### User Story 2 - Request a swap (Priority: P2)

A gardener asks another for a packet.

**Independent Test**: Request a swap and see it pending.

**Acceptance Scenarios**:

1. **Given** a listed packet, **When** a gardener requests a swap, **Then** the swap is pending.

### User Story 1 - List a packet (Priority: P1)

A gardener offers a packet of seeds in the catalogue.

**Independent Test**: List a packet and find it in the catalogue.

**Acceptance Scenarios**:

1. **Given** an empty catalogue, **When** a gardener lists a packet, **Then** the catalogue shows it.

## Requirements

### Functional Requirements

- **FR-001**: System MUST show listed packets in a catalogue sorted by harvest year.
- **FR-002**: System MUST expire a pending swap after ten days.
- **FR-003**: System MUST print postage labels as PDF.

### Key Entities

- **Packet**: Seeds of one variety.
- **Swap**: One gardener's request for a packet.

## Success Criteria

- **SC-001**: Nine in ten newcomers finish without help.
`

export const PLAN = `# Implementation Plan: Seed swap

## Technical Context

**Language/Version**: TypeScript 5
**Primary Dependencies**: Fastify

## Project Structure

\`\`\`text
db/migrations/
└── 004_packets.sql       # [NEW] packets and swaps tables
src/
├── models/
│   ├── gardener.ts       # existing
│   ├── packet.ts         # [NEW] Packet
│   └── swap.ts           # [NEW] Swap
├── services/
│   ├── catalogue.ts      # [NEW] catalogue of listed packets, by harvest year
│   └── swaps.ts          # [NEW] request a swap and expire pending ones
├── routes/
│   └── swaps.ts          # [NEW] swap endpoints
└── clock.ts              # time helpers
tests/
└── catalogue.test.ts     # [NEW]
\`\`\`
`

const CONTRACT = `openapi: 3.1.0
paths:
  /swaps:
    post:
      summary: Request a swap
`

/** A Spec Kit feature with no task list. Its FR-003 has no place in the plan. */
export function seedSwap(changes = {}, folder = FEATURE) {
  const own = { 'spec.md': SPEC, 'plan.md': PLAN, 'contracts/api.yaml': CONTRACT, ...changes }
  return Object.fromEntries(Object.entries(own).flatMap(([name, text]) => (text ? [[`${folder}/${name}`, text]] : [])))
}
