import './link-choices.css';
import { type ReactNode, useCallback, useState } from 'react';
import type { Input } from '../../core/commands.ts';
import { call } from '../hub/target.ts';
import { useLoaded } from '../ui/use-loaded.ts';

type Choices = Pick<Input<'links.create'>, 'password' | 'page' | 'createFolders' | 'exclude'>;

const MAX_NAMED = 5;

/** The options that `LinkChoices` put into a form. A field that is not shown reads as empty. */
export function readChoices(field: (name: string) => string): Choices {
  const isOn = (name: string): boolean => field(name) !== '';
  const patterns = field('patterns')
    .split(',')
    .map((pattern) => pattern.trim());
  return {
    password: field('password') || undefined,
    page: isOn('page'),
    createFolders: isOn('createFolders'),
    exclude: { hidden: isOn('hidden'), gitignore: isOn('gitignore'), patterns: patterns.filter(Boolean) },
  };
}

function Choice(props: {
  name: string;
  label: string;
  isOn?: boolean;
  onChange?(isOn: boolean): void;
}): ReactNode {
  const { name, label, isOn, onChange } = props;
  return (
    <label className="link-choice">
      <input
        type="checkbox"
        name={name}
        defaultChecked={isOn}
        onChange={({ target }) => onChange?.(target.checked)}
      />
      {label}
    </label>
  );
}

function HiddenWarning({ uri }: { uri: string }): ReactNode {
  const { data = [] } = useLoaded(useCallback(() => call('files.list', { uri }), [uri]));
  const names = data.map(({ displayName }) => displayName).filter((name) => name.startsWith('.'));
  const examples = names.length > 0 ? `, such as ${names.slice(0, MAX_NAMED).join(', ')}` : '';
  return (
    <p className="note" role="status">
      Visitors will get hidden files too{examples}.
    </p>
  );
}

function Exclusions({ uri }: { uri: string }): ReactNode {
  const [hidesHidden, setHidesHidden] = useState(true);
  return (
    <>
      <Choice name="hidden" label="Leave out hidden files" isOn onChange={setHidesHidden} />
      {!hidesHidden && <HiddenWarning uri={uri} />}
      <Choice name="gitignore" label="Leave out what Git ignores" />
      <label className="field">
        Also leave out
        <input name="patterns" placeholder="*.log, drafts/" autoCapitalize="none" spellCheck={false} />
      </label>
    </>
  );
}

/** The fields for a link's password, page and exclusions, as far as they apply to it. */
export function LinkChoices(props: { uri: string; isFolder: boolean; access: 'read' | 'write' }): ReactNode {
  const { uri, isFolder, access } = props;
  return (
    <>
      <label className="field">
        Password
        <input name="password" type="password" placeholder="None" autoComplete="new-password" />
      </label>
      {access === 'read' && <Choice name="page" label="Show a page with previews" />}
      {access === 'read' && isFolder && <Exclusions uri={uri} />}
      {access === 'write' && isFolder && <Choice name="createFolders" label="Take whole folders" isOn />}
    </>
  );
}
