import { extname } from 'node:path';
import { Option, type Command } from 'commander';
import { InputError, within } from '../../../../core/base/input-error';
import { checkHall, type CheckOptions } from '../../../../core/space/check/check-hall';
import { PANNING_METHODS, type PanningMethod } from '../../../../core/space/methods';
import { writeFileAtomically } from '../../../io/files/pending-file';
import { refuseOverwriting } from '../../../io/files/same-file';
import { checkHtml, checkSvg } from '../../../material/layouts/check/check-drawing';
import { checkJson, checkText } from '../../../material/layouts/check/check-report';
import { loadVenueDecoder } from '../../../material/layouts/load-decoder';
import { loadVenueFile } from '../../../material/layouts/load-layout';
import { addHallOptions, orderOption } from '../options/layout-options';
import { addReadingOptions, readingOf, type ReadingOptions } from '../options/reading-options';
import { warn } from '../terminal';

interface LayoutCheckOptions extends Omit<CheckOptions, 'decoder'>, ReadingOptions {
  method?: PanningMethod;
  decoder?: string;
  json?: boolean;
  maps?: boolean;
  output?: string;
}

function drawingFor(output: string): typeof checkSvg {
  const draw = { '.svg': checkSvg, '.html': checkHtml, '.htm': checkHtml }[extname(output).toLowerCase()];
  if (draw) return draw;
  throw new InputError(`${output}: the maps are drawn as SVG or HTML. End the name in .svg or .html.`);
}

function checkLayout(nameOrPath: string, options: LayoutCheckOptions): void {
  const { method, output, json, maps = false } = options;
  const draw = output === undefined ? undefined : drawingFor(output);
  const { layout } = loadVenueFile(nameOrPath, readingOf(options), warn);
  const decoder = options.decoder === undefined ? undefined : loadVenueDecoder(options.decoder);
  const whole = within(nameOrPath, () => checkHall(layout, { ...options, decoder }));
  const isWanted = (each: { method: string }): boolean => [method ?? each.method, 'decoder'].includes(each.method);
  const check = { ...whole, methods: whole.methods.filter(isWanted) };
  if (draw && output) {
    refuseOverwriting([output], [nameOrPath, options.decoder ?? nameOrPath]);
    writeFileAtomically(output, draw(layout, check));
  }
  process.stdout.write(json || maps ? checkJson(layout, check, maps) : checkText(layout, check));
}

export function addLayoutCheckCommand(layoutCommand: Command): void {
  const command = layoutCommand
    .command('check')
    .description('measure how a layout will sound, advise on method and order, and warn of slips')
    .argument('<layout>', "a built-in name, a map or a venue's file")
    .option('-o, --output <file>', 'draw the maps, to a name that ends in .svg or .html')
    .option('--json', 'print JSON')
    .option('--maps', "print JSON that holds the maps' values too")
    .addOption(new Option('--method <method>', 'show this method alone').choices(PANNING_METHODS))
    .addOption(orderOption('the ambisonic order to measure (default: what suits the layout)'));
  addReadingOptions(addHallOptions(command)).action(checkLayout);
}
