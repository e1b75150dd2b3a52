import './shell.css';
import { type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import { useConnection } from '../hub/state.ts';
import { useSetting } from '../hub/use-setting.ts';
import { OfferPrompt } from '../nearby/offer-prompt.tsx';
import { Empty, Loading, Notice } from '../ui/states.tsx';
import { Toasts } from '../ui/toasts.tsx';
import { useRoute } from './route.ts';
import { SECTIONS } from './sections.ts';
import { Sidebar } from './sidebar.tsx';

function Shell({ isLost }: { isLost: boolean }): ReactNode {
  const route = useRoute();
  const section = SECTIONS.find(({ id }) => id === route.section) ?? SECTIONS[0];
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
      <Sidebar current={section} />
      <main ref={main} tabIndex={-1}>
        {isLost && <Notice>The hub is not answering. This page will carry on when it is back.</Notice>}
        <section.Screen />
      </main>
      <OfferPrompt />
      <Toasts />
    </div>
  );
}

/** The whole page. */
export function App(): ReactNode {
  const connection = useConnection();
  if (connection === 'live' || connection === 'lost') return <Shell isLost={connection === 'lost'} />;
  return (
    <main className="splash">
      {connection === 'connecting' ? (
        <Loading>Coming aboard…</Loading>
      ) : (
        <Empty icon="alert" title="The hub is not answering">
          Run <code>npm start</code>, and this page will carry on.
        </Empty>
      )}
    </main>
  );
}
