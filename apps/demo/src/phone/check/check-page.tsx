import { type ReactNode, useEffect } from 'react';
import { hrefOf, useRoute } from '../../web/shell/route.ts';
import { Button } from '../../web/ui/button.tsx';
import { Icon } from '../../web/ui/icon.tsx';
import { Page } from '../../web/ui/page.tsx';
import { Segments } from '../../web/ui/segments.tsx';
import { Empty } from '../../web/ui/states.tsx';
import { attempt } from '../../web/ui/toasts.tsx';
import { useLive, usePhone } from '../ui/context.ts';
import type { ContractResult, Verdict } from './report.ts';

const VERDICTS = [
  { value: 'works', label: 'Works' },
  { value: 'fails', label: 'Fails' },
  { value: 'skipped', label: 'Skip' },
];

function ContractRow({ name, total, passed, failures }: ContractResult): ReactNode {
  const hasFailed = failures.length > 0;
  return (
    <li aria-label={name}>
      <div className="row">
        <span className="emblem" data-status={hasFailed ? 'failed' : undefined}>
          <Icon name={hasFailed ? 'alert' : passed === total ? 'check' : 'spinner'} />
        </span>
        <div className="grow">
          <h3>{name}</h3>
          <p className={hasFailed ? 'note bad' : 'note'}>
            {passed} of {total} passed{hasFailed && `, ${failures.length} failed`}
          </p>
        </div>
      </div>
      {failures.map(({ title, problem }) => (
        <p key={title} className="check-failures note">
          <strong>{title}:</strong> {problem}
        </p>
      ))}
    </li>
  );
}

/** Runs the contracts on this device, and then asks a person what only a person can see. */
export function CheckPage(): ReactNode {
  const { check } = usePhone();
  const { contracts, checklist, isRunning } = useLive(check);
  const { at } = useRoute();

  // The address that `adb` opens. It is replaced, so that a reload does not start again.
  useEffect(() => {
    if (at !== 'start') return;
    location.replace(hrefOf('check'));
    attempt(check.run());
  }, [at, check]);

  return (
    <Page
      title="Self-check"
      lead="The project's own tests, on this phone. It needs no network, and leaves your files alone."
      actions={
        <div className="button-grid">
          <Button icon="play" tone="primary" disabled={isRunning} onClick={() => attempt(check.run())}>
            {isRunning ? 'Running…' : 'Run'}
          </Button>
          <Button icon="send" disabled={isRunning} onClick={() => attempt(check.share())}>
            Share report
          </Button>
        </div>
      }
    >
      <section className="stack">
        <h2>1. Contracts</h2>
        {contracts.length === 0 ? (
          <div className="card">
            <Empty icon="phone" title={isRunning ? 'Starting…' : 'Not run yet'}>
              Storage, files and downloads take about a minute. Keep the app open.
            </Empty>
          </div>
        ) : (
          <ul className="card divided" aria-label="Contracts">
            {contracts.map((result) => (
              <ContractRow key={result.name} {...result} />
            ))}
          </ul>
        )}
      </section>
      <section className="stack">
        <h2>2. What only you can see</h2>
        <p className="note">
          Try each on the other screens, and skip what needs an app of your own. Your answers stay when the
          app is closed.
        </p>
        <ol className="card divided" aria-label="Checklist">
          {checklist.map(({ step, verdict }) => (
            <li key={step} className="check-step stack">
              <p>{step}</p>
              <Segments
                label={step}
                options={VERDICTS}
                value={verdict}
                onChange={(chosen) => attempt(check.judge(step, chosen as Verdict))}
              />
            </li>
          ))}
        </ol>
      </section>
    </Page>
  );
}
