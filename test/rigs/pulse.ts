/** Tests that play through `pulse-server.ts`. */
import { addonPath } from '../../native-audio/devices/portaudio';
import { describeWith } from './programs';

export * from './pulse-server';

// Long enough for a busy machine. Nothing waits for this time unless it is failing.
jest.setTimeout(240_000);

export function describeWithPulse(name: string, tests: () => void) {
  if (addonPath() || process.env.CI) describeWith(['pulseaudio', 'parec', 'pactl'], name, tests);
  else describe.skip(`${name} (skipped: naudiodon is not built)`, tests);
}
