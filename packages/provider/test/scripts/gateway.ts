// gateway.ts STORE ROOT: prints its address, and then each event.
import { createFileProvider, createGateway } from '@fileferry/provider/node';
import { openSharedGrants } from './open-store.ts';

const [location, dir] = process.argv.slice(2);
const gateway = createGateway({
  grants: (await openSharedGrants(location)).grants,
  providers: [createFileProvider({ authority: 'app', roots: [{ name: 'files', dir }] })],
});
gateway.onEvent((event) => console.log(JSON.stringify(event)));
console.log((await gateway.listen()).url);
