// The frame that every chart with axes shares, and the series drawn in it.

/** A chart that is lower than this leaves its axes unnamed. Its card's title says enough. */
const LOWEST_NAMED_CHART = 200;

/** The height of a line of an axis's name, and the most width of a category's name on an upright axis. */
const [NAME_LINE, CATEGORY_ROOM] = [13, 120];

/** The first of 1, 2 and 5 times a power of ten that is at least `least`. */
function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find(factor => factor * power >= least * (1 - 1e-9));
}

/** Limits that leave `share` of the range free at both ends. A value that stays at 0 or 1 may be a share, so gets a share's axis. */
function padded([low, high], share = 0.05) {
  if ((low === 0 && high === 0) || (Math.abs(low - 1) < 1e-7 && Math.abs(high - 1) < 1e-7)) [low, high] = [0, 1];
  const size = Math.max(Math.abs(low), Math.abs(high));
  const margin = high - low > size * 1e-7 ? (high - low) * share : size * 0.05;
  return { min: low - margin, max: high + margin };
}

/** Logarithmic limits if `values` are positive and span the factor `wide`, else linear ones. */
function rangeOf(values, wide) {
  const [low, high] = extent(values);
  return low > 0 && high / low >= wide
    ? { type: "log", min: 10 ** Math.floor(Math.log10(low) + 1e-9), max: 10 ** Math.ceil(Math.log10(high) - 1e-9) }
    : padded([low, high]);
}

/** Over the `steps` of a view or a series, or over its `span` if it has one. */
function stepAxis({ steps, span: [min, max] = [0, Math.max(1, last(steps))] }) {
  return { name: "step", min, max, minInterval: 1 };
}

/** How far across an axis a value lies, from 0 to 1. */
const shareAlong = ({ min, max }, value) => (value - min) / (max - min);

/** The distance between the ticks of an axis that has room for `most` of them. */
const tickStep = ({ min, max, minInterval = 0 }, most) => Math.max(minInterval, roundStep((max - min) / most));

function axis({ label, names, ...settings }, nameGap, lines, mostTicks, nameRoom) {
  const step = settings.type ? 0 : tickStep(settings, mostTicks);
  const onTick = end => Math.abs(end / step - Math.round(end / step)) < 1e-9;
  const named = settings.type === "category";
  return {
    type: "value", nameLocation: "middle", nameGap, nameTextStyle: { color: INK, fontSize: 12, lineHeight: NAME_LINE },
    axisLine: { show: true, onZero: false, lineStyle: { color: FAINT } },
    splitNumber: step > 0 ? (settings.max - settings.min) / step : 10,
    axisTick: { show: false },
    splitLine: { show: lines && !named, lineStyle: { color: RULE } },
    axisLabel: {
      color: FAINT, fontSize: 11, lineHeight: 11, hideOverlap: true, interval: named && settings.data.length <= 12 ? 0 : "auto",
      ...(step > 0 && { showMinLabel: onTick(settings.min), showMaxLabel: onTick(settings.max) }),
      formatter: label ?? (named ? text => wrapped(text, CATEGORY_ROOM) : value => number(value, 8)),
    },
    ...settings,
    name: wrapped(settings.name, nameRoom),
  };
}

/** The room that an upright axis's labels need. */
function labelRoom(y) {
  if (y.data) return Math.max(...y.data.map(text => widestLine(wrapped(text, CATEGORY_ROOM))));
  const step = y.type === "log" ? 0 : tickStep(y, 7);
  const ticks = step > 0 ? [0, 1].flatMap(i => [Math.ceil(y.min / step) + i, Math.floor(y.max / step) - i]) : [];
  return Math.max(14, ...(step > 0 ? ticks.map(tick => tick * step) : [y.min, y.max]).map(v => textWidth(number(v, 8))));
}

/**
 * A chart with the axes `x` and `y`; an `x` with `names` has them at 0, 1, 2 and so on.
 * `marks` gets the box between the axes, and returns what to draw in pixels; `locate` gets it before the pixels. A
 * `tooltip` gets a data item that has a `tip`, or with `trigger: "axis"` all items at that place.
 */
