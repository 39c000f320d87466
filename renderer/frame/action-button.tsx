import type { ComponentProps, ReactElement } from 'react';
import { Button } from '../controls/button';
import { actionNamed, runAction } from './actions';
import { shownKeys } from './keys';

interface ActionButtonProps extends Omit<ComponentProps<typeof Button>, 'children'> {
  action: string;
  /** Without it, the button shows its icon alone. */
  text?: string;
}

/** A button for an action, whose tooltip teaches its key. */
export function ActionButton({ action, text, ...rest }: ActionButtonProps): ReactElement {
  const { label, keys, repeats } = actionNamed(action) ?? {};
  const title = keys?.length ? `${label} (${shownKeys(keys[0])})` : label;
  return (
    <Button
      label={text ? undefined : label}
      title={title}
      repeats={repeats}
      onClick={() => runAction(action)}
      {...rest}
    >
      {text}
    </Button>
  );
}
