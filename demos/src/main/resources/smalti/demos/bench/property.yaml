# The benchmark's "property". Its domains and pixel sizes equal those in demos/peer/dashboards.js.
meta:
  title: Property benchmark
data:
  property:
    file: property.parquet
params:
  selected:
    select: intersect
plotDefaults: {marginLeft: 50, marginRight: 10, marginTop: 20, marginBottom: 30}
name: date
width: 500
height: 400
xDomain: [1995, 2025]
yDomain: [0, 1000000]
xTickFormat: d
yTickFormat: s
colorScheme: turbo
plot:
  - mark: raster
    data: {from: property}
    x: date
    y: price
    fill: density
    pixelSize: 2
  - mark: regressionY
    data: {from: property, filterBy: $selected}
    x: date
    y: price
    stroke: white
  - {select: intervalX, as: $selected}
