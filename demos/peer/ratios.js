// Prints two results, Mosaic's and Smalti's, as a table with their ratios.
const [theirs, ours] = process.argv.slice(2).map((text) => JSON.parse(text));

const MEASURES = {
  'Update, median (ms)': [(run) => run.update_ms.p50],
  'Update, p99 (ms)': [(run) => run.update_ms.p99],
  "Jump, p99, against Mosaic's median update (ms)": [(run) => run.update_ms.p50, (run) => run.jump_ms.p99],
  'Build for all interactors (ms)': [(run) => run.build_ms],
  'Load plus first results (ms)': [(run) => run.load_ms + run.first_ms],
  'Peak memory (MB)': [(run) => run.peak_rss_mb],
};

const line = (name, ...cells) => console.log(name.padEnd(48) + cells.map((cell) => `${cell}`.padStart(10)).join(''));
line(`${ours.scenario}, ${ours.rows.toLocaleString('en')} rows`, 'Mosaic', 'Smalti', 'Ratio');
for (const [name, [ofTheirs, ofOurs = ofTheirs]] of Object.entries(MEASURES)) {
  line(name, ofTheirs(theirs), ofOurs(ours), (ofTheirs(theirs) / ofOurs(ours)).toFixed(1));
}
