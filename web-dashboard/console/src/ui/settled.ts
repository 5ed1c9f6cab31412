import { useEffect, useState } from "react";

/** Longer than a double click, and shorter than it takes to read anything. */
const SETTLING_MS = 700;

/** False for a moment after `subject` changes, in which a click was meant for something else. */
export function useSettled(subject: unknown): boolean {
  const [settled, setSettled] = useState<unknown>();
  useEffect(() => {
    const timer = setTimeout(() => setSettled(subject), SETTLING_MS);
    return () => clearTimeout(timer);
  }, [subject]);
  return settled === subject;
}
