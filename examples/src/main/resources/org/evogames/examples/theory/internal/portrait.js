// A whole state space, with its flow, its rest points and a distribution over it: a line, a triangle or a square.

/** Shape tells the kinds apart as well as colour does. */
const STABILITIES = {
  stable: { symbol: "circle", colour: INK },
  saddle: { symbol: "diamond", colour: VERMILION },
  unstable: { symbol: "circle", colour: VERMILION, hollow: true },
  neutral: { symbol: "rect", colour: GREEN },
  undecided: { symbol: "triangle", colour: PINK },
};
const NASH = { label: "Nash equilibrium", symbol: "circle", colour: ORANGE, hollow: true };
const PROBABILITY_RAMP = ["#ffffff", "#fdf0c2", "#f9cf6b", "#ee9a3a", "#cf5a2a", "#8c2347"];
const MOST_DECADES = 6;

const stabilityItems = rests => Object.entries(STABILITIES)
  .filter(([name]) => rests.some(rest => rest.stability === name))
  .map(([label, look]) => ({ label, ...look }));

function restMark(stability, [x, y], size = 11) {
  const { symbol, colour, hollow } = STABILITIES[stability];
  return symbolMark(symbol, x, y, symbol === "circle" || symbol === "rect" ? size : size * 1.3,
    hollow ? { fill: "#fff", stroke: colour, lineWidth: 2 } : { fill: colour, stroke: "#fff", lineWidth: 1 });
}

/** The two strokes of an arrow's head at `to`, for an arrow that comes from `from`. */
function arrowHead(from, to, size) {
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const barb = turn => [to[0] - size * Math.cos(angle + turn), to[1] - size * Math.sin(angle + turn)];
  return [barb(0.45), to, barb(-0.45)];
}

/** Rest points and equilibria, at the pixels that `at` gives for shares. */
function pointMarks({ rests = [], equilibria = [] }, at) {
  return [
    ...equilibria.map(shares => symbolMark("circle", ...at(shares), 21, { fill: "none", stroke: ORANGE, lineWidth: 2 })),
    ...rests.map(rest => restMark(rest.stability, at(rest.at))),
  ];
}

function pointItems({ rests = [], equilibria = [] }) {
  return [...stabilityItems(rests), equilibria.length > 0 && NASH];
}

function continuumNote({ rests = [] }) {
  return rests.some(rest => !rest.isolated) ? " A continuum of rest points is shown by its ends." : "";
}

function portraitPicture(data) {
  if (data.shape !== "LINE") return planePicture(data);
  return data.cells ? lineDistributionPicture(data) : lineFlowPicture(data);
}

/** Arrows along the level `y`, between the states at which `flow`, a list of [x, velocity], changes its sign. */
function lineArrows(flow, pixel, y) {
  const sign = x => Math.sign(flow.reduce((a, b) => (Math.abs(b[0] - x) < Math.abs(a[0] - x) ? b : a))[1]);
  const heads = indexes(12).map(i => (i + 0.5) / 12)
    .filter(x => sign(x) !== 0 && sign(x - 0.02) === sign(x + 0.02))
    .map(x => {
      const [px, py] = pixel(x, y);
      return arrowHead([px, py], [px + 4 * sign(x), py], 9);
    });
  return [linesMark([[pixel(0, y), pixel(1, y)]], { stroke: FAINT }), linesMark(heads, { stroke: INK, lineWidth: 1.5 })];
}

const pixelIn = (box, y) => (across, up) => [box.x + box.width * across, box.y + box.height * (1 - shareAlong(y, up))];
const lineFlow = data => data.arrows.map(([state, velocity]) => [state[1], velocity[1]]);
const shareAxis = label => ({ name: `share of ${label}`, min: 0, max: 1 });

