import fc from 'fast-check';

// Property tests are repeatable by default; FILEFERRY_SEED explores other cases.
fc.configureGlobal({ seed: Number(process.env.FILEFERRY_SEED ?? 1) });

// Tests talk only to servers they started, never through the machine's proxy.
for (const name of Object.keys(process.env)) {
  if (/^(https?|ftp|all|no)_proxy$/i.test(name)) delete process.env[name];
}
