# The benchmark's "flights". Its domains and pixel sizes equal those in demos/peer/dashboards.js.
meta:
  title: Flights benchmark
data:
  flights:
    file: flights.parquet
params:
  selected:
    select: crossfilter
plotDefaults: {marginLeft: 50, marginRight: 10, marginTop: 20, marginBottom: 30}
vconcat:
  - name: delay
    width: 600
    height: 180
    xDomain: [-60, 190]
    yTickFormat: s
    plot:
      - mark: rectY
        data: {from: flights, filterBy: $selected}
        x: {bin: delay, step: 10}
        y: {count: null}
      - {select: intervalX, as: $selected}
  - name: hour
    width: 600
    height: 180
    xDomain: [0, 24]
    yTickFormat: s
    plot:
      - mark: rectY
        data: {from: flights, filterBy: $selected}
        x: {bin: time, step: 1}
        y: {count: null}
      - {select: intervalX, as: $selected}
  - name: distance
    width: 600
    height: 180
    xDomain: [0, 3000]
    yTickFormat: s
    plot:
      - mark: rectY
        data: {from: flights, filterBy: $selected}
        x: {bin: distance, step: 100}
        y: {count: null}
      - {select: intervalX, as: $selected}