function lineFlowPicture(data) {
  const flow = lineFlow(data);
  const y = { name: "change of that share in a unit of time", ...padded(extent([0, flow.map(point => point[1])]), 0.12) };
  return picture(data.title, `The share rises where the curve is above 0.${continuumNote(data)}`, size => plot(size, {
    x: shareAxis(data.labels[1]), y, items: pointItems(data), series: [lineSeries(flow, BLUE)],
    marks: box => {
      const pixel = pixelIn(box, y);
      return [...lineArrows(flow, pixel, 0), ...pointMarks(data, shares => pixel(shares[1], 0))];
    },
  }));
}

function lineDistributionPicture(data) {
  const { cells: [cells], sizes: [agents], binned } = data;
  const top = Math.max(...cells);
  const y = { name: binned > 1 ? `probability of ${binned} states together` : "probability", min: -0.1 * top, max: 1.05 * top };
  const caption = data.arrows ? `Under it, the flow and the rest points of the mean dynamic.${continuumNote(data)}` : "";
  const margin = Math.max(0.02, 0.5 / agents);
  const x = { ...shareAxis(data.labels[1]), min: -margin, max: 1 + margin };
  return picture(data.title, caption, size => plot(size, {
    x, y, items: pointItems(data), series: [],
    marks: box => {
      const pixel = (across, up) => pixelIn(box, y)(shareAlong(x, across), up);
      const width = Math.max(2, (box.width * binned) / agents / (1 + 2 * margin) * (agents < 60 ? 0.8 : 1));
      return [
        ...cells.map((probability, bin) => {
          const [px, py] = pixel(Math.min(1, (bin * binned + (binned - 1) / 2) / agents), probability);
          return probability > top / 2000 && boxMark(px - width / 2, py, width, pixel(0, 0)[1] - py, { fill: BLUE });
        }),
        ...(data.arrows ? lineArrows(lineFlow(data), pixel, y.min / 2) : []),
        ...pointMarks(data, shares => pixel(shares[1], y.min / 2)),
      ];
    },
  }));
}

/** The triangle or the square in `room`: its box, the pixels of shares and back, and the marks of its frame. */
function planeIn(room, { shape, labels }) {
  const bold = { align: "center", font: `bold 12px ${FONT}` };
  const square = shape === "SQUARE";
  const box = square ? fitted(room, 1, 1) : fitted(room, 2, Math.sqrt(3));
  const pixel = (across, up) => [box.x + box.width * (square ? across : across + up / 2), box.y + box.height * (1 - up)];
  const corners = square ? [pixel(0, 0), pixel(1, 0), pixel(1, 1), pixel(0, 1)] : [pixel(0, 0), pixel(1, 0), pixel(0, 1)];
  const faint = { align: "center", fill: FAINT, font: `11px ${FONT}` };
  const names = square
    ? [
      textMark(wrapped(`share of ${labels[0]}`, 0.85 * box.width, 2), box.x + box.width / 2, box.y + box.height + 36, bold),
      textMark(wrapped(`share of ${labels[2]}`, 0.85 * box.height, 2), box.x - 42, box.y + box.height / 2, bold, Math.PI / 2),
      ...[0, 0.25, 0.5, 0.75, 1].flatMap(tick => [
        textMark(number(tick), pixel(tick, 0)[0], box.y + box.height + 20, faint),
        textMark(number(tick), box.x - 14, pixel(0, tick)[1], { ...faint, align: "right" }),
      ]),
    ]
    : corners.map(([x, y], kind) => textMark(wrapped(labels[kind], 0.45 * box.width, 2), x, y + (kind === 2 ? -21 : 23), bold));
  return {
    box,
    at: shares => (square ? pixel(shares[0], shares[2]) : pixel(shares[1], shares[2])),
    place: (right, up) => (square ? [right, up] : [right - up / 2, up]),
    holds: (across, up) => square || (across >= 0 && across + up <= 1),
    frame: [linesMark([[...corners, corners[0], corners[1]]], { stroke: FAINT }), ...names],
  };
}

