import { useRef, useState, type InputHTMLAttributes, type KeyboardEvent, type ReactElement } from 'react';
import { useLeaveBeforePress } from './typing';

interface TextFieldProps extends Omit<InputHTMLAttributes<HTMLInputElement>, 'onChange'> {
  label: string;
  value: string;
  /** On Enter or on leaving the field, so that a name is one edit. */
  onChange(value: string): void;
}

export function TextField({ label, value, onChange, className = '', ...rest }: TextFieldProps): ReactElement {
  const [typed, setTyped] = useState<string>();
  const input = useRef<HTMLInputElement>(null);
  useLeaveBeforePress(input, typed !== undefined);
  function commit(): void {
    if (typed !== undefined && typed !== value) onChange(typed);
    setTyped(undefined);
  }
  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key === 'Enter') event.currentTarget.blur();
    else if (event.key === 'Escape' && typed !== undefined) setTyped(undefined);
    else return;
    event.preventDefault();
  }
  return (
    <input
      ref={input}
      className={`field ${className}`}
      aria-label={label}
      spellCheck={false}
      value={typed ?? value}
      onChange={({ target }) => setTyped(target.value)}
      onBlur={commit}
      onKeyDown={onKeyDown}
      {...rest}
    />
  );
}
