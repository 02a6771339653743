// Does with Mosaic's coordinator what `smalti bench` does with Smalti's, and prints the same keys.
import { Coordinator, Selection, clauseInterval, clauseIntervals, makeClient } from '@uwdata/mosaic-core';
import { literal } from '@uwdata/mosaic-sql';
import { Connector } from './connector.js';
import dashboards from './dashboards.js';

const BRUSH_SHARES = [0.1, 0.2, 0.3];

function die(message, status = 1) {
  console.error(`mosaic: ${message}`);
  process.exit(status);
}

async function millisOf(step) {
  const start = process.hrtime.bigint();
  await step();
  return Number(process.hrtime.bigint() - start) / 1e6;
}

function summarise(millis) {
  const ranked = Float64Array.from(millis).sort();
  const percentile = (rank) => [`p${rank}`, Number(ranked[Math.floor((ranked.length * rank) / 100)].toFixed(3))];
  return { count: ranked.length, ...Object.fromEntries([50, 95, 99].map(percentile)) };
}

/** The ends of each position, as shares of every axis. */
function sweepOf({ axes, pixelSize = 1, isSlider }, stride) {
  const steps = axes[0].pixels / pixelSize;
  const upTo = (limit) => Array.from({ length: Math.ceil(limit / stride) }, (_, index) => index * stride);
  return isSlider
    ? upTo(steps).map((step) => [0, (step + 1) / steps])
    : BRUSH_SHARES.flatMap((share) => upTo(steps * (1 - share)).map((step) => [step / steps, step / steps + share]));
}

/** With no ends, the clause clears the part's selection. */
function clauseOf(part, ends) {
  const { axes, pixelSize = 1, client } = part;
  const common = { source: part, clients: new Set([client].filter(Boolean)), pixelSize };
  const extents = ends && axes.map((axis) => ends.map((share) => axis.valueAt(share)));
  return axes.length > 1
    ? clauseIntervals(axes.map((axis) => axis.column), extents, { ...common, scales: axes.map((axis) => axis.scale) })
    : clauseInterval(axes[0].column, extents?.[0], { ...common, scale: axes[0].scale });
}

async function measure(scenario, file, stride) {
  const parts = dashboards[scenario];
  const views = parts.filter((part) => part.query);
  const connector = await Connector.open();
  const logger = new Proxy({}, { get: (_, level) => (level === 'error' ? die : () => {}) });
  const coordinator = new Coordinator(connector, { cache: false, consolidate: false, logger });
  const selection = Selection.crossfilter();
  const publish = async (clause) => selection.update(clause).pending('value');

  const load = await millisOf(() => coordinator.exec(`CREATE TABLE data AS FROM read_parquet(${literal(file)})`));
  const first = await millisOf(() => {
    for (const view of views) view.client = makeClient({ coordinator, selection, query: view.query });
    return Promise.all(views.map((view) => view.client.pending));
  });

  const results = [];
  for (const part of parts.filter((one) => one.axes)) {
    const sweep = sweepOf(part, stride);
    const prepare = ({ client }) => coordinator.preaggregator.request(client, selection, clauseOf(part, sweep[0]));
    const build = await millisOf(() => Promise.all(views.map((view) => prepare(view)?.result)));
    const updates = [];
    for (const ends of sweep) updates.push(await millisOf(() => publish(clauseOf(part, ends))));
    await publish(clauseOf(part));
    results.push({ name: part.name, build, updates });
  }

  const updates = results.flatMap((result) => result.updates);
  if (connector.rollUps < updates.length) die('it answered without pre-aggregating, so its times are not its best');
  return {
    peer: 'mosaic',
    scenario,
    rows: await connector.count('data'),
    load_ms: Math.round(load),
    first_ms: Math.round(first),
    build_ms: Math.round(results.reduce((total, result) => total + result.build, 0)),
    update_ms: summarise(updates),
    interactors: Object.fromEntries(
      results.map((one) => [one.name, { build_ms: Math.round(one.build), update_ms: summarise(one.updates) }]),
    ),
    peak_rss_mb: Math.round(process.resourceUsage().maxRSS / 2 ** 10),
  };
}

const [scenario, file, stride = 1] = process.argv.slice(2);
if (!Object.hasOwn(dashboards, scenario) || !file || !(stride >= 1)) {
  die(`expected SCENARIO FILE.parquet [STRIDE], where SCENARIO is one of ${Object.keys(dashboards).join(', ')}`, 2);
}
console.log(JSON.stringify(await measure(scenario, file, Number(stride)).catch((failure) => die(failure.message))));