/** Each pixel in the colour of the nearest state, by the logarithm of its probability. */
function densityMarks(plane, { cells, sizes: [columns, rows], shape }) {
  const positive = cells.flat().filter(probability => probability > 0);
  const [least, most] = extent(positive).map(Math.log10);
  const range = [Math.max(Math.min(least, most - 1), most - MOST_DECADES), most];
  const palette = indexes(65).map(i => along(PROBABILITY_RAMP, i / 64));
  const [width, height] = [Math.round(plane.box.width), Math.round(plane.box.height)];
  const raster = rasterMark(plane.box, width, height, palette, (x, y) => {
    const [across, up] = plane.place((x + 0.5) / width, 1 - (y + 0.5) / height);
    if (!plane.holds(across, up)) return 0;
    const exact = [across * columns, up * rows, (1 - across - up) * rows];
    const counts = exact.map(Math.round);
    if (shape === "SIMPLEX") {
      const errors = counts.map((count, i) => Math.abs(count - exact[i]));
      counts[errors.indexOf(Math.max(...errors))] += rows - counts[0] - counts[1] - counts[2];
    }
    const level = (Math.log10(cells[counts[1]]?.[counts[0]] ?? 0) - range[0]) / (range[1] - range[0]);
    return Math.round(64 * Math.max(0, Math.min(1, level)));
  });
  const beside = { ...plane.box, width: plane.box.width + 22 };
  return [raster, ...colourBar(beside, PROBABILITY_RAMP, range, "log₁₀ of a state's probability")];
}

/** Arrows of one length, in the colour of their speed. */
function flowMarks(plane, arrows, coloured) {
  const steps = arrows.map(([state, velocity]) => {
    const [from, ahead] = [plane.at(state), plane.at(state.map((share, i) => share + velocity[i]))];
    const speed = Math.max(...velocity.map(Math.abs));
    return { from, speed, angle: Math.atan2(ahead[1] - from[1], ahead[0] - from[0]) };
  });
  const fastest = Math.max(...steps.map(step => step.speed));
  const half = Math.min(9, plane.box.width / 42);
  const ramp = VIRIDIS.slice(0, -1).reverse();
  return [
    ...steps.filter(step => step.speed > fastest * 1e-7).map(({ from: [x, y], speed, angle }) => {
      const [tail, head] = [-half, half].map(length => [x + length * Math.cos(angle), y + length * Math.sin(angle)]);
      return linesMark([[tail, head], arrowHead(tail, head, half * 0.65)],
        coloured ? { stroke: along(ramp, speed / fastest), lineWidth: 1.4 } : { stroke: FAINT, opacity: 0.55 });
    }),
    ...(coloured && fastest > 0 ? colourBar({ ...plane.box, width: plane.box.width + 22 }, ramp, [0, fastest], "speed") : []),
  ];
}

function planePicture(data) {
  const { cells, arrows = [], orbits = [], path } = data;
  const items = [
    ...pointItems(data), path && { label: "from the model's start", colour: BLUE },
    !cells && orbits.length > 0 && { label: "from other starts", colour: FAINT, opacity: 0.5 },
  ];
  const caption = data.finite ? "The expected change of the counts in one revision. Speed is that of the fastest count."
    : cells ? (arrows.length > 0 ? "Arrows and rest points are those of the mean dynamic." : "")
      : "Speed is the fastest change of a share in a unit of time.";
  return picture(data.title, caption + continuumNote(data), size => {
    const key = legend(items, size.width);
    const [left, top] = [data.shape === "SQUARE" ? 56 : 40, key.height + 26];
    const plane = planeIn({ x: left, y: top, width: size.width - left - BAR_ROOM - 26, height: size.height - top - 48 }, data);
    return canvasChart(size, [drawing([
      ...(cells ? densityMarks(plane, data) : []), ...key.marks, ...plane.frame,
      !cells && linesMark(orbits.map(orbit => orbit.map(plane.at)), { stroke: FAINT, opacity: 0.4 }),
      ...flowMarks(plane, arrows, !cells),
      path && linesMark([path.map(plane.at)], { stroke: BLUE, lineWidth: 2.2 }),
      path && symbolMark("circle", ...plane.at(path[0]), 6, { fill: BLUE }),
      ...pointMarks(data, plane.at),
    ])]);
  });
}
