/** Standard error: warnings, failures and progress. Results go to standard output. */

let progressShown = false;

/** Keeps control characters in a file's name or contents from steering the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, '\ufffd');
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write('\r\x1b[K');
  progressShown = false;
}

export function tell(message: string): void {
  clearProgress();
  process.stderr.write(`${printable(message)}\n`);
}

export function warn(message: string): void {
  tell(`warning: ${message}`);
}

/** Work that ends within a second shows nothing. A terminal gets one line that is redrawn, a log a line now and then. */
export function progressReporter(label: string): (fraction: number) => void {
  const began = performance.now();
  let due = began + 1000;
  return (fraction) => {
    const now = performance.now();
    if (now < due || fraction >= 1) return;
    const left = Math.ceil((((now - began) / fraction) * (1 - fraction)) / 1000);
    const text = `${label} ${Math.floor(100 * fraction)}%, about ${left} s left`;
    const { isTTY } = process.stderr;
    process.stderr.write(isTTY ? `\r${text}\x1b[K` : `${text}\n`);
    progressShown = isTTY;
    due = now + (isTTY ? 100 : 2000);
  };
}
