/** Keeps the display, and with it the computer, awake while the console is in view. */
export function keepScreenOn(): void {
  // Only over HTTPS or on this computer, and a browser may refuse, as it does on a low battery.
  const ask = () => navigator.wakeLock?.request().catch(() => {});
  document.addEventListener("visibilitychange", ask);
  void ask();
}
