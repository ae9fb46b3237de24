/** Rectangles of panels. */

import type { Block } from "../hass";

export function holds(block: Block, { column, row }: Pick<Block, "column" | "row">): boolean {
  const [x, y] = [column - block.column, row - block.row];
  return x >= 0 && x < block.columns && y >= 0 && y < block.rows;
}

/** The smallest rectangle that holds all of these places. */
export function around(places: Block[]): Block {
  const columns = places.map((place) => place.column);
  const rows = places.map((place) => place.row);
  const [column, row] = [Math.min(...columns), Math.min(...rows)];
  return {
    column,
    row,
    columns: Math.max(...columns) - column + 1,
    rows: Math.max(...rows) - row + 1,
  };
}
