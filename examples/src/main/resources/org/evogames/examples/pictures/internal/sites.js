// Sites and the agents that stand on them: a grid as a map, a network as nodes and links, a line against time.

const nodeName = name => wrapped(name, 130, 2);
const MOST_NAMED_NODES = 40;

/** A chart with no axes, whose dots are placed in pixels. */
function canvasChart(size, series, locate) {
  return {
    grid: { left: 0, top: 0, right: 0, bottom: 0 },
    xAxis: { show: false, min: 0, max: size.width },
    yAxis: { show: false, min: 0, max: size.height, inverse: true },
    series, locate,
  };
}

/** The sides of cells across which `differ(site, other)` holds; outside the grid `other` is -1. */
function borders(box, columns, rows, differ) {
  const corner = (x, y) => [box.x + (x * box.width) / columns, box.y + (y * box.height) / rows];
  const site = (x, y) => (x < 0 || y < 0 || x === columns || y === rows ? -1 : y * columns + x);
  const sides = [];
  for (let y = 0; y <= rows; y++) {
    for (let x = 0; x <= columns; x++) {
      if (y < rows && differ(site(x, y), site(x - 1, y))) sides.push([corner(x, y), corner(x, y + 1)]);
      if (x < columns && differ(site(x, y), site(x, y - 1))) sides.push([corner(x, y), corner(x + 1, y)]);
    }
  }
  return sides;
}

function outlines(sites, frame, box, columns, rows) {
  return sites.marks.flatMap(({ label, colour }) => {
    const marked = new Set(sites.marked(frame, label));
    const sides = borders(box, columns, rows, (a, b) => marked.has(a) !== marked.has(b));
    return [["#fff", 5], [colour, 2.5]].map(([stroke, lineWidth]) => linesMark(sides, { stroke, lineWidth, lineCap: "square" }));
  });
}

/** Each of the next two returns a function that draws a frame in `room`, and tells where it put each site and back. */
function gridMap(sites) {
  const { width: columns = sites.space.size, height: rows = 1 } = sites.space;
  return (frame, room) => {
    const box = fitted(room, columns, rows);
    const cell = box.width / columns;
    const codes = sites.codes[frame];
    const regions = sites.labels?.length === 0 && cell >= 4 ? borders(box, columns, rows, (a, b) => codes[a] !== codes[b]) : [];
    return {
      box, cell,
      at: site => [box.x + ((site % columns) + 0.5) * cell, box.y + (Math.floor(site / columns) + 0.5) * cell],
      siteAt: (x, y) => (isInside(box, x, y) ? Math.floor((y - box.y) / cell) * columns + Math.floor((x - box.x) / cell) : -1),
      series: [drawing([
        rasterMark(box, columns, rows, sites.palette, (x, y) => codes[y * columns + x]),
        linesMark(regions, { stroke: INK, lineWidth: Math.min(1.5, cell / 10), lineCap: "square" }),
        boxMark(box.x, box.y, box.width, box.height, { stroke: FAINT, lineWidth: 0.7 }),
        ...outlines(sites, frame, box, columns, rows),
      ], 1)],
    };
  };
}

function networkMap(sites) {
  const { size, names } = sites.space;
  return (frame, room) => {
    const { links, places } = networkAt(sites.frames[frame], sites.space);
    const degrees = indexes(size).fill(0);
    links.flat().forEach(node => degrees[node]++);
    const usual = Math.max(1, (2 * links.length) / size);
    const named = size <= MOST_NAMED_NODES;
    // A name stands centred under its node, which may be at the edge.
    const shown = named && names ? names.map(nodeName) : [];
    const [beside, below] = [Math.max(0, ...shown.map(name => widestLine(name) / 2)), Math.max(0, ...shown.map(name => 8 + 12 * lineCount(name)))];
    const box = fitted({ x: room.x + beside, y: room.y + 8, width: room.width - 2 * beside, height: room.height - 16 - below }, 1, 1);
    const cell = Math.min(18, Math.max(5, (0.42 * box.width) / Math.sqrt(size)));
    const at = node => [box.x + places[node][0] * box.width, box.y + places[node][1] * box.height];
    const width = node => cell * Math.min(2.5, Math.max(0.7, (degrees[node] / usual) ** 0.35));
    const siteAt = (x, y) => nearest(size, at, x, y, cell + 4);
    return { box, cell, at, siteAt, series: [linkSeries(links, at), members(sites, frame, at, width, named && names)] };
  };
}

const isInside = (box, x, y) => x >= box.x && y >= box.y && x < box.x + box.width && y < box.y + box.height;
const located = (layer, place) => (place < 0 ? undefined : { layer, place });

/** Of `count` sites, the one that `at` puts nearest to the pixels and within `reach` of them, or -1. */
function nearest(count, at, x, y, reach) {
  let best = -1;
  for (let site = 0; site < count; site++) {
    const place = at(site);
    const distance = place ? Math.hypot(place[0] - x, place[1] - y) : Infinity;
    if (distance < reach) [best, reach] = [site, distance];
  }
  return best;
}

function linkSeries(links, at) {
  const opacity = Math.min(0.45, 6 / Math.sqrt(links.length));
  return drawing([linesMark(links.map(link => link.map(at)), { stroke: FAINT, lineWidth: 0.8, opacity })], 2);
}

