/** The words in a sound file's tags: BWF, iXML, RIFF INFO, ID3, Vorbis comments and AIFF's text chunks. */
import { closeSync, fstatSync, openSync } from 'node:fs';
import { parseXml, type XmlNode } from '../../../core/base/text/xml';
import type { Notes } from '../../../core/composers/words/library/library';
import { WEB_ADDRESS } from '../../../core/composers/words/library/names';
import { FileBytes } from '../../io/sound-files/file-bytes';
import { findChunk, LITTLE_ENDIAN_CHUNKS } from '../../io/sound-files/headers/chunks';

type Tag = readonly [name: string, text: string];

const LONGEST_TEXT = 1000;
const LONGEST_CHUNK = 500_000;
const DESCRIPTION_BYTES = 256;

/** By a tag's name in any of the formats, in capitals and without its spaces. */
const FIELDS: Record<keyof Notes, RegExp> = {
  texts:
    /^(DESCRIPTION|COMMENTS?|COMM?|ICMT|IKEY|ISBJ|IGNR|GENRE|TCON?|TIT[13]|KEYWORDS|TAGS|NOTES?|SCENE|ANNO|(SUB)?CATEGORY(FULL)?|CATID|FXNAME)$/,
  title: /^((TRACK)?TITLE|TIT2|TT2|INAM|NAME)$/,
  author: /^(ARTIST|TPE1|TP1|IART|AUTH|AUTHOR|DESIGNER|RECORDIST)$/,
  licence: /^(LICEN[CS]E|COPYRIGHT|TCOP|TCR|ICOP|WCOP|\(C\))$/,
  address: /^(URL|WEBSITE|CONTACT|WOA[FRS]|WXXX|PURL)$/,
};

function textOf(bytes: Buffer): string {
  const ended = bytes.subarray(0, bytes.includes(0) ? bytes.indexOf(0) : undefined);
  const text = ended.toString('utf8');
  return text.includes('\ufffd') ? ended.toString('latin1') : text;
}

/** Field recorders fill the description with lines such as `sSPEED=025.000-ND` and `sNOTE=rain`. */
function descriptionTags(description: string): Tag[] {
  return description.split(/[\r\n]+/).map((line) => {
    const [, name, text] = /^[a-z]?([A-Z][A-Z\d_]+)=(.*)$/.exec(line) ?? [];
    return name ? [name, text] : ['DESCRIPTION', line];
  });
}

/** The names of tracks are left out: they are those of microphones, such as "Boom". */
function xmlTags({ name, text, children }: XmlNode): Tag[] {
  if (name === 'TRACK_LIST' || name === 'HISTORY') return [];
  return children.length > 0 ? children.flatMap(xmlTags) : [[name, text]];
}

function waveChunk(path: string, id: string): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    const file = new FileBytes(descriptor, fstatSync(descriptor).size);
    const magic = file.text(0, 4);
    const ds64 = /^(RF|BW)64$/.test(magic) ? findChunk(file, 12, LITTLE_ENDIAN_CHUNKS, 'ds64') : undefined;
    const long = ds64 && Number(file.header(ds64.start + 8, 8).readBigInt64LE());
    const bodySize = (header: Buffer): number =>
      long && header.toString('latin1', 0, 4) === 'data' ? long : header.readUInt32LE(4);
    const chunk = (ds64 || magic === 'RIFF') && findChunk(file, 12, { ...LITTLE_ENDIAN_CHUNKS, bodySize }, id);
    return chunk ? file.upTo(chunk.start, Math.min(chunk.size, LONGEST_CHUNK)) : Buffer.alloc(0);
  } finally {
    closeSync(descriptor);
  }
}

async function broadcastTags(path: string): Promise<Tag[]> {
  return descriptionTags(textOf(waveChunk(path, 'bext').subarray(0, DESCRIPTION_BYTES)));
}

async function ixmlTags(path: string): Promise<Tag[]> {
  // Recorders write a bare ampersand as it was typed.
  const text = textOf(waveChunk(path, 'iXML'))
    .replace(/^\ufeff/, '')
    .replace(/&(?!#?\w+;)/g, '&amp;');
  return text.trim() ? xmlTags(parseXml(text, await import('@rgrove/parse-xml'))) : [];
}

async function commonTags(path: string): Promise<Tag[]> {
  const { parseFile } = await import('music-metadata');
  const { native } = await parseFile(path, { skipCovers: true });
  return Object.values(native).flatMap((tags) =>
    tags.flatMap(({ id, value }): Tag[] => {
      const { text = value, url, descriptor } = Object(value) as { text?: unknown; url?: unknown; descriptor?: string };
      const said = url ?? text;
      if (id.startsWith('bext.') || descriptor?.startsWith('iTun') || typeof said !== 'string') return [];
      const name = id.replace(/^TXXX?:/, '');
      return /^(comment|description)$/i.test(name) ? descriptionTags(said) : [[name, said]];
    }),
  );
}

/** Tags that are damaged are done without: the sound may still be good, and has its name. */
export async function readTags(path: string): Promise<Notes> {
  const readings = await Promise.allSettled([ixmlTags(path), broadcastTags(path), commonTags(path)]);
  const notes: Notes = { texts: [] };
  for (const [name, said] of readings.flatMap((reading) => (reading.status === 'fulfilled' ? reading.value : []))) {
    const key = name.toUpperCase().replace(/[\s_]/g, '');
    const field = (Object.keys(FIELDS) as (keyof Notes)[]).find((known) => FIELDS[known].test(key));
    const text = said
      .replace(/\p{Cc}+/gu, ' ')
      .trim()
      .slice(0, LONGEST_TEXT);
    if (!field || !text) continue;
    if (field !== 'texts') notes[field] ??= text;
    else if (!notes.texts.includes(text)) notes.texts.push(text);
  }
  const address = notes.address ?? notes.texts.join(' ').match(WEB_ADDRESS)?.[0];
  return address ? { ...notes, address } : notes;
}
