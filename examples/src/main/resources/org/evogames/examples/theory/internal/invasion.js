// Who invades whom under rare mutations: strategies on a circle, and an arrow to each mutant that selection favours.

function invasionsPicture({ labels, weights, rates, strategies }) {
  const isNeutral = rate => Math.abs(rate - 1) < 1e-6;
  const pairs = indexes(labels.length).flatMap(resident => indexes(labels.length)
    .map(mutant => ({ resident, mutant, rate: rates[resident][mutant], back: rates[mutant][resident] })));
  const favoured = pairs.filter(({ rate }) => rate > 1 && !isNeutral(rate));
  const drifting = pairs.filter(({ resident, mutant, rate, back }) => resident < mutant && isNeutral(rate) && isNeutral(back));
  const items = [
    favoured.length > 0 && { label: "from resident to favoured mutant", colour: INK },
    drifting.length > 0 && { label: "neutral drift", colour: FAINT, dash: [5, 4] },
  ];
  const numbered = favoured.length <= 16;
  const caption = [
    "A percentage is a strategy's share of the long run.",
    favoured.length === 0 ? "No mutant takes over more often than a neutral one."
      : `${numbered ? "An arrow's number" : "An arrow's width"} tells how many times as often as a neutral one its mutant takes over.`,
    labels.length < strategies && `These are the ${labels.length} weightiest of ${strategies} strategies.`,
  ].filter(Boolean).join(" ");
  return picture("Invasion diagram", caption, size => {
    const key = legend(items, size.width);
    const radii = weights.map(weight => (labels.length > 6 ? 20 : 25) + 18 * Math.sqrt(weight));
    const names = labels.map(label => wrapped(label, labels.length > 4 ? 100 : 170));
    const extra = name => 7 * (lineCount(name) - 1);
    const reach = Math.min(size.width - 170, size.height - key.height - 120 - 4 * Math.max(...names.map(extra))) / 2;
    const angles = labels.map((_, i) => 2 * Math.PI * (i / labels.length - (labels.length === 2 ? 0.5 : 0.25)));
    const middle = [size.width / 2, (size.height + key.height) / 2 + (labels.length === 3 ? reach / 4 : 0)];
    const out = (i, length) => [middle[0] + length * Math.cos(angles[i]), middle[1] + length * Math.sin(angles[i])];
    const centres = labels.map((_, i) => out(i, labels.length > 1 ? reach : 0));
    // The ends of a link, moved aside where there is also one back.
    const link = ({ resident, mutant }, aside) => {
      const [from, to] = [centres[resident], centres[mutant]];
      const [dx, dy] = [0, 1].map(k => (to[k] - from[k]) / Math.hypot(to[0] - from[0], to[1] - from[1]));
      const end = ([x, y], gap) => [x + gap * dx - aside * dy, y + gap * dy + aside * dx];
      return [end(from, radii[resident] + 3), end(to, -radii[mutant] - 4)];
    };
    const arrows = favoured.map(pair => ({ ...pair, ends: link(pair, pair.back > 1 ? 9 : 0) }));
    const beside = ([x, y], [toX, toY]) => {
      const length = Math.hypot(toX - x, toY - y);
      return [x + 0.38 * (toX - x) - (18 * (toY - y)) / length, y + 0.38 * (toY - y) + (11 * (toX - x)) / length];
    };
    const strongest = Math.max(2, ...favoured.map(pair => pair.rate));
    return canvasChart(size, [drawing([
      ...key.marks,
      linesMark(drifting.map(pair => link(pair, 0)), { stroke: FAINT, lineWidth: 1.5, lineDash: [5, 4] }),
      ...arrows.map(({ ends, rate }) =>
        linesMark([ends, arrowHead(...ends, 10)], { stroke: INK, lineWidth: 0.7 + (1.8 * Math.log(rate)) / Math.log(strongest) })),
      ...(numbered ? arrows : []).map(({ ends: [from, to], rate }) =>
        textMark(number(rate, 3), ...beside(from, to), { align: "center" })),
      ...centres.flatMap(([x, y], i) => {
        const colour = kindColour(i, labels.length);
        const side = labels.length === 2 ? 0 : Math.cos(angles[i]);
        const name = Math.abs(side) > 0.5 && labels.length > 4 ? out(i, reach + radii[i] + 6)
          : [x, y + (radii[i] + 11 + extra(names[i])) * (Math.sin(angles[i]) < -0.01 ? -1 : 1)];
        const align = Math.abs(side) > 0.5 && labels.length > 4 ? (side > 0 ? "left" : "right") : "center";
        return [
          symbolMark("circle", x, y, 2 * radii[i], { fill: along([colour, "#fff"], 0.75), stroke: colour, lineWidth: 2 }),
          textMark(weights[i] < 5e-4 ? "< 0.1%" : `${(100 * weights[i]).toFixed(1)}%`, x, y, { align: "center" }),
          textMark(names[i], ...name, { align, font: `bold 12px ${FONT}` }),
        ];
      }),
    ])]);
  });
}
