import type { ReactNode } from 'react';
import { Icon, type IconName } from './icon.tsx';

/** What stands where there is nothing yet. */
export function Empty({
  icon,
  title,
  children,
}: {
  icon: IconName;
  title: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="empty">
      <span className="emblem">
        <Icon name={icon} />
      </span>
      <strong>{title}</strong>
      {children && <p>{children}</p>}
    </div>
  );
}

/** What stands where something is on its way. */
export function Loading({ children }: { children: string }): ReactNode {
  return (
    <p className="loading" role="status">
      <Icon name="spinner" />
      {children}
    </p>
  );
}

/** Something that went wrong or, as a `warning`, that should be known. */
export function Notice({ warning, children }: { warning?: boolean; children: ReactNode }): ReactNode {
  return (
    <div className="notice" data-warning={warning} role={warning ? 'status' : 'alert'}>
      <Icon name="alert" />
      <div className="grow">{children}</div>
    </div>
  );
}
