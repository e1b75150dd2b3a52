import './shell.css';
import { type ComponentType, type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import { useSetting } from '../hub/use-setting.ts';
import { Icon, type IconName } from '../ui/icon.tsx';
import { Toasts } from '../ui/toasts.tsx';
import { hrefOf, useRoute } from './route.ts';

/** One of the app's screens. */
export interface Section {
  id: string;
  label: string;
  icon: IconName;
  Screen: ComponentType;
}

interface ShellProps {
  /** In the order of the navigation. The app opens on the first. */
  sections: readonly [Section, ...Section[]];
  /** The numbers on the navigation, by section. */
  counts: Record<string, number>;
  /** What stands after the navigation. */
  status?: ReactNode;
  /** What stands above every screen. */
  children?: ReactNode;
}

/** The name, the navigation and the current screen. On a phone the navigation is a bar at the bottom. */
export function Shell({ sections, counts, status, children }: ShellProps): ReactNode {
  const route = useRoute();
  const section = sections.find(({ id }) => id === route.section) ?? sections[0];
  const theme = useSetting('theme', 'list').value;
  const main = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme ?? 'system';
  }, [theme]);

  // As after loading a page: a new title, the top of it, and the next Tab goes into it.
  useEffect(() => {
    document.title = `${section.label} · fileferry`;
    scrollTo(0, 0);
    main.current?.focus({ preventScroll: true });
  }, [section]);

  return (
    <div className="shell">
      <header className="sidebar">
        <p className="brand">
          <img src="/logo.svg" alt="" />
          fileferry
        </p>
        <nav aria-label="Sections">
          {sections.map(({ id, label, icon }) => (
            <a key={id} href={hrefOf(id)} aria-current={id === section.id ? 'page' : undefined}>
              <Icon name={icon} />
              {label}
              {!!counts[id] && <span className="count">{counts[id]}</span>}
            </a>
          ))}
        </nav>
        {status}
      </header>
      <main ref={main} tabIndex={-1}>
        {children}
        <section.Screen />
      </main>
      <Toasts />
    </div>
  );
}
