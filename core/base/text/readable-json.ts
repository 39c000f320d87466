import { exactNumber } from './numbers';

function members(value: object): [string, unknown][] {
  return Object.entries(value).filter(([, member]) => member !== undefined);
}

function isPlain(value: unknown): boolean {
  return typeof value !== 'object' || value === null;
}

function oneLine(value: unknown): string {
  if (typeof value === 'number') return exactNumber(value);
  if (isPlain(value)) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(oneLine).join(', ')}]`;
  const fields = members(value as object).map(([name, member]) => `${JSON.stringify(name)}: ${oneLine(member)}`);
  return `{${fields.join(', ')}}`;
}

function* withCommas<Item>(items: Iterable<Item>): Iterable<[Item, string]> {
  let held: [Item] | undefined;
  for (const item of items) {
    if (held) yield [held[0], ','];
    held = [item];
  }
  if (held) yield [held[0], ''];
}

/**
 * JSON for people and for version control, a line at a time. A list of plain values stands on one line, and so does
 * each item of a list whose name is among `rowLists`. A list may be any iterable, and is then never held whole.
 */
export function readableJsonLines(document: object, rowLists: readonly string[] = []): Iterable<string> {
  function* lines(value: unknown, name: string, indent: string, before: string, after: string): Iterable<string> {
    const inner = `${indent}  `;
    if (isPlain(value) || (Array.isArray(value) && value.every(isPlain))) {
      yield indent + before + oneLine(value) + after;
    } else if (Symbol.iterator in (value as object)) {
      yield `${indent}${before}[`;
      for (const [item, comma] of withCommas(value as Iterable<unknown>)) {
        if (rowLists.includes(name)) yield inner + oneLine(item) + comma;
        else yield* lines(item, '', inner, '', comma);
      }
      yield `${indent}]${after}`;
    } else {
      yield `${indent}${before}{`;
      const fields = members(value as object);
      for (const [index, [field, member]] of fields.entries()) {
        yield* lines(member, field, inner, `${JSON.stringify(field)}: `, index < fields.length - 1 ? ',' : '');
      }
      yield `${indent}}${after}`;
    }
  }
  return lines(document, '', '', '', '');
}
