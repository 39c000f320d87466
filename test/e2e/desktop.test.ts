import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { validateConfiguration } from 'app-builder-lib/out/util/config/config';
import { _electron } from 'playwright-core';
import { parse } from 'yaml';
import { shippedPath } from '../../main/io/files/package-root';
import { env, folder } from '../rigs/command-line';
import { eventually } from '../rigs/eventually';

describe('npm start', () => {
  // Electron's package is pointed at an empty folder, so it fetches nothing.
  const withoutElectron = { ...env, ELECTRON_OVERRIDE_DIST_PATH: folder, WAYLAND_DISPLAY: '', INIT_CWD: folder };
  const cases = [
    [':7', "Electron's binary is missing"],
    ...(process.platform === 'linux' ? [['', 'There is no screen']] : []),
  ];

  test.each(cases)('with DISPLAY "%s" says "%s", and serves the window', async (DISPLAY, reason) => {
    const started = spawn(process.execPath, [shippedPath('scripts', 'start.mjs')], {
      env: { ...withoutElectron, DISPLAY },
    });
    let output = '';
    for (const stream of [started.stdout, started.stderr]) stream.on('data', (data) => (output += data));
    try {
      const address = await eventually(() => /(http:\S+\/)\n/.exec(output)[1]);
      expect(output).toContain(reason);
      expect(await (await fetch(address)).text()).toContain('<title>Spindrift</title>');
    } finally {
      started.kill('SIGKILL');
    }
  });
});

describe('electron-builder.yml', () => {
  const config = parse(readFileSync(shippedPath('electron-builder.yml'), 'utf8'));

  test('is what electron-builder accepts', async () => {
    await expect(validateConfiguration(config, { isEnabled: false })).resolves.toBeUndefined();
    await expect(validateConfiguration({ ...config, asarUnpak: [] }, { isEnabled: false })).rejects.toThrow();
  });

  test('names files that exist', () => {
    const { extraMetadata, beforePack, mac, win, linux } = config;
    const named = [extraMetadata.main, beforePack, mac.icon, mac.entitlements, win.icon, linux.icon];
    expect(named.filter((path) => !existsSync(shippedPath(path)))).toEqual([]);
    expect(readFileSync(shippedPath(mac.entitlements), 'utf8')).toContain('com.apple.security.device.audio-input');
  });
});

/** Found without the package's entry point, which would try to fetch it. */
function electronBinary() {
  const home = dirname(require.resolve('electron/package.json'));
  const path = existsSync(join(home, 'path.txt')) && join(home, 'dist', readFileSync(join(home, 'path.txt'), 'utf8'));
  const hasScreen = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  return hasScreen && path && existsSync(path) ? path : undefined;
}

const executablePath = electronBinary();

(executablePath ? test : test.skip)(
  "the real app opens the demo and takes an edit (needs Electron's binary and a screen)",
  async () => {
    const app = await _electron.launch({ executablePath, args: [shippedPath('dist', 'electron.js')], env });
    try {
      const page = await app.firstWindow();
      const title = page.getByLabel('Title of the piece');
      const demo = await title.inputValue();
      expect(demo).not.toBe('');
      expect(await page.evaluate('typeof require + typeof process')).toBe('undefinedundefined');
      await title.fill('Smoke');
      await title.press('Enter');
      await eventually(() =>
        app.evaluate(({ Menu }) => {
          const edit = Menu.getApplicationMenu().items.find(({ label }) => label === 'Edit');
          edit.submenu.items.find(({ label }) => label === 'Undo describe the piece').click();
        }),
      );
      await eventually(async () => expect(await title.inputValue()).toBe(demo));
    } finally {
      app.process().kill('SIGKILL');
    }
  },
);
