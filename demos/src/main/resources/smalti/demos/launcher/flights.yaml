meta:
  title: Flight delays
  description: Drag in any histogram to filter the others. Try the delays over an hour.
data:
  flights:
    file: flights.parquet
params:
  brush:
    select: crossfilter
plotDefaults:
  width: 900
  height: 200
  marginLeft: 50
  marginRight: 14
  marginTop: 24
  marginBottom: 36
  yLabel: Flights
  yTickFormat: s
  yGrid: true
vconcat:
  - name: delay
    plot:
      - mark: rectY
        data: { from: flights, filterBy: $brush }
        x: { bin: delay, step: 5 }
        y: { count: }
        fill: "#3aa99f"
        inset: 0.5
      - { select: intervalX, as: $brush }
    xDomain: [-60, 190]
    xLabel: Arrival delay (minutes)
  - name: hour
    plot:
      - mark: rectY
        data: { from: flights, filterBy: $brush }
        x: { bin: time, step: 0.5 }
        y: { count: }
        fill: "#3aa99f"
        inset: 0.5
      - { select: intervalX, as: $brush }
    xDomain: [0, 24]
    xLabel: Hour of departure
  - name: distance
    plot:
      - mark: rectY
        data: { from: flights, filterBy: $brush }
        x: { bin: distance, step: 50 }
        y: { count: }
        fill: "#3aa99f"
        inset: 0.5
      - { select: intervalX, as: $brush }
    xDomain: [0, 3000]
    xLabel: Distance (miles)
