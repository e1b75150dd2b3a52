import type { ReactNode } from 'react';

interface PageProps {
  title: string;
  lead: string;
  actions?: ReactNode;
  children: ReactNode;
}

/** A section of the app, under its heading. */
export function Page({ title, lead, actions, children }: PageProps): ReactNode {
  return (
    <>
      <header className="page-head">
        <div>
          <h1>{title}</h1>
          <p>{lead}</p>
        </div>
        {actions && <div className="cluster">{actions}</div>}
      </header>
      {children}
    </>
  );
}
