#!/usr/bin/env bash
# Draws the README's gallery and the manual's scenes into docs/images. It needs no display.
set -euo pipefail
cd "$(dirname "$0")/.."
shots=$(mktemp -d)
trap 'rm -rf "$shots"' EXIT

./linecraft render docs/gallery/animation.json --seconds 4 -o docs/images/animation.gif
./linecraft render docs/scenes/*.json -o docs/images/
./linecraft render docs/scenes/fills.json -o docs/images/fills.svg
./linecraft play bounce --screenshot "$shots" --progress "$shots/progress.txt"
cp "$shots/bounce.png" docs/images/game.png
for scene in strokes terrain globe; do
  ./linecraft sandbox "$scene" --screenshot "$shots"
  cp "$shots/$scene.png" "docs/images/gallery-$scene.png"
done
