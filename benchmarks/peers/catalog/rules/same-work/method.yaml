# yaml-language-server: $schema=../../../../../schemas/method.schema.json
format: 2
title: The peers' calculation
description: Only what the other engines of the benchmark work out. It is for timing, and is no way to size a belt.
family: timing
source: {publication: "norelem, technical note for toothed belts 22052 and 22057", edition: Chinese edition}
