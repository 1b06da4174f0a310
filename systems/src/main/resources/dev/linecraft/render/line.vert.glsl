// What every vertex shader shares: the record of this vertex, and the entry of its line.

attribute vec3 a_before; // The previous record's point.
attribute vec3 a_start;  // This record's point.
attribute vec3 a_end;    // The next record's point.
attribute vec4 a_tag;    // Three bytes of the line's slot, and the record's flags.
attribute float a_id;    // The vertex's index in its page: four to a record.

uniform sampler2D u_lines;
uniform vec2 u_linesTexel;
uniform mat4 u_matrix;   // From points less u_eye to pixels from the viewport's centre.
uniform vec3 u_eye;
uniform vec2 u_toClip;   // From those pixels to clip space.
uniform vec2 u_pixels;   // Pixels in a logical pixel, and in a world unit where w is 1.
uniform float u_margin;  // The pixels that a quad grows by, to hold all the samples of a multisampled pixel.

vec4 model0;
vec4 model1;
vec4 model2;
vec4 color;
float halfWidth; // Pixels, or pixels times w if inWorldUnits.
bool inWorldUnits;
float miterLimit;
float join;
float cap;
float extras;    // The line's entry in u_extras, if it has one.
bvec4 has; // The segments two before this point, before it, after it and two after it.

vec4 lineTexel(float index) {
  vec2 at = vec2(a_tag.x * LINE_TEXELS + index, a_tag.y + 256.0 * a_tag.z);
  return texture2D(u_lines, (at + 0.5) * u_linesTexel);
}

#ifdef ONCE
CONSTANT varying vec2 v_record;
#endif

#ifdef FOGGED
CONSTANT varying float v_brightness; // Below 0 for smooth fog.
#endif

#ifdef WIRE
varying vec2 v_corner;
#endif

void readLine() {
#if defined(WIRE) && defined(RIBBON)
  v_corner = vec2(floor(a_id * 0.25), 0.5 * mod(a_id, 4.0));
#elif defined(WIRE)
  v_corner = vec2(mod(a_id, 2.0), floor(0.5 * mod(a_id, 4.0)));
#endif
#ifdef ONCE
  v_record = vec2(mod(floor(a_id * 0.25), 256.0), floor(a_id / 1024.0));
#endif
#ifdef TRANSFORMED
  model0 = lineTexel(0.0);
  model1 = lineTexel(1.0);
  model2 = lineTexel(2.0);
#else
  model0 = vec4(1.0, 0.0, 0.0, 0.0);
  model1 = vec4(0.0, 1.0, 0.0, 0.0);
  model2 = vec4(0.0, 0.0, 1.0, 0.0);
#endif
  color = lineTexel(3.0);
  vec4 pen = lineTexel(4.0);
  inWorldUnits = pen.x < 0.0;
  halfWidth = inWorldUnits ? -pen.x * u_pixels.y : pen.x * u_pixels.x;
  miterLimit = pen.y;
  extras = pen.w;
  cap = floor(pen.z * 0.25);
  join = floor(pen.z) - 4.0 * cap;
#ifdef FOGGED
  v_brightness = 1.0 - 2.0 * fract(pen.z);
#endif
  has = greaterThanEqual(fract(a_tag.w * vec4(0.5, 0.25, 0.125, 0.0625)), vec4(0.5));
}

vec3 turned(vec3 v) {
  return vec3(dot(model0.xyz, v), dot(model1.xyz, v), dot(model2.xyz, v));
}

#if defined(FAR) && defined(TRANSFORMED)
vec3 nearest(vec3 v, float step) {
  return floor(v / step + 0.5) * step;
}

// Each number is split into a coarse part, whose products and sums a float holds exactly, and a small rest.
vec3 lessEye(vec3 point) {
  vec3 largest = max(max(abs(model0.xyz), abs(model1.xyz)), max(abs(model2.xyz), 1e-18));
  vec3 scale = exp2(floor(log2(largest) + 0.5));
  mat3 rows = mat3(model0.xyz / scale, model1.xyz / scale, model2.xyz / scale);
  mat3 coarseRows = mat3(nearest(rows[0], 1.0 / 2048.0), nearest(rows[1], 1.0 / 2048.0), nearest(rows[2], 1.0 / 2048.0));
  vec3 coarse = nearest(point * scale, 1024.0);
  vec3 shift = vec3(model0.w, model1.w, model2.w);
  vec3 coarseShift = nearest(shift, 1024.0);
  vec3 coarseEye = nearest(u_eye, 1024.0);
  vec3 rest = coarse * (rows - coarseRows) + (point * scale - coarse) * rows;
  return (coarse * coarseRows + (coarseShift - coarseEye)) + (rest + ((shift - coarseShift) - (u_eye - coarseEye)));
}
#else
vec3 lessEye(vec3 point) {
  return turned(point) + (vec3(model0.w, model1.w, model2.w) - u_eye);
}
#endif

vec4 projectPoint(vec3 point) {
  return u_matrix * vec4(lessEye(point), 1.0);
}

// Points are subtracted before they are projected, so that a tiny segment keeps its direction.
vec4 projectStep(vec3 step) {
  return u_matrix * vec4(turned(step), 0.0);
}

// A vector's direction and length, where squaring it could overflow.
vec3 polar(vec2 v) {
  float largest = max(abs(v.x), abs(v.y));
  vec2 scaled = v / largest;
  float size = length(scaled);
  return largest > 1e-18 ? vec3(scaled / size, size * largest) : vec3(0.0);
}

// Where a step from a point heads on screen, times the square of the point's w.
vec2 headingOf(vec4 point, vec4 step) {
  return step.xy * point.w - point.xy * step.w;
}

float nearDistance(vec4 point) {
  return point.z + point.w + NEAR_TOLERANCE * abs(point.w);
}

#ifdef IN_SCENE
uniform vec3 u_nearer; // The clip z and w of a unit step towards the eye, and the depth bias.
#endif

// A point's clip z, moved towards the eye by the bias times some pixels, but not through the near plane.
float clipDepth(vec4 point, float pixels) {
  float z = point.z;
#ifdef IN_SCENE
  float share = u_nearer.z * pixels / u_pixels.y;
  share = u_nearer.y == 0.0 ? share : min(share, 0.5);
  z = (z + u_nearer.x * share * point.w) / (1.0 + u_nearer.y * share);
#endif
  return nearDistance(point) >= 0.0 ? max(z, -point.w) : z;
}
