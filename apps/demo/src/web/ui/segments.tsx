import type { ReactNode } from 'react';

interface SegmentsProps {
  label: string;
  options: readonly { value: string; label: string }[];
  value: string | undefined;
  onChange(value: string): void;
}

/** A row of buttons of which one is pressed. */
export function Segments({ label, options, value, onChange }: SegmentsProps): ReactNode {
  return (
    <fieldset className="segments" aria-label={label}>
      {options.map((option) => (
        <button
          key={option.value}
          type="button"
          aria-pressed={option.value === value}
          onClick={() => onChange(option.value)}
        >
          {option.label}
        </button>
      ))}
    </fieldset>
  );
}
