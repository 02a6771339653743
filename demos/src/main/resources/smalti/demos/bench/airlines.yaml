# The benchmark's "airlines". Its domains and pixel sizes equal those in demos/peer/dashboards.js.
meta:
  title: Airlines benchmark
data:
  airlines:
    file: airlines.parquet
params:
  selected:
    select: single
vconcat:
  - input: slider
    label: departure
    as: $selected
    select: interval
    field: time
    min: 0
    max: 24
    step: 0.1
  - name: intervals
    width: 560
    height: 460
    xDomain: [-15, 25]
    yDomain: Fixed
    plot:
      - mark: errorbarX
        data: {from: airlines, filterBy: $selected}
        x: delay
        y: airline
        marker: tick
        sort: {y: -x}