function plot(size, { x, y, series, items = [], marks = () => [], right = 18, square, tooltip, locate }) {
  const key = legend(items, size.width);
  const small = size.height < LOWEST_NAMED_CHART;
  if (small) [x, y] = [x, y].map(side => ({ ...side, name: "" }));
  const extraLines = (name, room) => NAME_LINE * (lineCount(wrapped(name, room)) - 1);
  const [xNameRoom, yNameRoom] = [0.7 * size.width, size.height - key.height - 50];
  const yNameExtra = extraLines(y.name, yNameRoom);
  // The first and the last label of the lower axis may stand half outside the box.
  const overhang = end => (x.names ? 0 : textWidth((x.label ?? (value => number(value, 8)))(end)) / 2 + 2);
  const tick = x.type ? 0 : tickStep(x, 10);
  const [first, final] = tick > 0 ? [Math.ceil(x.min / tick - 1e-9) * tick, Math.floor(x.max / tick + 1e-9) * tick] : [x.min, x.max];
  const left = Math.max(labelRoom(y) + (small ? 12 : 34) + yNameExtra, overhang(first));
  right = Math.max(right, overhang(final));
  const width = size.width - left - right;
  const names = x.names?.map(name => wrapped(name, (width / x.names.length - 4) / 0.92, 4));
  const below = 26 + 11 * Math.max(0, ...(names ?? []).map(name => lineCount(name) - 1));
  const room = { x: left, y: key.height, width, height: size.height - key.height - below - (small ? -4 : 16) - extraLines(x.name, xNameRoom) };
  const box = square ? fitted(room, 1, 1) : room;
  return {
    grid: { left: box.x, top: box.y, width: box.width, height: box.height },
    xAxis: names
      ? axis({ ...x, label: value => names[x.data ? x.names.indexOf(value) : value] ?? "" }, below, false, Math.min(40, names.length), xNameRoom)
      : axis(x, below, Boolean(square), Math.min(10, Math.max(4, box.width / (square ? 36 : Math.max(48, textWidth(number(x.max, 8)) + 16)))), xNameRoom),
    yAxis: axis(y, labelRoom(y) + 16, true, square ? 9 : box.height < 150 ? 4 : 7, yNameRoom),
    series: [...series.flat().filter(Boolean), drawing([...key.marks, ...marks(box)])],
    tooltip,
    locate: locate && ((...pixels) => locate(box, ...pixels)),
  };
}

function lineSeries(data, colour, lineStyle = {}, more = {}) {
  return {
    type: "line", data, symbol: "none", silent: true, color: colour, emphasis: { disabled: true },
    lineStyle: { width: 2, join: "round", ...lineStyle }, ...more,
  };
}

/** Items are [x, y], or objects with that as `value` and perhaps a `tip`. */
function dotSeries(data, colour, more = {}) {
  return {
    type: "scatter", data, symbolSize: 8, z: 4, progressive: 0,
    itemStyle: { color: colour, opacity: 1, borderColor: "#fff", borderWidth: 0.8 }, ...more,
  };
}

/** Draws what `render` returns, given a function from [x, y] to pixels. It is cut off at the axes. */
function shapeSeries(render, z = 2) {
  return {
    type: "custom", data: [0], encode: { x: -1, y: -1 }, silent: true, clip: true, z, tooltip: { show: false },
    renderItem: (_, api) => ({ type: "group", children: render(at => api.coord(at)).filter(Boolean) }),
  };
}

/** `bars` are [x, low, high]. */
function errorBars(bars, colour) {
  return shapeSeries(pixel => [linesMark(
    bars.filter(bar => bar[1] !== null && bar[2] !== null).flatMap(([x, low, high]) => {
      const ends = [pixel([x, low]), pixel([x, high])];
      return ends.flat().every(Number.isFinite)
        ? [ends, ...ends.map(([px, py]) => [[px - 3, py], [px + 3, py]])]
        : [];
    }),
    { stroke: colour, lineWidth: 1.2 })], 3);
}

/** The slider's place in a chart over time, `share` of the way across. */
function cursorMark(box, share) {
  const x = box.x + box.width * share;
  return linesMark([[[x, box.y], [x, box.y + box.height]]], { stroke: INK, lineWidth: 1.5 });
}

/**
 * A line at each of the `changes` that were made to a run, with its label where there is room, the latest first.
 * One that has `unseenUntil` is a stretch of steps that were not seen, and is blanked out. `shareOf(step)` tells how far across `box` a step lies.
 */
function changeMarks(box, shareOf, changes = []) {
  let free = box.x + box.width;
  return changes.filter(({ step }) => shareOf(step) >= 0).reverse().flatMap(({ step, label, unseenUntil }) => {
    const x = box.x + box.width * shareOf(step);
    if (unseenUntil) return unseenMarks(box, x, box.x + box.width * shareOf(unseenUntil));
    const line = [[[x, box.y], [x, box.y + box.height]]];
    const labelled = x <= free && box.height > 150;
    if (labelled) free = x - 17;
    const style = { align: "right", font: `11px ${FONT}`, lineHeight: 14, backgroundColor: "rgba(255,255,255,0.85)", padding: [0, 3] };
    return [
      linesMark(line, { stroke: "#fff", lineWidth: 3, opacity: 0.7 }), linesMark(line, { stroke: INK, lineDash: [2, 2] }),
      labelled && textMark(shorten(label, Math.floor(box.height / 7)), x + (x < box.x + 18 ? 9 : -9), box.y + 3, style, Math.PI / 2),
    ];
  });
}

function unseenMarks(box, from, to) {
  return [
    boxMark(from, box.y, to - from, box.height, { fill: RULE }),
    to - from > 50 && textMark("not seen", (from + to) / 2, box.y + box.height / 2, { align: "center", fill: FAINT }),
  ];
}

/** What lies over a view's chart whose axis `x` counts steps: the changes, and the step that is shown. */
function timeMarks(box, x, view, clock) {
  const frame = clock.frame(view);
  return [
    ...changeMarks(box, step => shareAlong(x, step), view.changes),
    frame < view.steps.length - 1 && cursorMark(box, shareAlong(x, view.steps[frame])),
  ];
}

const over = (steps, values) => steps.map((step, i) => [step, values[i] ?? null]);
