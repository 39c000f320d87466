import { readFileSync } from 'node:fs';
import { shippedPath } from '../../main/io/files/package-root';

const theme = readFileSync(shippedPath('renderer', 'theme.css'), 'utf8');

/** As WCAG 2 defines it. */
function luminance(name: string) {
  const digits = new RegExp(`--${name}: #(..)(..)(..);`).exec(theme).slice(1);
  const [red, green, blue] = digits
    .map((pair) => parseInt(pair, 16) / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

test.each(['text', 'dim', 'faint', 'accent', 'sounding', 'warning', 'danger'])(
  '%s text has a contrast of 4.5:1 on every surface',
  (ink) => {
    for (const surface of ['well', 'ground', 'panel', 'raised', 'hover']) {
      expect((luminance(ink) + 0.05) / (luminance(surface) + 0.05)).toBeGreaterThanOrEqual(4.5);
    }
  },
);
