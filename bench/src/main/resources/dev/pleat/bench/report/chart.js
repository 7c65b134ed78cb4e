"use strict";
// One chart of ratio against speed. Pleat alone is red, and its labels get the first choice of place.

const PEER_COLOURS = ["#3b82f6", "#a16fd8", "#12a594", "#8a94a0", "#b7791f", "#5b6ee1", "#46a72f", "#c9a400", "#1ba3d6"];
const SYMBOLS = ["circle", "rect", "triangle", "diamond"];
const LABEL_FONT = "12px sans-serif";
const LABEL_HEIGHT = 16;
const GRID = { left: 56, right: 24, top: 12, bottom: 48 };

const isPleat = (codec) => /^pleat($|[+-])/.test(codec);
const themeColour = (name) => getComputedStyle(document.documentElement).getPropertyValue(name).trim();

/** Returns round speeds that enclose these: 1, 2, 5, 10 and so on. */
function speedTicks(speeds) {
  const [least, most] = [Math.min(...speeds) / 1.1, Math.max(...speeds) * 1.1];
  const ticks = [];
  for (let power = Math.floor(Math.log10(least)); !(ticks.at(-1) >= most); power++) {
    ticks.push(...[1, 2, 5].map((digit) => Number(`${digit}e${power}`)));
  }
  return ticks.filter((_, i) => !(ticks[i + 1] <= least) && !(ticks[i - 1] >= most));
}

class Chart {
  /** `codecs` are all the report's, so that each looks the same in every chart. */
  constructor(node, direction, codecs, tooltip) {
    Object.assign(this, { node, direction, codecs, tooltip });
  }

  look(codec) {
    const index = this.codecs.filter((other) => isPleat(other) === isPleat(codec)).indexOf(codec);
    return isPleat(codec)
      ? { color: themeColour("--pleat"), symbol: SYMBOLS[index % SYMBOLS.length], symbolSize: 12, z: 4 }
      : { color: PEER_COLOURS[index % PEER_COLOURS.length], symbol: SYMBOLS[(index + 1) % SYMBOLS.length], symbolSize: 9, z: 3 };
  }

  /** `front` names the rows that a dashed line joins. */
  draw(rows, front) {
    this.plot?.dispose();
    this.plot = null;
    if (!this.node.clientWidth || !rows.length) return;
    this.plot = echarts.init(this.node, null, { renderer: "svg" });
    const lines = this.codecs.map((codec) => rows.filter((row) => row.codec === codec)).filter((line) => line.length);
    const frontRows = front.map((name) => rows.find((row) => row.name === name));
    const ticks = speedTicks(rows.map((row) => row[this.direction].median));
    const faint = themeColour("--faint");
    const axis = (name, nameGap) => ({ name, nameGap, nameLocation: "middle", axisLine: { onZero: false, lineStyle: { color: faint } } });
    const hidden = { show: false };
    this.plot.setOption({
      animation: false,
      aria: { enabled: true, label: { description: `Ratio against ${this.direction} speed. The table holds the figures.` } },
      grid: GRID,
      tooltip: {
        confine: true,
        formatter: (point) => this.tooltip(point.name),
        backgroundColor: themeColour("--card"),
        textStyle: { color: themeColour("--text") },
      },
      xAxis: {
        type: "log",
        min: ticks[0],
        max: ticks.at(-1),
        axisLabel: hidden,
        axisTick: hidden,
        splitLine: hidden,
        ...axis("MB/s of uncompressed data (log scale)", 28),
      },
      yAxis: {
        type: "value",
        scale: true,
        boundaryGap: ["5%", "5%"],
        splitLine: { lineStyle: { color: themeColour("--rule") } },
        ...axis("Compression ratio", 42),
      },
      series: [...lines.map((line) => this.series(line)), {
        type: "line",
        silent: true,
        symbol: "none",
        z: 2,
        lineStyle: { type: "dashed", width: 1.5, color: faint },
        data: frontRows.map((row) => this.value(row)),
      }],
    });
    this.plot.setOption({ graphic: [...this.scale(ticks), ...this.labels(rows, frontRows, lines)] });
  }

  value(row) {
    return [row[this.direction].median, row.ratio];
  }

  pixel(value) {
    const [x, y] = this.plot.convertToPixel("grid", value);
    return { x, y };
  }

  series(rows) {
    const { codec } = rows[0];
    return {
      type: "line",
      name: codec,
      ...this.look(codec),
      showAllSymbol: true,
      lineStyle: isPleat(codec) ? { width: 2, opacity: 0.7 } : { width: 1, opacity: 0.45 },
      emphasis: { focus: "series" },
      data: rows.map((row) => ({ name: row.name, value: this.value(row) })),
    };
  }

  /** The speed axis's lines and numbers. ECharts would mark only the powers of ten. */
  scale(ticks) {
    const bottom = this.plot.getHeight() - GRID.bottom;
    let free = -Infinity;
    return ticks.flatMap((speed) => {
      const { x } = this.pixel([speed, 0]);
      const text = speed.toLocaleString("en-US", { maximumSignificantDigits: 1 });
      const reach = textWidth(text, LABEL_FONT) / 2 + 3;
      const line = segment({ x, y: GRID.top }, { x, y: bottom }, themeColour("--rule"), 0);
      if (x - reach < free) return [line];
      free = x + reach;
      return [line, caption(text, LABEL_FONT, { x, y: bottom + 14 }, themeColour("--faint"))];
    });
  }

  labels(rows, frontRows, lines) {
    const rank = (row) => (isPleat(row.codec) ? 0 : frontRows.includes(row) ? 1 : 2);
    const points = [...rows].sort((a, b) => rank(a) - rank(b)).map((row) => {
      const font = isPleat(row.codec) ? `bold ${LABEL_FONT}` : LABEL_FONT;
      const radius = this.look(row.codec).symbolSize / 2 + 1;
      return { row, font, radius, ...this.pixel(this.value(row)), width: textWidth(row.name, font) + 4, height: LABEL_HEIGHT };
    });
    const segments = [...lines, frontRows].flatMap((line) =>
      line.slice(1).map((row, i) => [this.pixel(this.value(line[i])), this.pixel(this.value(row))]));
    const area = { left: GRID.left + 1, right: this.plot.getWidth(), top: 0, bottom: this.plot.getHeight() - GRID.bottom };
    return placeLabels(points, segments, area).flatMap((place) => {
      const { row, font } = place.point;
      const label = caption(row.name, font, place, themeColour(isPleat(row.codec) ? "--pleat" : "--text"));
      return place.needsLine ? [segment(place.point, place.end, themeColour("--faint"), 2), label] : [label];
    });
  }
}

const ruler = document.createElement("canvas").getContext("2d");

function textWidth(text, font) {
  ruler.font = font;
  return ruler.measureText(text).width;
}

function caption(text, font, { x, y }, fill) {
  return { type: "text", silent: true, z: 5, x, y, style: { text, font, fill, align: "center", verticalAlign: "middle" } };
}

function segment(from, to, stroke, z) {
  return { type: "line", silent: true, z, shape: { x1: from.x, y1: from.y, x2: to.x, y2: to.y }, style: { stroke, lineWidth: 1 } };
}
