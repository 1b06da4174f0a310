// The dashes and the colour of a detailed segment.

struct Fragment {
  vec4 color;
  float fraction;
  float distance;
  float across;
  vec2 uv;
};

#ifdef SHADED
vec4 shade(Fragment fragment);
#endif

// EVEN_PATTERN, DOT, EVEN_TIP or 0.
float kind() {
  return fieldOf(code, PEN_SPARE);
}

// The share of the way along the segment in the world, and its rate of change, from the share on screen.
vec2 inWorld(float share) {
#ifdef FLAT
  return vec2(share, 1.0);
#else
  float weight = mix(v_place.w, v_place.z, share);
  return vec2(share * v_place.z, v_place.z * v_place.w / weight) / weight;
#endif
}

// The same for the pattern, which is even either on screen or in the world.
vec2 inPattern(float share) {
  return kind() == EVEN_PATTERN ? vec2(share, 1.0) : inWorld(share);
}

#ifdef DASHED
#define v_phase v_coat.xy

vec4 dashes; // The period, the number of dashes, their total length, and a length too short to count.

// One dash, cut down to this segment. The pixel is at q from the place of the given phase.
float dashCoverage(vec2 dash, vec2 q, float phase, float scale, vec2 fromStart, vec2 fromEnd) {
  vec2 inner = v_phase + vec2(dashes.w, -dashes.w);
  // A dot on a corner belongs to the segment that leaves it.
  bool present = dash.y > dash.x
      ? dash.y > inner.x && dash.x < inner.y
      : dash.x > v_phase.x - dashes.w && dash.x < (v_end.z < 0.0 ? inner.y : v_phase.y + dashes.w);
  vec4 capped = vec4(0.0, 0.0, 0.0, fieldOf(code, PEN_CAP));
  vec2 ends = (dash - phase) * scale;
  return !present ? 0.0 : coverageBetween(
      dash.x <= inner.x ? fromStart : q - direction * ends.x, dash.x <= inner.x ? v_start : capped,
      dash.y >= inner.y ? fromEnd : q - direction * ends.y, dash.y >= inner.y ? v_end : capped);
}

// The two dashes on either side of the nearest gap.
float dashedCoverage(vec2 fromStart, vec2 fromEnd, float share, float size, float beyond) {
  dashes = dataAt(ramps.z, 0.0);
  vec2 place = inPattern(share);
  float phase = mix(v_phase.x, v_phase.y, place.x);
  float scale = size / max((v_phase.y - v_phase.x) * place.y, 1e-12);
  float cycle = floor(phase / dashes.x) * dashes.x;
  vec4 gap;
  for (int i = 0; i <= MOST_DASHES; i++) {
    gap = dataAt(ramps.z, float(i) + 1.0);
    if (float(i) >= dashes.y || 0.5 * (gap.z + gap.w) > phase - cycle) {
      break;
    }
  }
  vec2 q = direction * beyond + leftOf(direction) * across;
  float one = dashCoverage(gap.xy + cycle, q, phase, scale, fromStart, fromEnd);
  float other = dashCoverage(gap.zw + cycle, q, phase, scale, fromStart, fromEnd);
  // Straight ends that meet within a pixel add up.
  float together = fieldOf(code, PEN_CAP) == CAP_ROUND ? 0.0 : min(one + other, covered(radius - abs(across), leftOf(direction)));
  float coverage = max(together, max(one, other));

  // Dashes too fine to be seen fade to their mean, where they would shimmer.
  float period = dashes.x * scale / pixelAlong(direction);
  if (period < 1.99) {
    float caps = 2.0 * (fieldOf(code, PEN_CAP) == CAP_BUTT ? border : radius) * dashes.y / scale;
    float mean = min((dashes.z + caps) / dashes.x, 1.0) * coverageBetween(fromStart, v_start, fromEnd, v_end);
    coverage = mix(mean, coverage, max(period - 1.0, 0.0));
  }
  return coverage;
}
#endif

#ifdef CURVES
vec4 gradientAt(float fraction) {
  if (ramps.x == 0.0) {
    return vec4(1.0);
  }
  vec2 stops = vec2(-1.0);
  float texel = 0.0;
  for (int i = 0; i <= MOST_STOPS; i++) {
    texel = 2.0 * float(i);
    stops = vec2(stops.y, dataAt(ramps.x, texel).x);
    if (stops.y > fraction) {
      break;
    }
  }
  vec4 before = dataAt(ramps.x, max(texel - 1.0, 1.0));
  return mix(before, dataAt(ramps.x, texel + 1.0), (fraction - stops.x) / (stops.y - stops.x));
}
#endif

