// What a detailed line adds to a stretch: the draw range, its own colours and widths, and its place in patterns.

vec4 measures;  // The inverse of the length, the pattern's scale or 0, its whole length, and the dash offset.
vec4 outline;   // The cap length, the longest weld, and the corner and cap vertices.
vec4 switches;  // Whether segments have colours, and widths; the crisp shift; the kind.
vec4 laying;    // The texture's mode, its copies in a unit and its offset; the distance at which the curves start.
vec4 distances; // Along the line at each end, in its own units and then as measured for the pattern.
vec4 before;    // The same, and what own holds, for each neighbour.
vec4 beforeDistances;
vec4 after;
vec4 afterDistances;
vec2 drawn;     // The part of the segment that is in the draw range.
vec3 startCut;  // What that takes off each end. Added to a point far from the origin, it would be rounded.
vec3 endCut;
vec2 neighboursDrawn;
vec2 spread;    // What the material adds to the half width, and how much of that is glow.

vec4 detail(float recordsOn, float texel) {
  return details > 0.0 ? dataAt(details + recordsOn, texel) : vec4(0.0);
}

vec2 shareInRange(vec4 range, float segment) {
  return clamp(range.xz - segment + range.yw, 0.0, 1.0);
}

vec2 between(vec2 ends, vec2 shares) {
  return ends.x * (1.0 - shares) + ends.y * shares;
}

vec2 halfWidthsOf(vec4 entry, vec2 shares) {
  return switches.y > 0.5 ? between(entry.xy, shares) * unit : vec2(halfWidth);
}

// Half widths as they are drawn, at two fractions of the line.
vec2 shaped(vec2 halves, vec2 fractions) {
  return halves * vec2(curveAt(fractions.x).x, curveAt(fractions.y).x) + spread.x * unit;
}

// The same for a neighbour. A curve may dip on the way, so its far end counts as no wider than its start points to.
vec2 neighbourShaped(vec2 halves, vec2 fractions) {
  vec2 nearby = shaped(between(halves, vec2(0.0, 0.125)), between(fractions, vec2(0.0, 0.125)));
  return vec2(nearby.x, min(shaped(halves, fractions).y, mix(nearby.x, nearby.y, 8.0)));
}

vec2 patternOf(vec4 entry) {
  return measures.y > 0.0 ? entry.xy * measures.y : entry.zw;
}

// Cuts the stretch and its neighbours down to the draw range. Returns whether any of it is left.
bool readDetails() {
  vec4 range = details > 0.0 ? extra(EXTRA_RANGE) : vec4(0.0, 0.0, 1.0, 0.0);
  measures = extra(EXTRA_MEASURES);
  outline = extra(EXTRA_OUTLINE);
  switches = extra(EXTRA_SWITCHES);
  laying = extra(EXTRA_LAYING);
  spread = extra(EXTRA_COAT).xy;
  ramps = extra(EXTRA_RAMPS);
  distances = detail(0.0, 3.0);
  before = joined.x ? detail(-1.0, 2.0) : own;
  beforeDistances = joined.x ? detail(-1.0, 3.0) : distances;
  after = joined.y ? detail(1.0, 2.0) : own;
  afterDistances = joined.y ? detail(1.0, 3.0) : distances;
  longestWeld = outline.y * pixels.x;

  drawn = shareInRange(range, own.z);
  vec2 earlier = shareInRange(range, before.z);
  vec2 later = shareInRange(range, after.z);
  joined.x = joined.x && drawn.x == 0.0 && earlier.y == 1.0 && earlier.x < 1.0;
  joined.y = joined.y && drawn.y == 1.0 && later.x == 0.0 && later.y > 0.0;
  neighboursDrawn = vec2(1.0 - earlier.x, later.y);
  startCut = along * drawn.x;
  endCut = along * (1.0 - drawn.y);
  along *= drawn.y - drawn.x;
  toBefore *= neighboursDrawn.x;
  toAfter *= neighboursDrawn.y;

  widths = halfWidthsOf(own, drawn);
  vec2 back = vec2(distances.x, distances.x - (beforeDistances.y - beforeDistances.x) * neighboursDrawn.x);
  vec2 ahead = vec2(distances.y, distances.y + (afterDistances.y - afterDistances.x) * neighboursDrawn.y);
  // Across the seam of a closed line, the fraction jumps.
  beforeWidths = neighbourShaped(halfWidthsOf(before, vec2(1.0, earlier.x)), (back - laying.w) * measures.x + (before.z > own.z ? 1.0 : 0.0));
  afterWidths = neighbourShaped(halfWidthsOf(after, vec2(0.0, later.y)), (ahead - laying.w) * measures.x - (after.z < own.z ? 1.0 : 0.0));
  return drawn.y > drawn.x;
}

#ifdef DASHED
vec4 dashes; // The period, the number of dashes, their total length, and a length too short to count.

