# Draws latency.png: ./smalti render docs/pictures/latency.yaml --scale 2 -o docs/pictures/latency.png
data:
  runs: {file: latency.csv}
plotDefaults:
  width: 280
  height: 280
  marginTop: 28
  marginBottom: 36
  xDomain: [100k, 1m, 10m, 100m, 1b]
  xLabel: Rows
  yScale: log
  yDomain: [0.05, 5000]
  yGrid: true
hconcat:
  - yLabel: "Smalti, direct (ms)"
    plot: [{mark: barY, data: {from: runs}, x: rows, y: {max: direct}, fill: lightsteelblue}]
  - yLabel: "Smalti, table (ms)"
    plot: [{mark: barY, data: {from: runs}, x: rows, y: {max: table}, fill: lightsteelblue}]
  - yLabel: "Mosaic (ms)"
    plot: [{mark: barY, data: {from: runs}, x: rows, y: {max: mosaic}, fill: darkgray}]
  - yLabel: "Smalti, cube (ms)"
    plot: [{mark: barY, data: {from: runs}, x: rows, y: {max: cube}, fill: steelblue}]
