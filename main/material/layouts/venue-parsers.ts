/* eslint-disable @typescript-eslint/no-require-imports -- loaded on first use, by callers that cannot wait */
import type { XmlLibrary } from '../../../core/base/text/xml';
import type { YamlLibrary } from '../../../core/base/text/yaml';
import type { Parsers } from '../../../core/space/formats/venue-file';

export const PARSERS: Parsers = {
  xml: () => require('@rgrove/parse-xml') as XmlLibrary,
  yaml: () => require('yaml') as YamlLibrary,
};
