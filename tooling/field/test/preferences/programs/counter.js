// A zustand store that counts its launches, and ends without closing anything.
import { toStateStorage } from '@fileferry/preferences';
import { openPreferences } from '@fileferry/preferences/node';
import { createJSONStorage, persist } from 'zustand/middleware';
import { createStore } from 'zustand/vanilla';

const prefs = await openPreferences('state.xml');
const storage = createJSONStorage(() => toStateStorage(prefs));
const store = createStore(persist(() => ({ launches: [] }), { name: 'app', storage }));
console.log(JSON.stringify(store.getState().launches));
store.setState(({ launches }) => ({ launches: [...launches, process.argv[2]] }));
if (process.argv[2] === 'clear') store.persist.clearStorage();
process.exit(0);
