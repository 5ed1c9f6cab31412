import { useEffect, useEffectEvent } from "react";

const isTyping = (target: EventTarget | null) =>
  target instanceof HTMLElement &&
  target.matches("textarea, select, input:not([type=checkbox], [type=radio], [type=file])");

/** A single key, which also works with Alt while the operator is typing in a field. */
export function useShortcut(key: string, action: () => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    // A held key must not silence one alarm after another, unread.
    if (event.repeat || event.ctrlKey || event.metaKey) return;
    const pressed = event.altKey
      ? event.code === `Key${key.toUpperCase()}`
      : event.key?.toLowerCase() === key && !isTyping(event.target);
    if (pressed) {
      event.preventDefault();
      action();
    }
  });
  useEffect(() => {
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
}
