// A grid moves and pastes as a spreadsheet does.

const cellsOf = (row) => [...row.querySelectorAll("td > input")].filter((cell) => cell.offsetParent);

export function moveInGrid(event) {
  const cell = event.target.closest("table.grid tbody td");
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key];
  if (!cell || !step || event.target.nodeName !== "INPUT") return;
  const row = cell.parentElement;
  const next = row.parentElement.rows[row.sectionRowIndex + step]?.cells[cell.cellIndex].querySelector("input");
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.select();
}

// The action and the fields for a paste of several cells, or nothing. A browser would run them together, and drop
// the empty ones that come first. The field for a new row's name takes a paste below the last row.
export function pasted(event) {
  const text = event.clipboardData.getData("text/plain");
  if (!/[\t\n]/.test(text.replace(/[\r\n]+$/, ""))) return null;
  const adding = event.target.closest(".adding");
  const grid = adding?.closest(".body").querySelector(":scope > * > .grid") ?? event.target.closest("table.grid");
  if (grid) return ["paste", inGrid(grid, adding ? null : event.target, text)];
  if (adding) return ["paste_in_field", { path: JSON.stringify([...JSON.parse(adding.dataset.path), ""]), text }];
  const { key, path, unit, prose } = event.target.dataset;
  return key && prose === undefined ? ["paste_in_field", { path, unit, text }] : null;
}

function inGrid(grid, cell, text) {
  const rows = [...grid.tBodies[0].rows];
  const row = cell?.closest("tr");
  const heads = [...grid.tHead.querySelectorAll("th")];
  const described = (head) => [JSON.parse(head.dataset.path), head.dataset.unit, head.dataset.label];
  return {
    path: grid.dataset.path,
    text,
    rows: JSON.stringify(rows.map((each) => JSON.parse(each.dataset.path).at(-1))),
    columns: JSON.stringify(heads.filter((head) => head.offsetParent).map(described)),
    hidden: JSON.stringify(heads.filter((head) => !head.offsetParent).map(described)),
    row: row ? rows.indexOf(row) : rows.length,
    column: row ? cellsOf(row).indexOf(cell) : -1,
  };
}
