"use strict";

// Okabe and Ito's colours, which colour-blind readers can tell apart.
const PALETTE = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const HEIGHT = 280;
const names = [];

/** A name keeps its colour in every chart. */
function colour(name) {
  if (!names.includes(name)) names.push(name);
  return PALETTE[names.indexOf(name) % PALETTE.length];
}

function time(seconds) {
  const step = Math.max(0, Math.min(3, -Math.floor(Math.log10(seconds) / 3 + 1e-9)));
  return `${Number((seconds * 1000 ** step).toPrecision(3))} ${["s", "ms", "µs", "ns"][step]}`;
}

/** Decades, with 2 and 5 between them when there are few. */
function timeTicks(plot, axis, min, max) {
  const steps = max / min > 300 ? [1] : [1, 2, 5];
  const ticks = [];
  for (let power = Math.floor(Math.log10(min)); 10 ** power <= max; power++) {
    ticks.push(...steps.map((step) => step * 10 ** power));
  }
  return ticks.filter((tick) => tick >= min && tick <= max);
}

function drawMarks(plot, chart) {
  const { ctx, bbox } = plot;
  const x = (size) => plot.valToPos(size, "x", true);
  const y = (seconds) => plot.valToPos(seconds, "y", true);
  const cap = 4 * devicePixelRatio;
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  ctx.lineWidth = devicePixelRatio;
  chart.curves.forEach((curve, i) => {
    if (!plot.series[i + 1].show) return;
    ctx.strokeStyle = colour(curve.name);
    ctx.beginPath();
    for (const { size, low, high } of curve.points.filter((point) => point.low)) {
      ctx.moveTo(x(size), y(low));
      ctx.lineTo(x(size), y(high));
      for (const end of [low, high]) {
        ctx.moveTo(x(size) - cap, y(end));
        ctx.lineTo(x(size) + cap, y(end));
      }
    }
    ctx.stroke();
  });
  ctx.strokeStyle = "#000";
  for (const { size, seconds } of chart.crossovers) {
    ctx.beginPath();
    ctx.arc(x(size), y(seconds), 2 * cap, 0, 2 * Math.PI);
    ctx.stroke();
  }
  ctx.restore();
}

function draw(figure) {
  const chart = JSON.parse(figure.querySelector("script").textContent);
  const points = chart.curves.flatMap((curve) => curve.points);
  const sizes = [...new Set(points.map((point) => point.size))].sort((a, b) => a - b);
  const times = points.map((point) => point.seconds);
  const at = (curve, size) => curve.points.find((point) => point.size === size)?.seconds ?? null;
  const all = (plot, ticks) => ticks;
  const options = {
    width: figure.clientWidth,
    height: HEIGHT,
    cursor: { drag: { x: false, y: false } },
    legend: { live: false },
    scales: {
      x: { time: false, distr: 3, range: () => [sizes[0] / 1.1, sizes.at(-1) * 1.1] },
      y: { distr: 3, range: () => [Math.min(...times) / 2, Math.max(...times) * 2] },
    },
    axes: [
      { label: chart.axis, size: 30, splits: () => sizes, filter: all, values: all },
      { size: 60, splits: timeTicks, filter: all, values: (plot, ticks) => ticks.map(time) },
    ],
    series: [
      {},
      ...chart.curves.map((curve) => ({
        label: curve.name || "time",
        stroke: colour(curve.name),
        width: 2,
        spanGaps: true,
        points: { show: true, size: 6, fill: colour(curve.name) },
      })),
    ],
    hooks: { draw: [(plot) => drawMarks(plot, chart)] },
  };
  const data = [sizes, ...chart.curves.map((curve) => sizes.map((size) => at(curve, size)))];
  const plot = new uPlot(options, data, figure);
  new ResizeObserver(() => plot.setSize({ width: figure.clientWidth, height: HEIGHT })).observe(figure);
}

document.querySelectorAll("figure").forEach(draw);
