import type { Android } from '@fileferry/android';
import { defineSchema } from '@fileferry/preferences';
import { createLive, type Live } from '../../core/live.ts';
import { type ContractResult, type Findings, type Verdict, writeReport } from './report.ts';

/** Findings are stored, since several steps of the checklist end the app. */
const schema = defineSchema({
  version: 1,
  keys: {
    contracts: { type: 'json', default: [] as ContractResult[] },
    verdicts: { type: 'json', default: {} as Record<string, Verdict> },
  },
});

/** Checks the device that the app runs on. */
export interface SelfCheck extends Live<Findings & { isRunning: boolean }> {
  /** Runs the contracts, unless they are running, and saves the report. */
  run(): Promise<void>;
  judge(step: string, verdict: Verdict): Promise<void>;
  share(): Promise<void>;
}

/** Opens the self-check with what it found last time. */
export async function openSelfCheck(android: Android): Promise<SelfCheck> {
  const stored = await android.openPreferences('self-check', { schema });
  const steps: string[] = JSON.parse(await android.readText({ asset: 'checklist.json' }));
  const { apiLevel } = await android.getAppInfo();
  let running: ContractResult[] | undefined;
  const live = createLive(() => ({
    device: `API ${apiLevel}, ${navigator.userAgent}`,
    isRunning: running !== undefined,
    contracts: running ?? stored.get('contracts'),
    checklist: steps.map((step) => ({ step, verdict: stored.get('verdicts')[step] })),
  }));

  /** Where `adb pull` can reach it. */
  async function saveReport(): Promise<string> {
    const { externalFiles, files } = await android.getFolders();
    const path = `${externalFiles ?? files}/self-check.txt`;
    await android.writeText(path, writeReport(live.getSnapshot()));
    return path;
  }

  return {
    ...live,
    async run() {
      if (running) return;
      running = [];
      live.changed();
      try {
        const { runContracts } = await import('./contracts.ts');
        await runContracts(android, (results) => {
          running = results;
          live.changed();
        });
        await stored.set('contracts', running);
      } finally {
        running = undefined;
        live.changed();
      }
      // The host writes this to the device's log.
      console.info(`fileferry self-check saved in ${await saveReport()}`);
    },
    async judge(step, verdict) {
      await stored.update('verdicts', (verdicts) => ({ ...verdicts, [step]: verdict }));
      live.changed();
    },
    share: async () => android.share({ files: await saveReport(), subject: 'fileferry self-check' }),
  };
}
