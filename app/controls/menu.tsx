import { Check, type LucideIcon } from 'lucide-react';
import { DropdownMenu as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { keepFocusIfTaken } from './focus.ts';
import type { Option } from './select.tsx';
import './overlay.css';

interface MenuProps {
  /** A `Button` or `IconButton`. */
  trigger: ReactElement;
  align?: 'start' | 'end';
  children: ReactNode;
}

export function Menu({ trigger, align = 'end', children }: MenuProps) {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          className="menu"
          align={align}
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={keepFocusIfTaken}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface MenuItemProps {
  onSelect: () => void;
  icon?: LucideIcon;
  /** A second, quieter line. */
  hint?: string;
  disabled?: boolean;
  children: ReactNode;
}

export function MenuItem({ icon: Icon, hint, children, ...rest }: MenuItemProps) {
  return (
    <Radix.Item className="menu-item" {...rest}>
      {Icon && <Icon aria-hidden />}
      <span>
        {children}
        {hint && <span className="menu-hint">{hint}</span>}
      </span>
    </Radix.Item>
  );
}

export const MenuHeading = ({ children }: { children: ReactNode }) => (
  <Radix.Label className="menu-heading">{children}</Radix.Label>
);

export const MenuSeparator = () => <Radix.Separator className="menu-separator" />;

export function MenuChoice<Value extends string>(props: {
  label: string;
  value: Value;
  options: readonly Option<Value>[];
  onChange: (value: Value) => void;
}) {
  return (
    <Radix.RadioGroup
      aria-label={props.label}
      value={props.value}
      onValueChange={(next) => props.onChange(next as Value)}
    >
      <MenuHeading>{props.label}</MenuHeading>
      {props.options.map(({ value, label }) => (
        <Radix.RadioItem key={value} value={value} className="menu-item">
          <Check aria-hidden visibility={value === props.value ? undefined : 'hidden'} />
          {label}
        </Radix.RadioItem>
      ))}
    </Radix.RadioGroup>
  );
}
