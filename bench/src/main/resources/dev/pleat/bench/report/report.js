"use strict";
// Names come from the user's files, so they enter the page through textContent alone.

const byId = (id) => document.getElementById(id);
const report = JSON.parse(byId("data").textContent);
const DIRECTIONS = ["compress", "decompress"];
const DEFLATE_CODECS = /^(pleat|jdk|jzlib|libdeflate|commons-gzip)(\+dict)?$/;
const chartsNamed = (prefix) =>
  DIRECTIONS.map((direction) => new Chart(byId(prefix + direction), direction, Object.keys(report.libraries), tooltip));
const chartsOfAll = chartsNamed("");
const chartsOfDeflate = chartsNamed("deflate-");
const state = { view: report.views[0], sortBy: null, descending: false };

const whole = (number) => number.toLocaleString("en-US");
const rounded = (number) => number.toLocaleString("en-US", { maximumSignificantDigits: 3 });
const range = (speed) => `${rounded(speed.low)} – ${rounded(speed.high)}`;
const size = (bytes) => {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${rounded(bytes / 1000 ** power)} ${["B", "kB", "MB", "GB"][power]}`;
};
const front = (direction) => state.view.verdict?.[`${direction}Front`] ?? [];

function element(tag, ...content) {
  const node = document.createElement(tag);
  node.append(...content);
  return node;
}

function columns() {
  const { rows } = state.view;
  const speeds = (direction, title) => [
    { title: `${title} MB/s`, value: (row) => row[direction].median, show: rounded, front: front(direction) },
    {
      title: "Spread",
      value: (row) => (row[direction].high - row[direction].low) / 2 / row[direction].median,
      show: (spread) => `±${Math.round(100 * spread)}%`,
    },
    { title: "Heap", value: (row) => row[direction].allocatedBytes, show: size },
  ];
  return [
    { title: "Codec", value: (row) => row.name, text: true },
    { title: "Ratio", value: (row) => row.ratio, show: (ratio) => ratio.toFixed(3) },
    { title: "Bytes", value: (row) => row.compressedBytes, show: whole },
    rows.some((row) => row.modelBytes) && { title: "Model bytes", value: (row) => row.modelBytes, show: whole },
    rows.some((row) => row.totalBytes) && { title: "Total bytes", value: (row) => row.totalBytes, show: whole },
    ...speeds("compress", "Compress"),
    ...speeds("decompress", "Decompress"),
    rows.some((row) => row.changes.length) && { title: "Changes", value: (row) => row.changes.join(", "), text: true },
  ].filter(Boolean);
}

function heading(column, index) {
  const button = element("button", column.title);
  button.addEventListener("click", () => {
    state.descending = state.sortBy === index ? !state.descending : !column.text;
    state.sortBy = index;
    drawTable();
    document.querySelectorAll("th button")[index].focus();
  });
  const cell = element("th", button);
  cell.classList.toggle("text", Boolean(column.text));
  if (state.sortBy === index) cell.setAttribute("aria-sort", state.descending ? "descending" : "ascending");
  return cell;
}

function cell(column, row) {
  const node = element("td", column.text ? column.value(row) : column.show(column.value(row), row));
  node.classList.toggle("text", Boolean(column.text));
  node.classList.toggle("front", Boolean(column.front?.includes(row.name)));
  return node;
}

function drawTable() {
  const shown = columns();
  const rows = [...state.view.rows];
  const key = shown[state.sortBy];
  if (key) {
    const compare = key.text ? new Intl.Collator("en", { numeric: true }).compare : (a, b) => a - b;
    rows.sort((a, b) => compare(key.value(a), key.value(b)) * (state.descending ? -1 : 1));
  }
  document.querySelector("thead").replaceChildren(element("tr", ...shown.map(heading)));
  document.querySelector("tbody").replaceChildren(...rows.map((row) => element("tr", ...shown.map((column) => cell(column, row)))));
}

function tooltip(name) {
  const row = state.view.rows.find((candidate) => candidate.name === name);
  const lines = [
    `ratio ${row.ratio.toFixed(3)}, ${whole(row.compressedBytes)} bytes`,
    ...DIRECTIONS.map((direction) => `${direction} ${rounded(row[direction].median)} MB/s (${range(row[direction])})`),
    report.libraries[row.codec],
  ];
  const node = element("div", element("b", name), ...lines.map((line) => element("div", line)));
  node.className = "tooltip";
  return node;
}

/** With a section's name in the address, that section stands alone and fills the window, for a picture. */
function drawCharts() {
  const { rows } = state.view;
  const deflateRows = rows.filter((row) => DEFLATE_CODECS.test(row.codec));
  const alone = ["charts", "deflate"].find((id) => location.hash === `#${id}`);
  document.body.classList.toggle("picture", Boolean(alone));
  byId("charts").hidden = alone === "deflate";
  byId("deflate").hidden = alone ? alone !== "deflate" : [0, rows.length].includes(deflateRows.length);
  byId("no-deflate").hidden = deflateRows.length > 0;
  chartsOfAll.forEach((chart) => chart.draw(rows, front(chart.direction)));
  chartsOfDeflate.forEach((chart) => chart.draw(deflateRows, []));
}

