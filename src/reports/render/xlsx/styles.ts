// The looks of a workbook's cells. Each has a fixed place, which a cell names by number.

import { MAIN, xmlFile } from './xml.js';

/** A cell in format 49 stays text even when someone edits it. */
const SHAPES = {
  code: { format: 49, alignment: 'horizontal="left"' },
  prose: { format: 49, alignment: 'horizontal="left" wrapText="1"' },
  figureHeading: { format: 49, alignment: 'horizontal="right"' },
  amount: { format: 4, alignment: 'horizontal="right"' },
  percent: { format: 2, alignment: 'horizontal="right"' },
  date: { format: 164, alignment: 'horizontal="left"' },
};
export type Shape = keyof typeof SHAPES;

const WEIGHTS = {
  plain: 'fontId="0" fillId="0" borderId="0"',
  bold: 'fontId="1" fillId="0" borderId="0"',
  total: 'fontId="1" fillId="0" borderId="1"',
  heading: 'fontId="1" fillId="2" borderId="0"',
};
export type Weight = keyof typeof WEIGHTS;

const [SHAPE_NAMES, WEIGHT_NAMES] = [Object.keys(SHAPES), Object.keys(WEIGHTS)];

/** Style 0 is that of an untouched cell. */
export const styleOf = (shape: Shape, weight: Weight): number =>
  1 + WEIGHT_NAMES.indexOf(weight) * SHAPE_NAMES.length + SHAPE_NAMES.indexOf(shape);

const list = (name: string, items: readonly string[]): string =>
  `<${name} count="${items.length}">${items.join('')}</${name}>`;
const font = (more: string): string => `<font>${more}<sz val="11"/><name val="Calibri"/></font>`;
const fill = (pattern: string, colour = ''): string =>
  `<fill><patternFill patternType="${pattern}">${colour}</patternFill></fill>`;
const border = (top: string): string => `<border><left/><right/>${top}<bottom/><diagonal/></border>`;
const APPLIED = 'applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"';

const looks = Object.values(WEIGHTS).flatMap((weight) =>
  Object.values(SHAPES).map(
    ({ format, alignment }) =>
      `<xf numFmtId="${format}" ${weight} xfId="0" ${APPLIED}><alignment ${alignment} vertical="top"/></xf>`,
  ),
);

export const STYLES = xmlFile(
  [
    `<styleSheet xmlns="${MAIN}">`,
    list('numFmts', ['<numFmt numFmtId="164" formatCode="yyyy-mm-dd"/>']),
    list('fonts', [font(''), font('<b/>')]),
    // Excel keeps the first two fills for itself.
    list('fills', [fill('none'), fill('gray125'), fill('solid', '<fgColor rgb="FFE8ECF0"/>')]),
    list('borders', [border('<top/>'), border('<top style="thin"/>')]),
    list('cellStyleXfs', [`<xf numFmtId="0" ${WEIGHTS.plain}/>`]),
    list('cellXfs', [`<xf numFmtId="0" ${WEIGHTS.plain} xfId="0"/>`, ...looks]),
    list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    '</styleSheet>',
  ].join(''),
);
