/** XML from other programs, as a plain tree that knows its lines. */
import type * as Library from '@rgrove/parse-xml';
import { InputError, within } from '../input-error';
import { numberFrom } from './numbers';
import { quoted } from './wording';

export type XmlLibrary = Pick<typeof Library, 'parseXml' | 'XmlElement' | 'XmlError'>;

export interface XmlNode {
  name: string;
  attributes: Partial<Record<string, string>>;
  children: XmlNode[];
  /** Of an element that has no others inside it. */
  text: string;
  line: number;
}

const DEEPEST_NESTING = 64;
/** Ten times a file of 256 loudspeakers. */
const LONGEST_TEXT = 600_000;

function tooDeep(): InputError {
  return new InputError(`elements nest more than ${DEEPEST_NESTING} deep. Check that they are closed.`);
}

export function parseXml(source: string, library: XmlLibrary): XmlNode {
  if (source.includes('<!ENTITY')) {
    throw new InputError('it declares XML entities, which can swell a file without limit. Remove the DOCTYPE.');
  }
  if (source.length > LONGEST_TEXT)
    throw new InputError('this XML is too long for a loudspeaker file. Check the name.');
  // A declaration is allowed only at the very start, but pasted text often has an empty line above it.
  const text = source.replace(/\r\n?/g, '\n').replace(/^(\s*)<\?xml\s[^>\n]*>/, '$1');
  let [line, counted] = [1, 0];
  function plain(element: Library.XmlElement, depth: number): XmlNode {
    if (depth > DEEPEST_NESTING) throw tooDeep();
    for (; counted < element.start; counted++) if (text[counted] === '\n') line++;
    const node = { name: element.name, attributes: element.attributes, line };
    const children = element.children.flatMap((child) =>
      child instanceof library.XmlElement ? [plain(child, depth + 1)] : [],
    );
    return { ...node, children, text: children.length > 0 ? '' : element.text.trim() };
  }
  try {
    return plain(library.parseXml(text, { includeOffsets: true }).root as Library.XmlElement, 1);
  } catch (error) {
    if (error instanceof library.XmlError) {
      const cause = error.message.split(' (line ')[0].slice(0, 120);
      throw new InputError(
        `not valid XML at line ${error.line}, column ${error.column}: ${cause}. Mend it, or ask for the file again.`,
      );
    }
    throw (error as Error).name === 'RangeError' ? tooDeep() : error;
  }
}

export function childNamed(node: XmlNode | undefined, name: string): XmlNode | undefined {
  return node?.children.find((child) => child.name === name);
}

export function requireChild(node: XmlNode, name: string): XmlNode {
  const child = childNamed(node, name);
  if (!child) throw new InputError(`line ${node.line}: ${quoted(node.name)} has no <${name}>. Add it.`);
  return child;
}

/** Without a fallback, the attribute is required. */
export function numberAt(node: XmlNode, attribute: string, fallback?: number): number {
  const text = node.attributes[attribute];
  if (text === undefined && fallback !== undefined) return fallback;
  return within(`line ${node.line}, ${attribute}`, () => numberFrom(text));
}

export function flagAt(node: XmlNode, attribute: string): boolean {
  return /^\s*(?:1|true|yes)\s*$/i.test(node.attributes[attribute] ?? '');
}

/** Text fit to stand in an attribute. XML has no way to write most control characters, so they become spaces. */
export function xmlEscaped(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[<>&"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