function drawFindings() {
  const { name, bytes, fullBytes, pieces, failures, ties, warning } = state.view;
  const sample = fullBytes === bytes ? "" : `, sampled from ${fullBytes < 0 ? "a pipe" : whole(fullBytes)}`;
  byId("summary").textContent = `${name}: ${whole(bytes)} bytes${pieces > 1 ? ` in ${whole(pieces)} pieces` : ""}${sample}`;
  byId("problems").replaceChildren(
    ...(warning ? [element("li", warning)] : []),
    ...Object.entries(failures).map(([contender, cause]) => element("li", `${contender} FAILED: ${cause}`)),
    ...Object.entries(report.skipped).map(([codec, reason]) => element("li", `Skipped ${codec}: ${reason}`)),
  );
  const choices = ties ? [
    ["Fastest to compress", ties.fastestToCompress],
    ["Fastest to decompress", ties.fastestToDecompress],
    ["Best balance over 100 Mbit/s", ties.balanced],
    ["Smallest", ties.smallest],
  ] : [];
  byId("verdict").replaceChildren(...choices.map(([title, best]) =>
    element("div", element("dt", best.length > 1 ? `${title}: a tie` : title), element("dd", best.join(", ")))));
}

function draw() {
  drawFindings();
  drawTable();
  drawCharts();
}

function setDark(dark) {
  document.documentElement.classList.toggle("dark", dark);
  byId("theme").textContent = dark ? "Light" : "Dark";
  draw();
}

const { cpu, processors, system, jdk } = report.machine;
byId("notes").append(...[
  ...report.notes,
  "Speeds are medians, and bold on the Pareto front. The spread is half the range from the slowest round to the fastest.",
  "Heap is what one pass allocates; native memory is not counted.",
  `Method: ${report.method}`,
  `Machine: ${cpu}, ${processors} processors, ${system}, ${jdk}`,
  `Libraries: ${[...new Set(Object.values(report.libraries))].join("; ")}`,
].map((note) => element("li", note)));
byId("view").append(...report.views.map((view) => element("option", view.name)));
byId("view").addEventListener("change", (event) => {
  state.view = report.views[event.target.selectedIndex];
  draw();
});
byId("theme").addEventListener("click", () => setDark(!document.documentElement.classList.contains("dark")));
addEventListener("resize", drawCharts);
addEventListener("hashchange", drawCharts);
const prefersDark = matchMedia("(prefers-color-scheme: dark)");
prefersDark.addEventListener("change", () => setDark(prefersDark.matches));
setDark(prefersDark.matches);
