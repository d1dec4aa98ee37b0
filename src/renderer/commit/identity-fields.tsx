import { Checkbox, Field, TextInput } from '../ui'
import styles from './commit.module.css'

export const NO_IDENTITY = { name: '', email: '', remember: true }
type Identity = typeof NO_IDENTITY

export function IdentityFields({ identity, onChange }: { identity: Identity; onChange(identity: Identity): void }) {
  return (
    <fieldset className={styles.part}>
      <legend>Git does not know who you are</legend>
      <Field label="Name">
        <TextInput
          required
          value={identity.name}
          onChange={({ target }) => onChange({ ...identity, name: target.value })}
        />
      </Field>
      <Field label="Email">
        <TextInput
          required
          inputMode="email"
          value={identity.email}
          onChange={({ target }) => onChange({ ...identity, email: target.value })}
        />
      </Field>
      <Checkbox checked={identity.remember} onChange={(remember) => onChange({ ...identity, remember })}>
        Remember for this repository
      </Checkbox>
    </fieldset>
  )
}
