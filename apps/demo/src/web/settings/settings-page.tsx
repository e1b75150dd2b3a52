import type { SettingState } from '@fileferry/preferences';
import type { ReactNode } from 'react';
import { useHub } from '../hub/state.ts';
import { findSetting } from '../hub/use-setting.ts';
import { hrefOf, useRoute } from '../shell/route.ts';
import { Icon } from '../ui/icon.tsx';
import { Page } from '../ui/page.tsx';
import { SettingRow } from './setting-row.tsx';

/** The items that stand alone in one card, followed by each category under its title. */
function Group({ items }: { items: SettingState[] }): ReactNode {
  const rows = items.filter(({ kind }) => kind !== 'category');
  return (
    <>
      {rows.length > 0 && (
        <div className="card divided">
          {rows.map((item) => (
            <SettingRow key={item.key ?? item.title} item={item} />
          ))}
        </div>
      )}
      {items.map(
        (item) =>
          item.kind === 'category' && (
            <section key={item.title} className="stack">
              <h2>{item.title}</h2>
              <Group items={item.items} />
            </section>
          ),
      )}
    </>
  );
}

/** Renders `res/xml/preferences.xml`, or one of its sub-screens. Nothing here knows any one setting. */
export function SettingsPage(): ReactNode {
  const top = useHub('settings');
  const { at } = useRoute();
  const found = at === undefined ? undefined : findSetting(top.items, at);
  const screen = found?.kind === 'screen' ? found : top;
  return (
    <Page
      title={screen.title ?? 'Settings'}
      lead="Changes take effect as you make them."
      actions={
        screen !== top && (
          <a className="button" href={hrefOf('settings')}>
            <Icon name="back" />
            All settings
          </a>
        )
      }
    >
      <Group items={screen.items} />
    </Page>
  );
}
