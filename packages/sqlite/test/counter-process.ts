import { once } from 'node:events';
import { migrate } from '../src/index.ts';
import { openSqlite } from '../src/node.ts';

const [file, driver, times] = process.argv.slice(2);
await (await openSqlite(':memory:', { driver })).close();
console.log('ready');
await once(process.stdin, 'data');

const db = await openSqlite(file, { driver, synchronous: 'normal' });
await migrate(db, 'counter', [['CREATE TABLE counter (n INTEGER)', 'INSERT INTO counter VALUES (0)']]);
for (let turn = 0; turn < Number(times); turn++) {
  await db.transaction(async (tx) => {
    const { n } = await tx.get('SELECT n FROM counter');
    await tx.run('UPDATE counter SET n = ?', [n + 1]);
  });
}
await db.close();
