#!/usr/bin/env bash
# Draws the launcher's pictures again from the demos. Needs ImageMagick.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

# thumbnail NAME CROP [OPTION]...
thumbnail() {
  ./smalti render "demo:$1" --theme dark --scale 2 -o "$scratch/$1.png" "${@:3}"
  convert "$scratch/$1.png" -crop "$2" +repage -resize 620x -strip -quality 85 "$scratch/$1.jpg"
}

thumbnail gaia 1020x716+344+92
thumbnail taxi 860x600+20+250
thumbnail neuron 1100x760+500+240 --do 'view main 0.3 0.65'
thumbnail flights 900x640+0+0 --size 450x320 --do 'brush delay -10 70'
mv "$scratch"/*.jpg demos/src/main/resources/smalti/demos/launcher/
