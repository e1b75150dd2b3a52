import { createGrants } from '@fileferry/grants';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeEachStore } from './stores.ts';

const PEOPLE = ['ann', 'bob'];
const URIS = ['content://app/a', 'content://app/a/b', 'content://app/ab'];
const modesOf = (access) => access.split('-');
const isWithin = (uri, parent) => `${uri}/`.startsWith(`${parent}/`);

/** The rules, written naively: one entry for each mode of each grant, and a scan for every question. */
class Model {
  time = 0;
  rights = [];

  holds(right) {
    return (
      (right.forNow || right.kept) && right.ends > this.time && (!right.source || this.holds(right.source))
    );
  }

  chain = (right) => (right ? [right, ...this.chain(right.source)] : []);

  /** The rights that would each allow the request. */
  allowing(who, uri, mode) {
    return this.rights.filter(
      (right) =>
        right.to === who &&
        right.mode === mode &&
        (right.prefix ? isWithin(uri, right.uri) : uri === right.uri) &&
        this.holds(right) &&
        this.chain(right).every(({ meter }) => meter.left > 0),
    );
  }

  end(matches, ...masks) {
    for (const right of this.rights.filter(matches)) for (const mask of masks) right[mask] = false;
  }
}

const who = fc.constantFrom(...PEOPLE);
const uri = fc.constantFrom(...URIS);
const access = fc.constantFrom('read', 'write', 'read-write');
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const step = (op, fields = {}, weight = 1) => ({
  weight,
  arbitrary: fc.record({ op: fc.constant(op), ...fields }),
});
const grantFields = {
  to: who,
  uri,
  access,
  prefix: fc.boolean(),
  life: fc.constantFrom('plain', 'offered', 'persisted', 'scoped'),
  expiresInMs: maybe(fc.integer({ min: 1, max: 3 })),
  maxUses: maybe(fc.integer({ min: 1, max: 2 })),
};
const steps = fc.oneof(
  step('grant', grantFields, 4),
  step('grant', { ...grantFields, from: who }, 5),
  step('use', { who, uri, access }, 3),
  step('revoke', { uri: maybe(uri), to: who, access }),
  step('revokeUri', { uri, access }),
  step('take', { who, uri }, 2),
  step('release', { who, uri, access }),
  step('closeScope'),
  step('restart'),
  step('wait'),
);

async function play(store, script) {
  const model = new Model();
  const open = () => createGrants({ store, now: () => model.time, leaseMs: 3_600_000 });
  let grants = open();
  let scope = grants.openScope();
  const picks =
    ({ to, uri, access }) =>
    (right) =>
      (!to || right.to === to) && (!uri || isWithin(right.uri, uri)) && modesOf(access).includes(right.mode);

  // Which of several rights is spent or passed on is the implementation's choice, so those steps are left out.
  const actions = {
    async grant({ life, ...request }) {
      const persistable = life !== 'plain';
      const sources = modesOf(request.access).map((mode) =>
        request.from
          ? model
              .allowing(request.from, request.uri, mode)
              .filter((held) => (held.prefix || !request.prefix) && (held.persistable || !persistable))
          : [undefined],
      );
      if (sources.some(({ length }) => length > 1)) return;
      const persist = life === 'persisted';
      const granting = (life === 'scoped' ? scope : grants).grant({ ...request, persistable, persist });
      if (sources.some(({ length }) => length === 0)) {
        return expect(granting).rejects.toMatchObject({ code: 'NOT_HELD' });
      }
      await granting;
      const meter = { left: request.maxUses ?? Number.POSITIVE_INFINITY };
      const ends = Math.min(
        model.time + (request.expiresInMs ?? Number.POSITIVE_INFINITY),
        ...sources.flatMap(([source]) => source?.ends ?? []),
      );
      for (const [index, mode] of modesOf(request.access).entries()) {
        const lifetime = { life, persistable, ends, forNow: !persist, kept: persist };
        model.rights.push({ ...request, ...lifetime, mode, meter, source: sources[index][0] });
      }
    },
    async use(request) {
      const options = modesOf(request.access).map((mode) => model.allowing(request.who, request.uri, mode));
      if (options.some(({ length }) => length > 1)) return;
      const isAllowed = options.every(({ length }) => length === 1);
      expect(await grants.use(request)).toBe(isAllowed);
      if (!isAllowed) return;
      for (const meter of new Set(
        options
          .flat()
          .flatMap(model.chain)
          .map(({ meter }) => meter),
      ))
        meter.left--;
    },
    async revoke(filter) {
      await grants.revoke(filter);
      model.end(picks(filter), 'forNow', 'kept');
    },
    revokeUri: (filter) => actions.revoke(filter),
    async take({ who, uri }) {
      const offers = model.rights.filter(
        (right) =>
          right.to === who &&
          right.uri === uri &&
          right.persistable &&
          right.meter.left > 0 &&
          model.holds(right),
      );
      expect(await grants.take({ who, uri }).catch(({ code }) => code)).toBe(
        offers.length ? undefined : 'NOT_HELD',
      );
      for (const right of offers) right.kept = true;
    },
    async release({ who, uri, access }) {
      await grants.release({ who, uri, access }).catch(({ code }) => expect(code).toBe('NOT_HELD'));
      model.end((right) => right.uri === uri && picks({ to: who, access })(right), 'kept');
    },
    async closeScope() {
      await scope.close();
      scope = grants.openScope();
      model.end(({ life }) => life === 'scoped', 'forNow');
    },
    async restart() {
      await grants.close();
      grants = open();
      scope = grants.openScope();
      model.end(() => true, 'forNow');
    },
    wait: () => model.time++,
  };

  const questions = PEOPLE.flatMap((who) =>
    URIS.flatMap((uri) => ['read', 'write'].map((access) => ({ who, uri, access }))),
  );
  try {
    for (const { op, ...fields } of script) {
      await actions[op](fields);
      expect(await Promise.all(questions.map((question) => grants.check(question)))).toEqual(
        questions.map(({ who, uri, access }) => model.allowing(who, uri, access).length > 0),
      );
    }
  } finally {
    await grants.revoke({ uri: 'content://app' });
    await grants.close();
  }
  expect(await store.find({ by: 'all' })).toEqual([]);
}

describeEachStore((openStore) => {
  test('any sequence of operations allows what the model allows', async () => {
    const store = await openStore();
    await fc.assert(
      fc.asyncProperty(fc.array(steps, { maxLength: 40, size: 'max' }), (script) => play(store, script)),
      { numRuns: 60 },
    );
  });
});
