meta:
  title: Property prices
  description: Drag across some years to fit their trend. Try 2007 to 2009.
data:
  property:
    file: property.parquet
params:
  years:
    select: intersect
name: date
plot:
  - mark: raster
    data: { from: property }
    x: date
    y: price
    fill: density
    pixelSize: 2
  - { select: intervalX, as: $years }
  - mark: regressionY
    data: { from: property, filterBy: $years }
    x: date
    y: price
    stroke: "#f8fafc"
    ci: 0.95
xDomain: [1995, 2025]
yDomain: [0, 1000000]
xLabel: Year of sale
yLabel: Price (£)
xTickFormat: d
yTickFormat: s
colorScheme: magma
colorScale: sqrt
marginLeft: 50
marginRight: 16
marginTop: 28
marginBottom: 36
width: 860
height: 560
