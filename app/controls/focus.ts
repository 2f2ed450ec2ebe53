/** As a menu or popover closes, the focus goes back to its trigger, unless a choice in it has put it elsewhere. */
export function keepFocusIfTaken(event: Event): void {
  if (document.activeElement !== document.body) event.preventDefault();
}
