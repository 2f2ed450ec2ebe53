import { Popover } from 'radix-ui';
import { useEffect, useId, useLayoutEffect, useRef, useState, type KeyboardEvent } from 'react';
import type { Choice, Choices } from '../sheets/sheet.ts';
import type { Editing } from './use-grid.ts';

interface CellEditorProps {
  label: string;
  start: Editing;
  choices?: Choices;
  /** `text` is undefined when the edit is given up, and `key` when the focus went elsewhere. */
  onEnd(text: string | undefined, key?: { key: string; shiftKey: boolean }): void;
}

const MOST_LISTED = 50;

const namesOf = ({ value, label = '' }: Choice) => [value.toLowerCase(), label.toLowerCase()];

/** The choices that hold the text, with the closest first. */
function matching(options: readonly Choice[], text: string): Choice[] {
  const typed = text.trim().toLowerCase();
  const rank = (option: Choice) =>
    namesOf(option).includes(typed) ? 0 : namesOf(option).some((name) => name.startsWith(typed)) ? 1 : 2;
  const found = options.filter((option) => namesOf(option).some((name) => name.includes(typed)));
  return typed === '' ? found : found.sort((a, b) => rank(a) - rank(b));
}

export function CellEditor({ label, start, choices, onEnd }: CellEditorProps) {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const ended = useRef(false);
  const [text, setText] = useState(start.text);
  const [moved, setMoved] = useState<number>();

  const isFiltered = start.typed || text !== start.text;
  const listed = matching(choices?.options ?? [], isFiltered ? text : '').slice(0, MOST_LISTED);
  const completes = isFiltered && choices?.closed && listed.length > 0 && text.trim() !== '';
  const isMeant = (option: Choice) =>
    namesOf(option).some((name) => name.startsWith(text.trim().toLowerCase()));
  const marked = moved ?? listed.findIndex((option) => (completes ? isMeant(option) : option.value === text));
  const chosen = listed[marked]?.value ?? text;

  useLayoutEffect(() => {
    input.current?.focus({ preventScroll: true });
    if (choices?.closed && !start.typed) input.current?.select();
  }, [choices?.closed, start.typed]);
  useEffect(() => {
    document.getElementById(`${id}-${marked}`)?.scrollIntoView({ block: 'nearest' });
  }, [id, marked]);
  useEffect(() => {
    // A dialog around the table hears Escape first, and closes unless it is spoken for.
    const claim = (event: globalThis.KeyboardEvent) => event.key === 'Escape' && event.preventDefault();
    // A tab that is pressed takes the table away before the focus moves, which would lose the text.
    const leave = ({ target }: PointerEvent) => {
      if (!(target instanceof Element && target.closest('.cell-editor, .cell-choices')))
        input.current?.blur();
    };
    const stop = new AbortController();
    addEventListener('keydown', claim, { capture: true, signal: stop.signal });
    addEventListener('pointerdown', leave, { capture: true, signal: stop.signal });
    return () => stop.abort();
  }, []);

  const end: typeof onEnd = (...outcome) => {
    if (ended.current) return;
    ended.current = true;
    onEnd(...outcome);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const { key, shiftKey } = event;
    if (event.nativeEvent.isComposing) return;
    const step = key === 'ArrowDown' ? 1 : key === 'ArrowUp' ? -1 : 0;
    if (step !== 0 && listed.length > 0) {
      setMoved((Math.max(marked, step > 0 ? -1 : 0) + step + listed.length) % listed.length);
    } else if (key === 'Enter' || key === 'Tab' || step !== 0 || (start.typed && key.startsWith('Arrow'))) {
      end(chosen, { key, shiftKey });
    } else if (key === 'Escape') end(undefined, { key, shiftKey });
    else return;
    event.preventDefault();
  };

  const isOpen = listed.length > 0;
  const combobox = choices && {
    role: 'combobox',
    'aria-expanded': isOpen,
    'aria-controls': isOpen ? id : undefined,
    'aria-activedescendant': marked >= 0 ? `${id}-${marked}` : undefined,
  };
  return (
    <Popover.Root open={isOpen}>
      <Popover.Anchor asChild>
        <input
          ref={input}
          className="cell-editor"
          aria-label={label}
          autoComplete="off"
          spellCheck={false}
          {...combobox}
          value={text}
          onChange={(event) => {
            setText(event.target.value);
            setMoved(undefined);
          }}
          onKeyDown={onKeyDown}
          // Switching windows to look something up leaves the edit open.
          onBlur={() => document.activeElement !== input.current && end(chosen)}
        />
      </Popover.Anchor>
      <Popover.Portal>
        <Popover.Content
          id={id}
          role="listbox"
          aria-label={label}
          className="menu cell-choices"
          align="start"
          sideOffset={2}
          collisionPadding={8}
          onOpenAutoFocus={(event) => event.preventDefault()}
          onCloseAutoFocus={(event) => event.preventDefault()}
          onMouseDown={(event) => event.preventDefault()}
          onWheel={(event) => event.stopPropagation()}
        >
          {listed.map(({ value, label = value, hint }, i) => (
            <div
              key={value}
              id={`${id}-${i}`}
              role="option"
              className="menu-item"
              aria-selected={i === marked}
              onClick={() => end(value, { key: '', shiftKey: false })}
            >
              {label}
              {hint && <span className="menu-hint">{hint}</span>}
            </div>
          ))}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
