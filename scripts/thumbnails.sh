#!/usr/bin/env bash
# Draws the launcher's pictures again from the demos. Needs ImageMagick.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

# thumbnail NAME CROP [OPTION]...
thumbnail() {
  ./smalti render "demo:$1" --theme dark --scale 2 -o "$scratch/$1.png" "${@:3}"
  convert "$scratch/$1.png" -crop "$2" +repage -resize 720x -strip -quality 85 "$scratch/$1.jpg"
}

# Few enough flights for the intervals to be wide.
./smalti generate airlines --rows 20k -o "$scratch/few.parquet"

thumbnail gaia 1300x500+204+200
thumbnail stars 1300x500+560+380
thumbnail taxi 860x330+20+385
thumbnail neuron 1100x420+500+480 --do 'view main 0.3 0.65'
thumbnail flights 1100x420+0+0 --size 550x630 --do 'brush delay -10 70'
thumbnail airlines 1400x536+0+0 --size 700x268 --data "$scratch/few.parquet"
thumbnail property 1240x474+104+130 --size 700x340 --do 'brush date 2009 2022'
thumbnail proteins 1560x600+0+90
mv "$scratch"/*.jpg demos/src/main/resources/smalti/demos/launcher/