// How far inside the best disc that is swept along a span the pixel is, and that disc's radius. The span's ends
// are places along the segment with their radii, and the discs stay within some bounds. The pixel is
// so far along the segment, and so far to either side of it.
vec2 sweep(vec4 span, vec2 bounds, vec2 pixelAt) {
  float slope = (span.w - span.y) / max(span.z - span.x, 1e-9);
  float lean = clamp(slope, -0.9999, 0.9999);
  float first = max(span.x, bounds.x);
  float last = min(span.z, bounds.y);
  float at = clamp(abs(slope) < 1.0 ? pixelAt.x + pixelAt.y * lean * inversesqrt(1.0 - lean * lean) : slope * 1e9, first, last);
  float disc = span.y + slope * (at - span.x) + border;
  return first > last ? vec2(-1e9, 0.0) : vec2(max(disc, 0.5 * pixel) - distance(vec2(at, 0.0), pixelAt), disc);
}

// The same for the whole line, which is taken to run straight on from this segment.
// The width curve is at a fraction there, and runs through so much of it in a pixel.
vec2 sweptDisc(vec2 pixelAt, float size, float halfWidth, float fraction, float rate) {
  vec2 best = vec2(-1e9, 0.0);
  if (ramps.y == 0.0 && abs(v_axis.z / v_units.x - v_axis.w / v_units.y) > 1e-4 * v_axis.z / v_units.x) {
    best = sweep(vec4(0.0, v_axis.z, size, v_axis.w), vec2(0.0, size), pixelAt);
  }
#ifdef CURVES
  vec2 origin = vec2(clamp(pixelAt.x, 0.0, size) - fraction / rate, 0.0);
  vec2 bounds = vec2(WHOLE(v_start.w) < JOINED ? 0.0 : origin.x, WHOLE(v_end.w) < JOINED ? size : origin.x + 1.0 / rate);
  for (int i = 0; i <= MOST_STOPS; i++) {
    if (ramps.y == 0.0 || !(rate > 0.0)) {
      break;
    }
    vec4 span = dataAt(ramps.y, float(i));
    vec2 found = sweep(origin.xyxy + span * vec2(1.0 / rate, halfWidth).xyxy, bounds, pixelAt);
    best = found.x > best.x ? found : best;
    if (span.z >= 1.0) {
      break;
    }
  }
#endif
  return best;
}

#ifdef TEXTURED
uniform sampler2D u_texture;

// Where a tile starts again, the slopes that GL would find are far too steep, and pick the smallest mipmap.
#if defined(GLSL3)
#define textureWithSlopes textureGrad
#elif defined(GL_EXT_shader_texture_lod)
#define textureWithSlopes texture2DGradEXT
#elif defined(GL_ARB_shader_texture_lod)
#define textureWithSlopes texture2DGradARB
#else
#define textureWithSlopes(picture, at, x, y) texture2D(picture, at, -16.0)
#endif

vec4 textureAt(vec2 uv, vec2 perPixel) {
  vec4 axes = dataAt(WHOLE(v_lookup.y), EXTRA_REGION_AXES);
  vec4 corner = dataAt(WHOLE(v_lookup.y), EXTRA_REGION_CORNER);
  vec2 inside = clamp(uv, corner.zw, 1.0 - corner.zw);
  vec2 at = corner.xy + axes.xy * inside.x + axes.zw * inside.y;
  return textureWithSlopes(u_texture, at, axes.xy * perPixel.x, axes.zw * perPixel.y);
}
#endif

vec4 colorAt(float share, float size, float beyond, float fraction) {
  vec4 color = mix(v_color, v_lastColor, inWorld(share).x);
  vec4 factor = vec4(1.0);
#ifdef CURVES
  factor = gradientAt(fraction);
#endif
#if defined(TEXTURED) || defined(SHADED)
  bool isTiled = dataAt(WHOLE(v_lookup.y), EXTRA_LAYING).x == TEXTURE_TILE;
  vec2 place = isTiled ? inPattern(share) : inWorld(share);
  float rate = (v_pattern.w - v_pattern.z) * place.y / size;
  // Tiles run on round corners and caps. Other modes stop short of the ends, where they would wrap.
  float u = mix(v_pattern.z, v_pattern.w, clamp(place.x, 1e-4, 0.9999)) + (isTiled ? rate * beyond : 0.0);
  vec2 uv = vec2(fract(u), 0.5 - 0.5 * across / radius);
  if (kind() == DOT) {
    uv.x = 0.5 + 0.5 * beyond / radius;
    rate = 0.5 / radius;
  }
#endif
#ifdef TEXTURED
  vec4 texel = textureAt(uv, vec2(rate * pixelAlong(direction), 0.5 * pixelAlong(leftOf(direction)) / radius));
  factor *= isSet(code, PEN_TEXTURED) ? texel : vec4(1.0);
#endif
  color *= vec4(isSet(code, PEN_TINTED) ? vec3(1.0) : factor.rgb, factor.a);
#ifdef SHADED
  if (isSet(code, PEN_SHADED)) {
    float distance = mix(v_pattern.x, v_pattern.y, inPattern(share).x);
    color = clamp(shade(Fragment(color, fraction, distance, across / radius, uv)), 0.0, 1.0);
  }
#endif
  return vec4(color.rgb, isSet(code, PEN_OPAQUE) ? 1.0 : color.a);
}
