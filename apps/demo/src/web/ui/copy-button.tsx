import { type ReactNode, useEffect, useState } from 'react';
import { Button } from './button.tsx';
import { attempt } from './toasts.tsx';

const CONFIRM_MS = 2000;

/** Many Android WebViews refuse the clipboard API, but still obey the older command. */
async function writeToClipboard(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch (refusal) {
    const supply = (event: ClipboardEvent): void => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', supply);
    const isCopied = document.execCommand('copy');
    document.removeEventListener('copy', supply);
    if (!isCopied) throw refusal;
  }
}

/** Copies a text, and says so for a moment. */
export function CopyButton({ text, label }: { text: string; label: string }): ReactNode {
  const [isCopied, setCopied] = useState(false);
  useEffect(() => {
    if (!isCopied) return;
    const timer = setTimeout(setCopied, CONFIRM_MS, false);
    return () => clearTimeout(timer);
  }, [isCopied]);

  const copy = (): void => attempt(writeToClipboard(text).then(() => setCopied(true)));
  return (
    <Button icon={isCopied ? 'check' : 'copy'} onClick={copy} aria-live="polite">
      {isCopied ? 'Copied' : label}
    </Button>
  );
}
