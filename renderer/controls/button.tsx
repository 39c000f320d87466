import type { LucideIcon } from 'lucide-react';
import type { ButtonHTMLAttributes, ReactElement } from 'react';

interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  icon?: LucideIcon;
  /** The name of a button that shows only its icon. It is its tooltip too, unless there is a `title`. */
  label?: string;
  look?: 'primary' | 'quiet' | 'danger';
  /** Makes it a toggle. */
  pressed?: boolean;
  /** It is meant to be clicked in quick succession. Any other button but a toggle takes a double-click as one click. */
  repeats?: boolean;
}

export function Button(props: ButtonProps): ReactElement {
  const { icon: Icon, label, look, pressed, repeats = pressed !== undefined, className, children, ...rest } = props;
  const classes = ['button', look, Icon && !children && 'icon', className].filter(Boolean).join(' ');
  return (
    <button
      type="button"
      className={classes}
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      {...rest}
      onClick={(click) => (repeats || click.detail < 2) && rest.onClick?.(click)}
    >
      {Icon && <Icon size={14} aria-hidden />}
      {children}
    </button>
  );
}
