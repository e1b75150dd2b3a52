import './settings.css';
import type { SettingState } from '@fileferry/preferences';
import { type ReactNode, useId } from 'react';
import { hrefOf } from '../shell/route.ts';
import { Icon } from '../ui/icon.tsx';
import { List, SeekBar, Switch, Text } from './controls.tsx';

function controlFor(item: SettingState, ids: { id: string; describedBy: string }): ReactNode {
  switch (item.kind) {
    case 'switch':
    case 'checkbox':
      return <Switch {...ids} item={item} />;
    case 'list':
      return <List {...ids} item={item} />;
    case 'seek-bar':
      return <SeekBar {...ids} item={item} />;
    case 'text':
      return <Text {...ids} item={item} />;
    default:
      return null;
  }
}

/** One item of the `PreferenceScreen`. Other screens borrow single rows too. */
export function SettingRow({ item }: { item: SettingState }): ReactNode {
  const [id, describedBy] = [useId(), useId()];
  const summary = (
    <p id={describedBy} className="note">
      {item.summary}
    </p>
  );

  if (item.kind === 'screen') {
    return (
      <a className="setting row" href={hrefOf('settings', item.key)}>
        <div className="grow">
          <span className="setting-title">{item.title}</span>
          {summary}
        </div>
        <Icon name="forward" />
      </a>
    );
  }
  return (
    <div className="setting row" data-disabled={!item.enabled || undefined}>
      <div className="grow">
        <label className="setting-title" htmlFor={id}>
          {item.title}
        </label>
        {summary}
      </div>
      {controlFor(item, { id, describedBy })}
    </div>
  );
}
