import type { ComponentProps, ReactNode } from 'react';
import { Icon, type IconName } from './icon.tsx';

type ButtonProps = ComponentProps<'button'> & { icon?: IconName; tone?: 'primary' | 'danger' };

/** A button with a text, and perhaps an icon. */
export function Button({ icon, tone, children, ...props }: ButtonProps): ReactNode {
  return (
    <button type="button" className="button" data-tone={tone} {...props}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

type IconButtonProps = ComponentProps<'button'> & { icon: IconName; label: string };

/** A button that is only an icon. Its label is read out, and shown as a tooltip. */
export function IconButton({ icon, label, ...props }: IconButtonProps): ReactNode {
  return (
    <button type="button" className="icon-button" aria-label={label} title={label} {...props}>
      <Icon name={icon} />
    </button>
  );
}
