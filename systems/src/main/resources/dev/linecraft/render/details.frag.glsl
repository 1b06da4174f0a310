// The dashes and the colour of a detailed segment.

CONSTANT varying vec4 v_lastColor;
CONSTANT varying vec4 v_place;
CONSTANT varying vec4 v_pattern;
CONSTANT varying vec4 v_units;

uniform vec4 u_tint;      // The material's colour and opacity.
uniform vec2 u_overrides; // Whether that colour replaces the line's, and whether the line's alpha is ignored.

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

// The share of the way along the segment in the world, and its rate of change, from the share on screen.
vec2 inWorld(float share) {
  float weight = mix(v_place.w, v_place.z, share);
  return vec2(share * v_place.z, v_place.z * v_place.w / weight) / weight;
}

// The same for the pattern, which is even either on screen or in the world.
vec2 inPattern(float share) {
  return WHOLE(v_units.w) == ON_SCREEN ? vec2(share, 1.0) : inWorld(share);
}

#ifdef DASHED
CONSTANT varying vec2 v_phase;

// One dash, cut down to this segment. The pixel is at q from the place of the given phase.
float dashCoverage(vec2 dash, vec2 q, float phase, float scale, vec2 fromStart, vec2 fromEnd) {
  vec2 inner = v_phase + vec2(u_pattern.w, -u_pattern.w);
  // A dot on a corner belongs to the segment that leaves it.
  bool present = dash.y > dash.x
      ? dash.y > inner.x && dash.x < inner.y
      : dash.x > v_phase.x - u_pattern.w && dash.x < (v_end.z < 0.0 ? inner.y : v_phase.y + u_pattern.w);
  vec4 capped = vec4(0.0, 0.0, 0.0, v_units.z);
  vec2 ends = (dash - phase) * scale;
  return !present ? 0.0 : coverageBetween(
      dash.x <= inner.x ? fromStart : q - direction * ends.x, dash.x <= inner.x ? v_start : capped,
      dash.y >= inner.y ? fromEnd : q - direction * ends.y, dash.y >= inner.y ? v_end : capped);
}

// The two dashes on either side of the nearest gap.
float dashedCoverage(vec2 fromStart, vec2 fromEnd, float share, float size, float beyond) {
  vec2 place = inPattern(share);
  float phase = mix(v_phase.x, v_phase.y, place.x);
  float scale = size / max((v_phase.y - v_phase.x) * place.y, 1e-12);
  float cycle = floor(phase / u_pattern.x) * u_pattern.x;
  vec2 before = u_lastDash - u_pattern.x;
  vec2 after = u_dashes[0] + u_pattern.x;
  for (int i = 0; i < MOST_DASHES; i++) {
    if (float(i) >= u_pattern.y) {
      break;
    }
    if (dot(u_dashes[i], vec2(0.5)) > phase - cycle) {
      after = u_dashes[i];
      break;
    }
    before = u_dashes[i];
  }
  vec2 q = direction * beyond + leftOf(direction) * across;
  float one = dashCoverage(before + cycle, q, phase, scale, fromStart, fromEnd);
  float other = dashCoverage(after + cycle, q, phase, scale, fromStart, fromEnd);
  // Straight ends that meet within a pixel add up.
  float together = WHOLE(v_units.z) == CAP_ROUND ? 0.0 : min(one + other, covered(radius - abs(across), leftOf(direction)));
  float coverage = max(together, max(one, other));

  // Dashes too fine to be seen fade to their mean, where they would shimmer.
  float period = u_pattern.x * scale / pixelAlong(direction);
  if (period < 1.99) {
    float caps = 2.0 * (WHOLE(v_units.z) == CAP_BUTT ? border : radius) * u_pattern.y / scale;
    float mean = min((u_pattern.z + caps) / u_pattern.x, 1.0) * coverageBetween(fromStart, v_start, fromEnd, v_end);
    coverage = mix(mean, coverage, max(period - 1.0, 0.0));
  }
  return coverage;
}
#endif

#ifdef CURVES
uniform vec4 u_gradient[MOST_STOPS];
uniform float u_gradientStops[MOST_STOPS]; // The last one is repeated far beyond the end.

vec4 gradientAt(float fraction) {
  float lastStop = -1.0;
  vec4 lastColor = u_gradient[0];
  for (int i = 0; i < MOST_STOPS; i++) {
    if (u_gradientStops[i] > fraction) {
      return mix(lastColor, u_gradient[i], (fraction - lastStop) / (u_gradientStops[i] - lastStop));
    }
    lastStop = u_gradientStops[i];
    lastColor = u_gradient[i];
  }
  return lastColor;
}
#endif

#ifdef TEXTURED
uniform sampler2D u_texture;
uniform vec4 u_regionAxes;   // In the texture: the picture's width, then its height.
uniform vec4 u_regionCorner; // Its top left corner there, and half a texel as shares of it.

vec4 textureAt(vec2 uv, vec2 perPixel) {
  vec2 inside = clamp(uv, u_regionCorner.zw, 1.0 - u_regionCorner.zw);
  vec2 at = u_regionCorner.xy + u_regionAxes.xy * inside.x + u_regionAxes.zw * inside.y;
  return textureWithSlopes(u_texture, at, u_regionAxes.xy * perPixel.x, u_regionAxes.zw * perPixel.y);
}
#endif

uniform float u_tiled;

vec4 colorAt(float share, float size, float beyond, float fraction) {
  float worldShare = inWorld(share).x;
  vec4 color = mix(v_color, v_lastColor, worldShare);
#ifdef CURVES
  color *= gradientAt(fraction);
#endif
#if defined(TEXTURED) || defined(SHADED)
  vec2 place = u_tiled > 0.5 ? inPattern(share) : inWorld(share);
  float rate = (v_pattern.w - v_pattern.z) * place.y / size;
  // Tiles run on round corners and caps. Other modes stop short of the ends, where they would wrap.
  float u = mix(v_pattern.z, v_pattern.w, clamp(place.x, 1e-4, 0.9999)) + u_tiled * rate * beyond;
  vec2 uv = vec2(fract(u), 0.5 - 0.5 * across / radius);
  if (WHOLE(v_units.w) == DOT) {
    uv.x = 0.5 + 0.5 * beyond / radius;
    rate = 0.5 / radius;
  }
#endif
#ifdef TEXTURED
  color *= textureAt(uv, vec2(rate * pixelAlong(direction), 0.5 * pixelAlong(leftOf(direction)) / radius));
#endif
  color = vec4(mix(color.rgb, u_tint.rgb, u_overrides.x), color.a * u_tint.a);
#ifdef SHADED
  float distance = mix(v_pattern.x, v_pattern.y, inPattern(share).x);
  color = clamp(shade(Fragment(color, fraction, distance, across / radius, uv)), 0.0, 1.0);
#endif
  return vec4(color.rgb, max(color.a, u_overrides.y));
}
