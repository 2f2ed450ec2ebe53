import { LIMITS } from '../../common/limits.ts';
import { checkSize, Unreadable } from '../text/unreadable.ts';

import { packedFiles } from '../zip/read-zip.ts';
import { damagedZip } from '../zip/zip-directory.ts';
import { checkExtent, cleanCell, type Sheet } from './sheet.ts';
import { attribute, elements, firstElement, stringIn } from './workbook-xml.ts';
import { readWorksheet, type Display } from './worksheet.ts';

const BUILT_IN_DATES = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;

function displayOf(id: string, code = ''): Display {
  if (/^00+$/.test(code)) return { digits: code.length };
  const symbols = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  if (id === '9' || id === '10' || symbols.includes('%')) return 'percent';
  return (code ? /[dmyh]/i.test(symbols) : BUILT_IN_DATES.test(id)) ? 'date' : undefined;
}

function readDisplays(styles: string): Display[] {
  const within = (list: string, name: string) => [
    ...elements(firstElement(styles, list)?.content ?? '', name),
  ];
  const codes = new Map(
    within('numFmts', 'numFmt').map((format) => [
      attribute(format, 'numFmtId'),
      attribute(format, 'formatCode'),
    ]),
  );
  return within('cellXfs', 'xf').map((style) => {
    const id = attribute(style, 'numFmtId') ?? '0';
    return displayOf(id, codes.get(id));
  });
}

/** The sheets of an .xlsx file that are neither hidden nor empty. */
export async function readWorkbook(file: Blob): Promise<Sheet[]> {
  const entries = new Map((await packedFiles(file)).map((entry) => [entry.path.toLowerCase(), entry]));
  if (!entries.has('xl/workbook.xml')) {
    throw new Unreadable(
      'The file is a zip archive, but not an .xlsx workbook.',
      'Save the table as .xlsx or .csv.',
    );
  }
  const unpacked = [...entries].reduce(
    (sum, [path, { size }]) => sum + (/\.(xml|rels)$/.test(path) ? size : 0),
    0,
  );
  checkSize(
    'Unpacked, the workbook is',
    unpacked,
    LIMITS.tableBytes,
    'Save each table as a CSV file, which is smaller.',
  );
  const take = async (path: string) => {
    const entry = entries.get(path.toLowerCase());
    // Each part is read once, so that sheets cannot multiply one part past the limit.
    entries.delete(path.toLowerCase());
    return entry && (await entry.open()).text();
  };

  const relations = [...elements((await take('xl/_rels/workbook.xml.rels')) ?? '', 'Relationship')];
  const part = (key: 'Id' | 'Type', matches: (value: string) => boolean) => {
    const relation = relations.find((candidate) => matches(attribute(candidate, key) ?? ''));
    const target = (relation && attribute(relation, 'Target')) ?? '';
    return take(target.startsWith('/') ? target.slice(1) : `xl/${target}`);
  };
  const strings: string[] = [];
  for (const { content } of elements(
    (await part('Type', (type) => type.endsWith('/sharedStrings'))) ?? '',
    'si',
  )) {
    checkExtent({ cells: strings.push(cleanCell(stringIn(content))) });
  }
  const shared = {
    strings,
    displays: readDisplays((await part('Type', (type) => type.endsWith('/styles'))) ?? ''),
  };

  const sheets: Sheet[] = [];
  const used = { cells: 0 };
  for (const sheet of elements((await take('xl/workbook.xml')) ?? '', 'sheet')) {
    if ((attribute(sheet, 'state') ?? 'visible') !== 'visible') continue;
    const xml = await part('Id', (id) => id === attribute(sheet, 'id'));
    if (xml === undefined) throw damagedZip();
    const rows = readWorksheet(xml, shared, used);
    if (rows.length > 0) sheets.push({ name: attribute(sheet, 'name') ?? '', rows });
  }
  if (sheets.length === 0)
    throw new Unreadable('The workbook is empty.', 'Save it again, with its sheets visible.');
  return sheets;
}
