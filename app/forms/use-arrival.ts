import { useEffect, useRef } from 'react';
import { finishJump } from '../store/jump.ts';

/** A ref for the element that a jump may ask for. When `wanted`, it comes into view with its first control focused. */
export function useArrival(wanted: boolean) {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!wanted) return;
    const control = ref.current?.querySelector<HTMLElement>(
      ':is(input, select, button):not([hidden], :disabled)',
    );
    ref.current?.scrollIntoView({ block: 'center' });
    (control ?? ref.current)?.focus({ preventScroll: true });
    finishJump();
  }, [wanted]);
  return ref;
}
