// What a detailed line adds to a stretch: the draw range, its own colours and widths, and its place in patterns.
// Decoration.java lays out u_extras, and Details.java lays out u_details.

uniform sampler2D u_extras;
uniform vec2 u_extrasTexel;
uniform sampler2D u_details;
uniform vec2 u_detailsTexel;

CONSTANT varying vec4 v_lastColor;
CONSTANT varying vec4 v_place;   // The fraction of the line at each end, and the w of each.
CONSTANT varying vec4 v_pattern; // The distance in the width's unit at each end, and the texture's u at each.
CONSTANT varying vec4 v_pen;     // The radius of each neighbour that is narrower; the corner and cap vertices.
CONSTANT varying vec4 v_units;   // The width's unit at each end; the cap; ON_SCREEN, DOT, EVEN_TIP or 0.
#ifdef DASHED
CONSTANT varying vec2 v_phase;   // The place among the dashes at each end.
#endif

vec4 measures;  // The inverse of the length, the pattern's scale or 0, its whole length, and the dash offset.
vec4 outline;   // The cap length, the longest weld, and the corner and cap vertices.
vec4 switches;  // Whether segments have colours, and widths; the crisp shift; the kind.
vec4 laying;    // The texture's mode, its copies in a unit and its offset; the distance at which the curves start.
vec4 own;       // The half width at each end, and the segment's index.
vec4 distances; // Along the line at each end, in its own units and then as measured for the pattern.
vec4 before;    // The same two for each neighbour.
vec4 beforeDistances;
vec4 after;
vec4 afterDistances;
vec2 drawn;     // The part of the segment that is in the draw range.
vec3 startCut;  // What that takes off each end. Added to a point far from the origin, it would be rounded.
vec3 endCut;
vec2 neighboursDrawn;
float unit;     // What halfWidth would be for a half width of 1.

vec4 entryTexel(sampler2D table, vec2 texel, float texels, float entry, float index) {
  float row = floor(entry / 256.0);
  return texture2D(table, (vec2((entry - 256.0 * row) * texels + index, row) + 0.5) * texel);
}

vec4 extra(float index) {
  return entryTexel(u_extras, u_extrasTexel, EXTRA_TEXELS, extras, index);
}

vec4 detail(float recordsOn, float index) {
  return entryTexel(u_details, u_detailsTexel, DETAIL_TEXELS, floor(a_id * 0.25) + 1.0 + recordsOn, index);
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
  return halves * vec2(curveAt(fractions.x).x, curveAt(fractions.y).x) + u_spread.x * unit;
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
  vec4 range = extra(0.0);
  measures = extra(1.0);
  outline = extra(2.0);
  switches = extra(3.0);
  laying = extra(4.0);
  own = detail(0.0, 2.0);
  distances = detail(0.0, 3.0);
  before = joined.x ? detail(-1.0, 2.0) : own;
  beforeDistances = joined.x ? detail(-1.0, 3.0) : distances;
  after = joined.y ? detail(1.0, 2.0) : own;
  afterDistances = joined.y ? detail(1.0, 3.0) : distances;
  unit = inWorldUnits ? u_pixels.y : u_pixels.x;
  longestWeld = outline.y * u_pixels.x;
  if (u_spread.y > 0.0) {
    join = JOIN_ROUND;
    cap = CAP_ROUND;
    outline.zw = vec2(0.0);
  }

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
// How far the dash at a distance runs back from it, and on.
vec2 runsAt(float distance) {
  float place = mod(distance + measures.w, u_pattern.x);
  vec2 runs = vec2(0.0);
  for (int i = 0; i < MOST_DASHES; i++) {
    if (float(i) >= u_pattern.y) {
      break;
    }
    vec2 dash = u_dashes[i];
    runs = place > dash.x - u_pattern.w && place < dash.y + u_pattern.w ? vec2(place - dash.x, dash.y - place) : runs;
  }
  return place > u_pattern.x - u_pattern.w ? vec2(0.0, u_dashes[0].y) : runs;
}

// A corner stays one if a dash runs through it, and the neighbour then covers only as much as that dash.
vec4 dashEnd(vec4 corner, float ownRun, float otherRun, vec4 otherDistances, float otherShare) {
  if (min(ownRun, otherRun) <= u_pattern.w) {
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
    return distances.z + (distance(anchor.xy / anchor.w, a.xy / a.w) + vec2(0.0, size)) / u_pixels.x;
  }
  anchor = projectPoint(a_end);
  return distances.w - (distance(anchor.xy / anchor.w, b.xy / b.w) + vec2(size, 0.0)) / u_pixels.x;
}

vec2 texturePlaces(vec2 part, vec2 fractions, vec2 pattern) {
  vec2 places = laying.x == TEXTURE_STRETCH ? fractions : laying.x == TEXTURE_TILE ? pattern : part;
  places = (laying.x == TEXTURE_DISTRIBUTE ? own.z + part : places) * laying.y + laying.z;
  return places - floor(places.x);
}

// Hands the details to the fragment shader, for the part of the stretch that is seen, lengthened at each end.
// Returns the radius at each end as it is drawn, and the greatest.
vec3 describeDetails(vec4 a, vec4 b, vec2 seen, float size, vec2 extension, out vec4 firstColor) {
  vec2 part = between(drawn, seen);
  vec4 color0 = switches.x > 0.5 ? detail(0.0, 0.0) * color : color;
  vec4 color1 = switches.x > 0.5 ? detail(0.0, 1.0) * color : color;
  firstColor = mix(color0, color1, part.x);
  v_lastColor = mix(color0, color1, part.y);

  vec2 fractions = between(distances.xy - laying.w, part) * measures.x;
  bool isCut = part.x > 0.0 || part.y < 1.0;
  vec2 pattern = switches.w == ON_SCREEN && isCut ? patternOnScreen(a, b, size) : between(patternOf(distances), part);
  pattern += vec2(-extension.x, extension.y) * ((pattern.y - pattern.x) / max(size, 1e-9));
#ifdef FLAT
  v_place = vec4(fractions, 1.0, 1.0);
#else
  v_place = vec4(fractions, switches.w == EVEN_TIP ? vec2(1.0) : vec2(a.w, b.w));
#endif
  v_pattern = vec4(pattern, texturePlaces(part, fractions, pattern));
#ifdef DASHED
  v_phase = mod(pattern.x + measures.w, u_pattern.x) + vec2(0.0, pattern.y - pattern.x);
#endif

  vec2 ends = shaped(widths, fractions);
  vec2 radii = vec2(radiusAt(a, ends.x), radiusAt(b, ends.y));
  vec2 others = vec2(radiusAt(a, beforeWidths.x), radiusAt(b, afterWidths.x));
  v_pen = vec4(others + 1e9 * step(radii * 0.999, others), outline.zw);
  v_units = vec4(radiusAt(a, unit), radiusAt(b, unit), cap, isDot ? DOT : switches.w);
  vec2 widest = widths * u_widest + u_spread.x * unit;
  return vec3(radii, max(radiusAt(a, widest.x), radiusAt(b, widest.y)));
}
