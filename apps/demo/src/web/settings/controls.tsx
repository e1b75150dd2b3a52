import type { SettingState } from '@fileferry/preferences';
import type { ReactNode } from 'react';
import { useDraft } from './use-draft.ts';

interface ControlProps<Kind extends SettingState['kind']> {
  id: string;
  describedBy?: string;
  item: SettingState & { kind: Kind };
}

const INPUT_TYPES: Record<string, string> = {
  textUri: 'url',
  textPassword: 'password',
  numberPassword: 'password',
};

function Fault({ error }: { error: string | undefined }): ReactNode {
  return (
    error && (
      <span className="setting-fault note bad" role="alert">
        {error}
      </span>
    )
  );
}

/** A `SwitchPreference` or a `CheckBoxPreference`. */
export function Switch({ id, describedBy, item }: ControlProps<'switch' | 'checkbox'>): ReactNode {
  const { value, error, save } = useDraft(item.key, item.value);
  return (
    <>
      <input
        id={id}
        className="switch"
        type="checkbox"
        role="switch"
        aria-checked={value}
        aria-describedby={describedBy}
        checked={value}
        disabled={!item.enabled}
        onChange={(event) => save(event.target.checked)}
      />
      <Fault error={error} />
    </>
  );
}

/** A `ListPreference`. */
export function List({ id, describedBy, item }: ControlProps<'list'>): ReactNode {
  const { value, error, save } = useDraft(item.key, item.value ?? '');
  return (
    <>
      <select
        id={id}
        aria-describedby={describedBy}
        value={value}
        disabled={!item.enabled}
        onChange={(event) => save(event.target.value)}
      >
        {item.choices.map((choice) => (
          <option key={choice.value} value={choice.value}>
            {choice.label}
          </option>
        ))}
      </select>
      <Fault error={error} />
    </>
  );
}

/** A `SeekBarPreference`. It is stored when the drag or the key press ends. */
export function SeekBar({ id, describedBy, item }: ControlProps<'seek-bar'>): ReactNode {
  const { value, error, edit, save } = useDraft(item.key, item.value);

  // React's `onChange` fires at every step, and the browser's own `change` only at the end.
  function saveAtEnd(input: HTMLInputElement | null): void {
    if (input) input.onchange = () => save(input.valueAsNumber);
  }

  return (
    <>
      <span className="seek-bar">
        <input
          id={id}
          ref={saveAtEnd}
          type="range"
          aria-describedby={describedBy}
          min={item.min}
          max={item.max}
          step={item.step}
          value={value}
          disabled={!item.enabled}
          onChange={(event) => edit(event.target.valueAsNumber)}
        />
        {item.showValue && <span aria-hidden="true">{value.toLocaleString('en')}</span>}
      </span>
      <Fault error={error} />
    </>
  );
}

/** An `EditTextPreference`. It is stored on Enter, and on leaving the field. */
export function Text({ id, describedBy, item }: ControlProps<'text'>): ReactNode {
  const { value, error, edit, save } = useDraft(item.key, item.value);
  const commit = (): void => save(value.trim());
  return (
    <>
      <input
        id={id}
        className="setting-text"
        type={INPUT_TYPES[item.inputType ?? '']}
        autoComplete="off"
        spellCheck={false}
        placeholder="Not set"
        aria-describedby={describedBy}
        aria-invalid={error !== undefined}
        value={value}
        disabled={!item.enabled}
        onChange={(event) => edit(event.target.value)}
        onBlur={commit}
        onKeyDown={(event) => event.key === 'Enter' && commit()}
      />
      <Fault error={error} />
    </>
  );
}
