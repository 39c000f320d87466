import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PIECE_FORMAT } from '../../core/piece/piece-json';
import { shippedPath } from '../../main/io/files/package-root';
import { OUTPUT, type Renderer } from '../job';

export const spindrift: Renderer = {
  name: 'Spindrift',
  needs: [],
  prepare({ folder, events, output }) {
    const further = (['spread', 'offset', 'length', 'attack', 'release'] as const).filter((name) =>
      events.some((e) => e[name]),
    );
    const rows = events.map((e) =>
      [e.time, e.sound, e.rate, e.azimuth, e.elevation, e.gain, ...further.map((name) => e[name])].join(),
    );
    writeFileSync(
      join(folder, 'events.csv'),
      [['time,file,rate,azimuth,elevation,gain', ...further].join(), ...rows].join('\n'),
    );
    const flags = output?.flags ?? ['--layout', 'dome-16'];
    return [process.execPath, shippedPath('dist', 'cli.js'), 'render', 'events.csv', ...flags, '-o', OUTPUT];
  },
};

/** Writes a piece of these fields, and gives the command that renders it. */
export function renderCommand(folder: string, fields: object, flags: string[], name = 'piece'): string[] {
  writeFileSync(join(folder, `${name}.spindrift`), JSON.stringify({ format: PIECE_FORMAT, version: 3, ...fields }));
  return [process.execPath, shippedPath('dist', 'cli.js'), 'render', `${name}.spindrift`, ...flags, '-o', OUTPUT];
}
