"use strict";
// Finds places for a chart's labels. ECharts can only hide those that collide, and in a crowd that is most of them.

/** How far from its point a label may stand, in pixels. Beyond the first distance a line leads to it. */
const LABEL_GAPS = [3, 12, 22, 34, 48, 64, 84];
const LABEL_ANGLES = [90, 270, 0, 180, 45, 135, 315, 225, 68, 112, 292, 248, 22, 158, 338, 202].map((degrees) => degrees * Math.PI / 180);

const boxAround = (x, y, width, height) => ({ left: x - width / 2, right: x + width / 2, top: y - height / 2, bottom: y + height / 2 });
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const within = (box, area) => box.left >= area.left && box.right <= area.right && box.top >= area.top && box.bottom <= area.bottom;
const clamp = (value, least, most) => Math.min(most, Math.max(least, value));
const nearestIn = (box, point) => ({ x: clamp(point.x, box.left, box.right), y: clamp(point.y, box.top, box.bottom) });
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** Returns a line as small boxes, so that one test for overlap serves for all. */
function dotsAlong(from, to) {
  const count = Math.ceil(distance(from, to) / 3);
  return Array.from({ length: count }, (_, i) => boxAround(from.x + (to.x - from.x) * i / count, from.y + (to.y - from.y) * i / count, 2, 2));
}

/** Returns the places for a point's label, nearest first. */
function placesAround(point) {
  const side = (part) => clamp(2 * part, -1, 1) / 2;
  return LABEL_GAPS.flatMap((gap) => LABEL_ANGLES.map((angle) => {
    const [right, up] = [Math.cos(angle), Math.sin(angle)];
    const x = point.x + right * (point.radius + gap) + side(right) * point.width;
    const y = point.y - up * (point.radius + gap) - side(up) * point.height;
    const box = boxAround(x, y, point.width, point.height);
    return { point, x, y, box, gap, end: nearestIn(box, point) };
  }));
}

/**
 * Places the labels in the order given, inside the area and clear of all points and of each other. A point has x, y and
 * radius, and its label's width and height. A label that finds no room is left out. The `lines` are avoided if that is easy.
 */
function placeLabels(points, lines, area) {
  const marks = points.map((point) => boxAround(point.x, point.y, 2 * point.radius, 2 * point.radius));
  const lineDots = lines.flatMap(([from, to]) => dotsAlong(from, to));
  const leaderDots = [];
  const placed = [];
  for (const point of points) {
    const others = points.filter((other) => distance(other, point) > 0);
    let best = null;
    for (const place of placesAround(point)) {
      const { box, end, gap } = place;
      const covers = (other) => overlap(box, other);
      if (gap >= best?.cost || !within(box, area) || marks.some(covers) || leaderDots.some(covers)) continue;
      // Next to another point too, a label would be taken for that one's.
      const isAmbiguous = others.some((other) => distance(other, nearestIn(box, other)) < distance(point, end) + 3);
      const leader = dotsAlong(point, end);
      if (placed.some((other) => covers(other.box) || leader.some((dot) => overlap(dot, other.box)))) continue;
      const crossesPoint = others.some((other) => leader.some((dot) => distance({ x: dot.left, y: dot.top }, other) < other.radius));
      const cost = gap + (isAmbiguous ? 25 : 0) + (crossesPoint ? 15 : 0) + (lineDots.some(covers) ? 12 : 0);
      if (!best || cost < best.cost) best = { ...place, cost, leader, needsLine: gap > LABEL_GAPS[0] || isAmbiguous };
    }
    if (best) {
      placed.push(best);
      leaderDots.push(...best.leader);
    }
  }
  return placed;
}
