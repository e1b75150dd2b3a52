import { type FormEvent, type ReactNode, useState } from 'react';
import { useHub } from '../hub/state.ts';
import { call, target } from '../hub/target.ts';
import { Button } from '../ui/button.tsx';
import { Notice } from '../ui/states.tsx';
import { useAction } from '../ui/use-action.ts';
import { Harbour } from './harbour.tsx';

/** The top of the first screen. With `offerSample` it comes filled in, so that one click shows what it does. */
export function DownloadForm({ offerSample }: { offerSample: boolean }): ReactNode {
  const samples = useHub('samples');
  const [typed, setTyped] = useState<string>();
  const [unpack, setUnpack] = useState(false);
  const { run, error } = useAction();
  const url = typed ?? (offerSample ? samples[0]?.url : undefined) ?? '';

  function submit(event: FormEvent): void {
    event.preventDefault();
    run(async () => {
      await call('downloads.add', { url, unpack });
      setTyped((now) => (now === typed ? '' : now));
      // Left on, it would fail the next file that is no archive.
      if (unpack) setUnpack(false);
    }, url);
  }

  return (
    <form className="hero" onSubmit={submit}>
      <Harbour />
      <h1>
        Get a file. Share it. <em>Take it back.</em>
      </h1>
      <div className="hero-field">
        <input
          aria-label="Address of the file"
          placeholder="Paste the address of a file"
          inputMode="url"
          spellCheck={false}
          required
          value={url}
          onChange={(event) => setTyped(event.target.value)}
          onFocus={(event) => event.target.select()}
        />
        <Button type="submit" icon="download">
          Download
        </Button>
      </div>
      <label className="hero-option cluster">
        <input type="checkbox" checked={unpack} onChange={(event) => setUnpack(event.target.checked)} />
        {target.downloads.unpackLabel}
      </label>
      {samples.length > 0 && (
        <div className="hero-samples cluster">
          Or try a sample:
          {samples.map(({ label, ...sample }) => (
            <button
              key={label}
              type="button"
              onClick={() => run(() => call('downloads.add', sample), sample.url)}
            >
              {label}
            </button>
          ))}
        </div>
      )}
      {error && <Notice>{error}</Notice>}
    </form>
  );
}
