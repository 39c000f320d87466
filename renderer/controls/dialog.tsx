import { Fragment, useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { create } from 'zustand';
import { reportFailure } from '../studio/notices';
import { Button } from './button';

const useDialogs = create<{ key: number; element: ReactNode }[]>(() => []);
let opened = 0;

/** Shows a Dialog above any others. Resolves to what `close` is given. */
export function showDialog<Answer = void>(
  render: (close: (answer?: Answer) => void) => ReactNode,
): Promise<Answer | undefined> {
  const key = ++opened;
  return new Promise((resolve) => {
    const element = render((answer) => {
      useDialogs.setState((dialogs) => dialogs.filter((dialog) => dialog.key !== key), true);
      resolve(answer);
    });
    useDialogs.setState((dialogs) => [...dialogs, { key, element }], true);
  });
}

export function dialogIsOpen(): boolean {
  return useDialogs.getState().length > 0;
}

export function useTopDialog(): number | undefined {
  return useDialogs((dialogs) => dialogs.at(-1)?.key);
}

export function Dialogs(): ReactNode {
  return useDialogs().map(({ key, element }) => <Fragment key={key}>{element}</Fragment>);
}

interface DialogProps {
  title: string;
  /** In pixels. */
  width?: number;
  /** On Escape. */
  onClose(): void;
  /** The footer has `buttons`, then a button named `cancel` that closes the dialog, then the primary button. */
  buttons?: ReactNode;
  cancel?: string;
  /** Without `run`, it closes the dialog. A rejection is shown to the user. */
  primary?: { label: string; disabled?: boolean; run?(): unknown };
  children: ReactNode;
}

export function Dialog({ title, width = 440, onClose, buttons, cancel, primary, children }: DialogProps): ReactElement {
  const accept = async (): Promise<unknown> => (primary?.run ?? onClose)();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    element?.querySelector<HTMLElement>('[data-focus], footer .primary')?.focus();
    return () => element?.close();
  }, []);
  return (
    <dialog
      ref={dialog}
      className="dialog"
      aria-label={title}
      style={{ width }}
      onCancel={(event) => {
        event.preventDefault();
        onClose();
      }}
    >
      <h2>{title}</h2>
      <div className="column">{children}</div>
      <footer className="row">
        {buttons}
        {cancel && <Button onClick={() => onClose()}>{cancel}</Button>}
        {primary && (
          <Button look="primary" disabled={primary.disabled} onClick={() => accept().catch(reportFailure)}>
            {primary.label}
          </Button>
        )}
      </footer>
    </dialog>
  );
}

/** Resolves to the answer that was picked, or to undefined for Cancel. The last answer is the likely one. */
export function ask<const Answer extends string>(
  title: string,
  text: string,
  answers: Answer[],
): Promise<Answer | undefined> {
  return showDialog<Answer>((close) => (
    <Dialog
      title={title}
      onClose={() => close()}
      buttons={[
        <Button key="" onClick={() => close()}>
          Cancel
        </Button>,
        ...answers.map((answer) => (
          <Button key={answer} look={answer === answers.at(-1) ? 'primary' : undefined} onClick={() => close(answer)}>
            {answer}
          </Button>
        )),
      ]}
    >
      <p>{text}</p>
    </Dialog>
  ));
}
