meta:
  title: Airline punctuality
  description: Mean delays with their 95% confidence intervals. Slide back to the morning's flights.
data:
  airlines:
    file: airlines.parquet
params:
  departure:
    select: single
vconcat:
  - input: slider
    label: Departed by
    select: interval
    field: time
    as: $departure
    min: 0
    max: 24
    step: 0.1
    value: 24
  - name: intervals
    plot:
      - mark: errorbarX
        data: { from: airlines, filterBy: $departure }
        x: delay
        y: airline
        ci: 0.95
        marker: tick
        stroke: "#e0803a"
        sort: { y: -x }
    xDomain: [-15, 25]
    xLabel: Mean arrival delay (minutes)
    yDomain: Fixed
    yLabel: Airline
    xGrid: true
    yGrid: true
    marginLeft: 50
    marginRight: 16
    marginTop: 24
    marginBottom: 36
    width: 820
    height: 500
