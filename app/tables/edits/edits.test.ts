import { describe, expect, test } from 'vitest';
import { clearCells, fillDown, readCells, writeCells } from './cells.ts';
import { addColumn, freeHeader, moveColumnInto, removeColumn, renameColumn } from './columns.ts';
import { deleteRows, insertRow } from './rows.ts';
import { visibleRows } from './view.ts';

const table = {
  file: 'sites.csv',
  columns: ['id', 'size', 'type'],
  rows: [['s10', '9', 'Pad'], ['s9', '10', 'plant'], ['s2'], ['s1', 'n/a', 'pad']],
  rowNumbers: [2, 4, 5, 6],
};

describe('cells', () => {
  test('an edit shares the rows that it does not touch, and leaves the old table alone', () => {
    const edited = writeCells(table, { rows: [2], columns: [2] }, () => 'well');
    expect(edited.rows[2]).toEqual(['s2', '', 'well']);
    expect(edited.rows[1]).toBe(table.rows[1]);
    expect(edited.rowNumbers).toBe(table.rowNumbers);
    expect(table.rows[2]).toEqual(['s2']);
  });

  test('an edit that changes nothing gives the same table', () => {
    expect(clearCells(table, { rows: [2, 4], columns: [1, 2] })).toBe(table);
  });

  test('writing past the end adds rows, and drops the row numbers of the file', () => {
    const grown = writeCells(table, { rows: [5], columns: [0] }, () => 'new');
    expect(grown.rows.slice(4)).toEqual([[], ['new']]);
    expect(grown.rowNumbers).toBeUndefined();
  });

  test('filling down follows the order of the view', () => {
    const area = { rows: [1, 2, 0], columns: [2] };
    expect(readCells(fillDown(table, area), area)).toEqual([['plant'], ['plant'], ['plant']]);
  });
});

describe('rows and columns', () => {
  test('rows are inserted and deleted', () => {
    expect(insertRow(table, 1).rows.map(([id]) => id)).toEqual(['s10', undefined, 's9', 's2', 's1']);
    expect(deleteRows(table, [3, 0]).rows.map(([id]) => id)).toEqual(['s9', 's2']);
    expect(deleteRows(table, [4])).toBe(table);
  });

  test('columns are added, renamed and removed', () => {
    const edited = removeColumn(renameColumn(addColumn(table, 'note'), 0, 'name'), 1);
    expect(edited.columns).toEqual(['name', 'type', 'note']);
    expect(edited.rows).toEqual([['s10', 'Pad'], ['s9', 'plant'], ['s2'], ['s1', 'pad']]);
    expect(freeHeader(['a', 'a_2'], 'a')).toBe('a_3');
  });

  test('a column moves under another header', () => {
    const moved = moveColumnInto(addColumn(table, 'site_ID'), 0, 3);
    expect(moved.columns).toEqual(['size', 'type', 'site_ID']);
    expect(moved.rows[2]).toEqual(['', '', 's2']);
  });
});

describe('the view', () => {
  const sortedBy = (column, descending = false) => visibleRows(table, { sort: { column, descending } });

  test('sorts numbers by value, then text, with empty cells last either way', () => {
    expect(sortedBy(1)).toEqual([0, 1, 3, 2]);
    expect(sortedBy(1, true)).toEqual([3, 1, 0, 2]);
  });

  test('sorts the numbers inside names by value', () => {
    expect(sortedBy(0)).toEqual([3, 2, 1, 0]);
  });

  test('keeps rows that hold every word, or an exact value, and blank rows', () => {
    expect(visibleRows(table, { search: 'PAD s1' })).toEqual([0, 3]);
    expect(visibleRows(insertRow(table, 4), { match: { column: 2, text: 'pad' } })).toEqual([3, 4]);
  });
});
