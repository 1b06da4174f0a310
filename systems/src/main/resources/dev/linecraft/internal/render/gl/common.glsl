// What the vertex and fragment shaders share: their varyings, the data table, and the rules of corners.

uniform vec4 u_viewport;   // Its bottom left in the window, and half its size.
uniform vec2 u_atlasTexel;
uniform float u_opacity;

// How a segment ends: with one of the caps, or with JOINED plus one of the joins.
const float JOINED = 3.0;

// Beside EVEN_PATTERN and EVEN_TIP, the kind of a segment that is a dot.
const float DOT = 2.0;

CONSTANT varying vec4 v_color;

#ifdef ATLAS
CONSTANT varying vec4 v_clip; // The shape's place in the atlas, beyond which it must leave no trace.
#endif

#if !defined(ATLAS) || !(defined(SEGMENTS) || defined(SUMMED))
// How far across the pixel is, and where the ink ends; then two more limits, as distances inside them.
// Where there are segments, y is 0 for those, and negative for a box or a summed triangle.
LINEAR varying vec4 v_edge;
#endif

#if defined(SEGMENTS) || defined(SUMMED)
// The place among the dashes at each end; the pen's code, with the kind of segment or the channel of the atlas
// in its spare bits; the brightness, below 0 for smooth fog.
CONSTANT varying vec4 v_coat;
#endif

#if defined(DETAILED) || defined(SUMMED)
CONSTANT varying vec4 v_lookup; // The quad's name, the address of its extras, and the step to the atlas.
#endif

#ifdef SEGMENTS
CONSTANT varying vec4 v_ends;  // Both ends, in window coordinates or in the plane.
CONSTANT varying vec4 v_axis;  // The direction, and the half width at each end.
CONSTANT varying vec4 v_start; // As describeEnd gives them.
CONSTANT varying vec4 v_end;
#define v_box v_ends
#elif defined(SUMMED)
// The distance inside each of the three edges, as x, y and constant terms over the atlas.
CONSTANT varying vec3 v_edgesX;
CONSTANT varying vec3 v_edgesY;
CONSTANT varying vec3 v_edges;
#else
#ifdef BANDS
LINEAR varying vec4 v_corners; // How far past each round end, and how far out towards each bevel.
#endif
#ifdef BOXES
CONSTANT varying vec4 v_box; // The step from the window to the atlas, and the channel; -1 if it is no box.
#endif
#ifdef SPREAD
CONSTANT varying float v_glow; // The inverse of the glow's breadth, or 0.
#endif
#ifdef DASHED
varying vec3 v_dash; // Periods past the start of a gap's middle; the period; where the dash ends.
#endif
#endif

#ifdef DETAILED
CONSTANT varying vec4 v_lastColor;
CONSTANT varying vec4 v_place;   // The fraction of the line at each end, and the w of each.
CONSTANT varying vec4 v_pattern; // The distance in the width's unit at each end, and the texture's u at each.
CONSTANT varying vec4 v_pen;     // The radius of each neighbour that is narrower; the corner and cap vertices.
CONSTANT varying vec4 v_units;   // The width's unit at each end; the material's spread, and its glow.
#endif

#ifdef FLAT
// Two rows of the projective map from the window to the plane. The third is their w, and v_place.z.
CONSTANT varying vec4 v_planeX;
CONSTANT varying vec4 v_planeY;
#endif

#ifdef WIRE
#define v_corner v_edge.zw
#endif

uniform sampler2D u_data;
uniform vec3 u_dataShape; // The size of a texel, and the entries in a row.

// A texel of the data table, counted from the first of an entry.
vec4 dataAt(float address, float texel) {
  float entry = address + floor(texel * 0.25);
  float row = floor(entry / u_dataShape.z);
  vec2 at = vec2((entry - row * u_dataShape.z) * 4.0 + mod(texel, 4.0), row);
#ifdef GLSL3
  return texelFetch(u_data, ivec2(at), 0);
#else
  return texture2D(u_data, (at + 0.5) * u_dataShape.xy);
#endif
}

bool isSet(float code, float bit) {
  return fract(code / (2.0 * bit)) >= 0.5;
}

// The number in two bits of a code.
float fieldOf(float code, float unit) {
  return floor(fract(code / (4.0 * unit)) * 4.0);
}

vec2 leftOf(vec2 direction) {
  return vec2(-direction.y, direction.x);
}

// Whether a corner is a miter. Both of its segments must reach the same answer.
bool isMiter(float join, float miterLimit, float cosTurn) {
  return join == JOIN_MITER && (1.0 + cosTurn) * miterLimit * miterLimit >= 2.0;
}

// A glow's strength, from 0 at its rim to 1 at the line.
float glowAt(float depth) {
  depth = clamp(depth, 0.0, 1.0);
  return depth * depth * (0.4 + 0.6 * depth);
}

// 1 in one channel of the atlas.
vec4 channelMask(float channel) {
  return vec4(equal(vec4(channel), vec4(0.0, 1.0, 2.0, 3.0)));
}

// A quad's name, as the atlas holds it.
vec3 spelled(float name) {
  return mod(floor(name / vec3(1.0, 256.0, 65536.0)), 256.0) / 255.0;
}

// A sum of shares, where it is whole but for a few samples that no triangle claimed.
float saturated(float sum) {
  return sum > 0.98 ? 1.0 : sum;
}

#ifdef DETAILED
vec4 ramps; // As EXTRA_RAMPS.
#endif

#ifdef CURVES
// The width's factor at a fraction of the length, and its rate of change.
vec2 curveAt(float fraction) {
  vec4 span = vec4(0.0, 1.0, 1.0, 1.0);
  for (int i = 0; i <= MOST_STOPS; i++) {
    if (ramps.y == 0.0) {
      break;
    }
    span = dataAt(ramps.y, float(i));
    if (span.z > fraction) {
      break;
    }
  }
  float rate = (span.w - span.y) / (span.z - span.x);
  return vec2(span.y + rate * (fraction - span.x), rate);
}
#else
vec2 curveAt(float fraction) {
  return vec2(1.0, 0.0);
}
#endif
