/** File names that mean the same on Linux, macOS and Windows, and on the FAT and exFAT of a memory stick. */
import { extname } from 'node:path';

/** Leaves room for a folder's path within Windows' 260 characters, and for macOS's longer spelling of accents. */
const LONGEST_STEM_BYTES = 80;
const DEVICES = /^(con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³]) *(?=\.|$)/i;

function shortened(text: string): string {
  let kept = '';
  for (const character of text) {
    if (Buffer.byteLength(kept + character) > LONGEST_STEM_BYTES) break;
    kept += character;
  }
  return kept;
}

/** A name without its extension. One that began with a dot would be hidden, and Windows drops dots from the end. */
export function portableStem(text: string, fallback: string): string {
  const legal = text.normalize().replace(/[<>:"/\\|?*\p{Cc}\p{Cs}\p{Cn}\p{Zl}\p{Zp}]/gu, '_');
  // HFS+ ignores the invisible characters when it compares names.
  const visible = legal
    .replace(/\p{Cf}/gu, '')
    .normalize()
    .replace(/^[.\s]+/, '');
  return (
    shortened(visible)
      .replace(/[.\s]+$/, '')
      .replace(DEVICES, '$1_') || fallback
  );
}

/** Hands out the names of one folder, none of which is another's on a disk that ignores case and Unicode form. */
export class PortableNames {
  private readonly taken = new Set<string>();

  take(wanted: string): string {
    const extension = /^\.[a-z\d]{1,10}$/i.test(extname(wanted)) ? extname(wanted) : '';
    const stem = portableStem(wanted.slice(0, wanted.length - extension.length), 'sound');
    for (let number = 1; ; number++) {
      const name = `${stem}${number === 1 ? '' : ` (${number})`}${extension}`;
      const key = name.toLowerCase().toUpperCase().normalize('NFKD');
      if (this.taken.has(key)) continue;
      this.taken.add(key);
      return name;
    }
  }
}
