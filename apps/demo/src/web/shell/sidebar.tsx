import type { ReactNode } from 'react';
import { isOver } from '../../core/status.ts';
import { useHub } from '../hub/state.ts';
import { Icon } from '../ui/icon.tsx';
import { hrefOf } from './route.ts';
import { SECTIONS, type Section } from './sections.ts';

/** The name, the navigation, and who can reach this hub. On a phone the navigation is a bar at the bottom. */
export function Sidebar({ current }: { current: Section }): ReactNode {
  const sharing = useHub('sharing');
  const nearby = useHub('nearby');
  const counts: Record<string, number> = {
    downloads: useHub('downloads').filter(({ status }) => !isOver(status)).length,
    sharing: sharing.links.length,
    nearby: nearby.peers.length,
  };
  const isOpen = sharing.onLan || nearby.self !== undefined;

  return (
    <header className="sidebar">
      <p className="brand">
        <img src="/logo.svg" alt="" />
        fileferry
      </p>
      <nav aria-label="Sections">
        {SECTIONS.map(({ id, label, icon }) => (
          <a key={id} href={hrefOf(id)} aria-current={id === current.id ? 'page' : undefined}>
            <Icon name={icon} />
            {label}
            {!!counts[id] && <span className="count">{counts[id]}</span>}
          </a>
        ))}
      </nav>
      <p className="reach" data-open={isOpen || undefined}>
        <Icon name={isOpen ? 'nearby' : 'lock'} />
        {isOpen ? 'Open to your network' : 'This computer only'}
      </p>
    </header>
  );
}