// How far the dash at a distance runs back from it, and on.
vec2 runsAt(float distance) {
  float phase = mod(distance + measures.w, dashes.x);
  vec2 runs = vec2(0.0);
  for (int i = 0; i < MOST_DASHES; i++) {
    if (float(i) >= dashes.y) {
      break;
    }
    vec2 dash = dataAt(ramps.z, float(i) + 1.0).zw;
    runs = phase > dash.x - dashes.w && phase < dash.y + dashes.w ? vec2(phase - dash.x, dash.y - phase) : runs;
  }
  return phase > dashes.x - dashes.w ? vec2(0.0, dataAt(ramps.z, 1.0).w) : runs;
}

// A corner stays one if a dash runs through it, and the neighbour then covers only as much as that dash.
vec4 dashEnd(vec4 corner, float ownRun, float otherRun, vec4 otherDistances, float otherShare) {
  if (min(ownRun, otherRun) <= dashes.w) {
    return vec4(0.0, 0.0, -1.0, cap);
  }
  vec2 other = patternOf(otherDistances);
  return vec4(corner.xy, corner.z * min(1.0, otherRun / max((other.y - other.x) * otherShare, 1e-9)), corner.w);
}

void dashEnds(inout vec4 first, inout vec4 last) {
  vec2 ends = patternOf(distances);
  if (joined.x) {
    float arriving = runsAt(before.z > own.z ? measures.z : ends.x).x;
    first = dashEnd(first, runsAt(ends.x).y, arriving, beforeDistances, neighboursDrawn.x);
  }
  if (joined.y) {
    float leaving = runsAt(after.z < own.z ? 0.0 : ends.y).y;
    last = dashEnd(last, runsAt(ends.y).x, leaving, afterDistances, neighboursDrawn.y);
  }
}
#endif

// A pattern on screen is measured from the segment's start, or from its end if the start is behind the camera.
vec2 patternOnScreen(vec4 a, vec4 b, float size) {
  vec4 anchor = projectPoint(a_start);
  if (nearDistance(anchor) >= 0.0) {
    return distances.z + (distance(anchor.xy / anchor.w, a.xy / a.w) + vec2(0.0, size)) / pixels.x;
  }
  anchor = projectPoint(a_end);
  return distances.w - (distance(anchor.xy / anchor.w, b.xy / b.w) + vec2(size, 0.0)) / pixels.x;
}

vec2 texturePlaces(vec2 part, vec2 fractions, vec2 pattern) {
  vec2 places = laying.x == TEXTURE_STRETCH ? fractions : laying.x == TEXTURE_TILE ? pattern : part;
  places = (laying.x == TEXTURE_DISTRIBUTE ? own.z + part : places) * laying.y + laying.z;
  return places - floor(places.x);
}

vec4 colorAtEnd(float texel) {
  vec4 given = switches.x > 0.5 ? detail(0.0, texel) : vec4(1.0);
  return color * vec4(isSet(code, PEN_TINTED) ? vec3(1.0) : given.rgb, given.a);
}

// Hands the details to the fragment shader, for the part of the stretch that is seen, lengthened at each end.
// Returns the radius at each end as it is drawn, and the greatest.
vec3 describeDetails(vec4 a, vec4 b, vec2 seen, float size, vec2 extension, out vec4 firstColor) {
  vec2 part = between(drawn, seen);
  vec4 color0 = colorAtEnd(0.0);
  vec4 color1 = colorAtEnd(1.0);
  firstColor = mix(color0, color1, part.x);
  v_lastColor = mix(color0, color1, part.y);

  vec2 fractions = between(distances.xy - laying.w, part) * measures.x;
  bool isCut = part.x > 0.0 || part.y < 1.0;
  vec2 pattern = switches.w == EVEN_PATTERN && isCut ? patternOnScreen(a, b, size) : between(patternOf(distances), part);
  pattern += vec2(-extension.x, extension.y) * ((pattern.y - pattern.x) / max(size, 1e-9));
#ifdef FLAT
  v_place = vec4(fractions, 1.0, 1.0);
#else
  v_place = vec4(fractions, switches.w == EVEN_TIP ? vec2(1.0) : vec2(a.w, b.w));
#endif
  v_pattern = vec4(pattern, texturePlaces(part, fractions, pattern));
#ifdef DASHED
  if (ramps.z > 0.0) {
    dashes = dataAt(ramps.z, 0.0);
    v_coat.xy = mod(pattern.x + measures.w, dashes.x) + vec2(0.0, pattern.y - pattern.x);
  }
#endif

  vec2 ends = shaped(widths, fractions);
  vec2 radii = vec2(radiusAt(a, ends.x), radiusAt(b, ends.y));
  vec2 others = vec2(radiusAt(a, beforeWidths.x), radiusAt(b, afterWidths.x));
  v_pen = vec4(others + 1e9 * step(radii * 0.999, others), outline.zw);
  v_units = vec4(radiusAt(a, unit), radiusAt(b, unit), spread);
  v_coat.z += PEN_SPARE * (isDot ? DOT : switches.w);
  v_lookup = vec4(mod(details, 1048576.0), pen.w, place.xy);
  vec2 widest = widths * ramps.w + spread.x * unit;
  return vec3(radii, max(radiusAt(a, widest.x), radiusAt(b, widest.y)));
}
