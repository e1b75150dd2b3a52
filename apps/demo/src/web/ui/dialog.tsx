import { type FormEvent, type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { Button, IconButton } from './button.tsx';
import { Notice } from './states.tsx';
import { useAction } from './use-action.ts';

interface DialogProps {
  title: string;
  wide?: boolean;
  onClose(): void;
  children: ReactNode;
}

/** A modal that is open for as long as it is rendered. The browser traps the focus, and gives it back. */
export function Dialog({ title, wide, onClose, children }: DialogProps): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    // Else the title, so that a key meant for the page behind presses no button.
    (dialog?.querySelector<HTMLElement>('[data-autofocus]') ?? dialog?.querySelector('h2'))?.focus();
    return () => dialog?.close();
  }, []);

  return (
    <dialog
      ref={ref}
      className="dialog"
      data-wide={wide}
      aria-labelledby={titleId}
      onCancel={(event) => event.target === ref.current && onClose()}
    >
      <div className="dialog-title">
        <h2 id={titleId} className="grow" tabIndex={-1}>
          <bdi>{title}</bdi>
        </h2>
        <IconButton icon="close" label="Close" onClick={onClose} />
      </div>
      <div className="stack">{children}</div>
    </dialog>
  );
}

interface FormDialogProps extends DialogProps {
  action: string;
  tone?: 'primary' | 'danger';
  /** Gets a reader of the form's fields. If it rejects, the dialog shows why. */
  onSubmit(field: (name: string) => string): Promise<unknown>;
}

/** A dialog that asks something, and then acts. */
export function FormDialog({
  action,
  tone = 'primary',
  onSubmit,
  children,
  ...dialog
}: FormDialogProps): ReactNode {
  const { run, error } = useAction();
  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const fields = new FormData(event.currentTarget);
    run(() => onSubmit((name) => String(fields.get(name) ?? '')));
  }
  return (
    <Dialog {...dialog}>
      <form className="stack" onSubmit={submit}>
        {children}
        {error && <Notice>{error}</Notice>}
        <div className="dialog-actions cluster">
          <Button onClick={dialog.onClose}>Cancel</Button>
          <Button type="submit" tone={tone}>
            {action}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
