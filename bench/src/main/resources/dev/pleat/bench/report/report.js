"use strict";
// Names come from the user's files, so they enter the page through textContent alone.

const byId = (id) => document.getElementById(id);
const report = JSON.parse(byId("data").textContent);
const DIRECTIONS = ["compress", "decompress"];
const COLOURS = ["#e5484d", "#3b82f6", "#a16fd8", "#12a594", "#8a94a0", "#b7791f", "#d6589f", "#46a72f", "#f08c1a", "#1ba3d6"];
const SYMBOLS = ["circle", "rect", "triangle", "diamond"];
const charts = DIRECTIONS.map((direction) => echarts.init(byId(direction), null, { renderer: "svg" }));
const state = { view: report.views[0], sortBy: null, descending: false };

const whole = (number) => number.toLocaleString("en-US");
const rounded = (number) => number.toLocaleString("en-US", { maximumSignificantDigits: 3 });
const range = (speed) => `${rounded(speed.low)} – ${rounded(speed.high)}`;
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
      title: "Range",
      value: (row) => (row[direction].high - row[direction].low) / row[direction].median,
      show: (_, row) => range(row[direction]),
    },
    { title: "Heap bytes", value: (row) => row[direction].allocatedBytes, show: whole },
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

function series(direction, colour) {
  const { rows } = state.view;
  const point = (row) => [row[direction].median, row.ratio];
  const best = front(direction);
  const codecs = Object.keys(report.libraries).map((codec, index) => ({
    type: "line",
    name: codec,
    color: COLOURS[index % COLOURS.length],
    symbol: SYMBOLS[index % SYMBOLS.length],
    showAllSymbol: true,
    lineStyle: { width: 1, opacity: 0.45 },
    label: { show: true, position: "top", formatter: "{b}", fontSize: 11, color: colour("--faint") },
    labelLayout: { hideOverlap: true },
    emphasis: { focus: "series" },
    data: rows.filter((row) => row.codec === codec).map((row) => ({
      name: row.name,
      value: point(row),
      symbolSize: best.includes(row.name) ? 13 : 8,
      label: best.includes(row.name) ? { color: colour("--text"), fontWeight: "bold" } : {},
    })),
  }));
  const line = {
    type: "line",
    silent: true,
    symbol: "none",
    z: 1,
    lineStyle: { type: "dashed", width: 1.5, color: colour("--faint") },
    data: best.map((name) => point(rows.find((row) => row.name === name))),
  };
  return [...codecs, line];
}

function drawCharts() {
  const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(name).trim();
  const axis = (name, nameGap) => ({
    name,
    nameGap,
    nameLocation: "middle",
    axisLine: { onZero: false, lineStyle: { color: colour("--faint") } },
    splitLine: { lineStyle: { color: colour("--rule") } },
  });
  DIRECTIONS.forEach((direction, index) => charts[index].setOption({
    animation: false,
    aria: { enabled: true, label: { description: `Ratio against ${direction} speed. The table holds the figures.` } },
    grid: { left: 56, right: 32, top: 24, bottom: 104 },
    legend: { bottom: 0, textStyle: { color: colour("--text") } },
    tooltip: {
      confine: true,
      formatter: (point) => tooltip(point.name),
      backgroundColor: colour("--card"),
      textStyle: { color: colour("--text") },
    },
    xAxis: { type: "log", minorTick: { show: true }, ...axis("MB/s of uncompressed data", 28) },
    yAxis: { type: "value", scale: true, ...axis("Ratio", 38) },
    series: series(direction, colour),
  }, true));
}

function drawFindings() {
  const { name, bytes, fullBytes, pieces, failures, verdict } = state.view;
  const sample = fullBytes === bytes ? "" : `, sampled from ${fullBytes < 0 ? "a pipe" : whole(fullBytes)}`;
  byId("summary").textContent = `${name}: ${whole(bytes)} bytes${pieces > 1 ? ` in ${whole(pieces)} pieces` : ""}${sample}`;
  byId("problems").replaceChildren(
    ...Object.entries(failures).map(([contender, cause]) => element("li", `${contender} FAILED: ${cause}`)),
    ...Object.entries(report.skipped).map(([codec, reason]) => element("li", `Skipped ${codec}: ${reason}`)),
  );
  const choices = verdict ? [
    ["Fastest to compress", verdict.fastestToCompress],
    ["Fastest to decompress", verdict.fastestToDecompress],
    ["Best balance over 100 Mbit/s", verdict.balanced],
    ["Smallest", verdict.smallest],
  ] : [];
  byId("verdict").replaceChildren(...choices.map(([title, winner]) => element("div", element("dt", title), element("dd", winner))));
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
  "Speeds are medians, and bold on the Pareto front. Heap is what one pass allocates; native memory is not counted.",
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
addEventListener("resize", () => charts.forEach((chart) => chart.resize()));
const prefersDark = matchMedia("(prefers-color-scheme: dark)");
prefersDark.addEventListener("change", () => setDark(prefersDark.matches));
setDark(prefersDark.matches);
