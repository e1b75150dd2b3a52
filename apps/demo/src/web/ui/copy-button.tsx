import { type ReactNode, useEffect, useState } from 'react';
import { Button } from './button.tsx';
import { attempt } from './toasts.tsx';

const CONFIRM_MS = 2000;

/** Copies a text, and says so for a moment. */
export function CopyButton({ text, label }: { text: string; label: string }): ReactNode {
  const [isCopied, setCopied] = useState(false);
  useEffect(() => {
    if (!isCopied) return;
    const timer = setTimeout(setCopied, CONFIRM_MS, false);
    return () => clearTimeout(timer);
  }, [isCopied]);

  const copy = (): void => attempt(navigator.clipboard.writeText(text).then(() => setCopied(true)));
  return (
    <Button icon={isCopied ? 'check' : 'copy'} onClick={copy} aria-live="polite">
      {isCopied ? 'Copied' : label}
    </Button>
  );
}