/** A dot for each site of a layer that has a place, ringed if it is marked. */
function members(sites, frame, at, width, names, symbolOf = () => "circle") {
  const rings = new Map(sites.marks.flatMap(({ label, colour }) => sites.marked(frame, label).map(site => [site, colour])));
  return dotSeries(indexes(sites.space.size).filter(at).map(site => {
    const code = sites.codes[frame][site];
    return {
      value: at(site), symbol: symbolOf(code), symbolSize: width(site),
      tip: tip(sites.space.names?.[site], sites.describe(code)),
      itemStyle: { color: sites.palette[code], ...(rings.has(site) && { borderColor: rings.get(site), borderWidth: 2.5 }) },
      label: names && {
        show: true, position: "bottom", distance: 2, color: INK, fontSize: 11, formatter: () => nodeName(names[site]),
      },
    };
  }), INK);
}

const mapOf = sites => (sites.space.kind === "network" ? networkMap(sites) : gridMap(sites));
const roomUnder = (key, size, taken) => ({ x: 6, y: key.height, width: size.width - 12 - taken, height: size.height - key.height - 8 });

function sitesPictures(view, clock) {
  const sites = layer(view, view.frames);
  const items = [...kindItems(sites.labels ?? []), ...sites.marks];
  if (view.space.kind === "line") return [spaceTimePicture(view, clock, sites, items)];
  const map = mapOf(sites);
  return [picture(view.name, viewCaption(view), size => {
    const key = legend(items, size.width);
    const { box, siteAt, series } = map(clock.frame(view), roomUnder(key, size, sites.barRoom));
    return canvasChart(size, [...series, drawing([...key.marks, ...sites.bar(box)])], (x, y) => located("sites", siteAt(x, y)));
  })];
}

function occupantsPictures(view, clock) {
  const ground = layer(view.ground, view.frames.map(frame => frame.ground), GROUND);
  const agents = layer(view.agents, view.frames.map(frame => frame.agents));
  const links = view.agents.space.links ?? [];
  const symbolOf = kind => (agents.labels?.length > 0 ? SYMBOLS[kind % SYMBOLS.length] : "circle");
  if (ground.labels) ground.palette = ground.palette.map(colour => along([colour, "#ffffff"], 0.65));
  const items = [
    ...kindItems(agents.labels ?? [], symbolOf), ...agents.marks,
    links.length > 0 && { label: "link", colour: FAINT, opacity: 0.4 },
    ...kindItems(ground.labels ?? []).map(item => ({ ...item, opacity: 0.35 })), ...ground.marks,
  ];
  const map = mapOf(ground);
  return [picture(view.name, viewCaption(view), size => {
    const frame = clock.frame(view);
    const { positions } = view.frames[frame];
    const key = legend(items, size.width);
    const { box, cell, at, siteAt, series } = map(frame, roomUnder(key, size, ground.barRoom + agents.barRoom));
    const place = agent => positions[agent] >= 0 && at(positions[agent]);
    return canvasChart(size, [
      ...series,
      linkSeries(links.filter(link => link.every(place)), place),
      members(agents, frame, place, () => Math.min(18, Math.max(links.length > 1000 ? 5 : 10, cell * 0.8)), false, symbolOf),
      drawing([...key.marks, ...ground.bar(box), ...agents.bar({ ...box, width: box.width + ground.barRoom })]),
    ], (x, y) => located("agents", nearest(positions.length, place, x, y, Math.max(6, cell / 2))) ?? located("ground", siteAt(x, y)));
  })];
}

/** One column a recorded step, so that the early steps, which are recorded closer together, stay visible. */
function spaceTimePicture(view, clock, sites, items) {
  const { steps, space } = view;
  const even = steps.every((step, i) => step === i);
  let raster;
  return picture(view.name, viewCaption(view), size => plot(size, {
    x: {
      name: even ? "step" : "step (recorded steps, evenly spaced)", min: -0.5, max: steps.length - 0.5, minInterval: 1,
      label: column => number(steps[column], 15),
    },
    y: { name: "site", min: -space.stride / 2, max: (space.size - 0.5) * space.stride, minInterval: 1 },
    series: [], items, right: Math.max(18, sites.barRoom),
    locate: (box, x, y) => located("sites", isInside(box, x, y) ? space.size - 1 - Math.floor(((y - box.y) / box.height) * space.size) : -1),
    marks: box => {
      const frame = clock.frame(view);
      if (raster?.style.width !== box.width || raster.style.height !== box.height) {
        raster = rasterMark(box, steps.length, space.size, sites.palette, (x, y) => sites.codes[x][space.size - 1 - y]);
      }
      const upwards = { ...box, y: box.y + box.height, height: -box.height };
      return [
        { ...raster }, ...outlines(sites, frame, upwards, 1, space.size), ...sites.bar(box),
        ...changeMarks(box, step => (step < steps[0] ? -1 : (steps.findLastIndex(at => at <= step) + 1) / steps.length), view.changes?.filter(change => !change.unseenUntil)),
        frame < steps.length - 1 && cursorMark(box, (frame + 0.5) / steps.length),
      ];
    },
  }));
}
