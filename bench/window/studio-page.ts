import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Playwright from 'playwright-core';
import { shippedPath } from '../../main/io/files/package-root';

export const CHROMIUM = process.env.CHROMIUM ?? '/usr/bin/chromium';

export function hasChromium(): boolean {
  return existsSync(CHROMIUM);
}

/** A spray of this many events, all over the dome. */
function sketchOf(events: number): string {
  const settings = {
    lengthIn: 'events',
    events,
    azimuth: { extent: { mult: 180 } },
    elevation: { position: { add: 30 }, extent: { mult: 30 } },
    distance: { position: { add: 3 }, extent: { mult: 2.9 } },
    rate: { extent: { mult: 0.3 } },
  };
  return JSON.stringify({ format: 'spindrift-piece', version: 1, clips: [{ generator: 'spray', settings }] });
}

/** Runs `measure` on the Shape page at 1920 × 1080, in Chromium with no graphics card. */
export async function onShapePage(
  folder: string,
  events: number,
  measure: (page: Playwright.Page) => Promise<void>,
): Promise<void> {
  // It finds its own files by their places, and so cannot be bundled.
  const { chromium } = createRequire(shippedPath('package.json'))('playwright-core') as typeof Playwright;
  const home = mkdtempSync(join(folder, 'home-'));
  writeFileSync(join(home, 'sketches.spindrift'), sketchOf(events));
  const browser = await chromium.launch({ executablePath: CHROMIUM, args: ['--disable-gpu'] });
  const server = spawn(process.execPath, [shippedPath('dist', 'cli.js'), 'serve'], {
    env: { ...process.env, SPINDRIFT_HOME: home },
  });
  try {
    const [address] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
    const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
    await page.goto(String(address).trim());
    await page.locator('.onset-ramp').waitFor();
    await measure(page);
  } finally {
    await browser.close();
    if (server.kill()) await once(server, 'exit');
  }
}
