// Renders a preference with React, and prints each text that the page shows.
import { execFileSync } from 'node:child_process';
import { openPreferences } from '@fileferry/preferences/node';
import { usePreference } from '@fileferry/preferences/react';
import { Window } from 'happy-dom';
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';

const window = new Window();
Object.assign(globalThis, { window, IS_REACT_ACT_ENVIRONMENT: true });
const prefs = await openPreferences('page.xml', {
  schema: { keys: { recent: { type: 'json', default: ['a'] } } },
});
let renders = 0;

function Recent() {
  const [recent, setRecent] = usePreference(prefs, 'recent');
  renders++;
  return createElement(
    'button',
    { type: 'button', onClick: () => setRecent((before) => [...before, 'b']) },
    recent.join(),
  );
}

const shown = [renderToString(createElement(Recent))];
const page = window.document.body.appendChild(window.document.createElement('div'));
const root = createRoot(page);
for (const step of [
  () => root.render(createElement(Recent)),
  () => page.firstChild.click(),
  () => prefs.set('other', 1),
  () => {
    execFileSync(process.execPath, [process.argv[2], 'prefs', 'page.xml', 'set', 'recent', '["c"]']);
    return prefs.reload();
  },
]) {
  await act(async () => step());
  shown.push(page.textContent);
}
console.log(JSON.stringify({ shown, renders }));
process.exit(0);
