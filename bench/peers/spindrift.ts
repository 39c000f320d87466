import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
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
