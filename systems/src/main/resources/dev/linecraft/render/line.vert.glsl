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

vec4 model0;
vec4 model1;
vec4 model2;
vec4 color;
float halfWidth; // Pixels, or pixels times w if inWorldUnits.
bool inWorldUnits;
float miterLimit;
float join;
float cap;
bvec4 has; // The segments two before this point, before it, after it and two after it.

vec4 lineTexel(float index) {
  vec2 at = vec2(a_tag.x * LINE_TEXELS + index, a_tag.y + 256.0 * a_tag.z);
  return texture2D(u_lines, (at + 0.5) * u_linesTexel);
}

void readLine() {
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
  cap = floor(pen.z * 0.25);
  join = pen.z - 4.0 * cap;
  has = greaterThanEqual(fract(a_tag.w * vec4(0.5, 0.25, 0.125, 0.0625)), vec4(0.5));
}

vec3 turned(vec3 v) {
  return vec3(dot(model0.xyz, v), dot(model1.xyz, v), dot(model2.xyz, v));
}

vec4 projectPoint(vec3 point) {
  return u_matrix * vec4(turned(point) + (vec3(model0.w, model1.w, model2.w) - u_eye), 1.0);
}

// Points are subtracted before they are projected, so that a tiny segment keeps its direction.
vec4 projectStep(vec3 from, vec3 to) {
  return u_matrix * vec4(turned(to - from), 0.0);
}

vec2 leftOf(vec2 direction) {
  return vec2(-direction.y, direction.x);
}

float clipDepth(float z) {
  return z > -1.0 - 2.0 * NEAR_TOLERANCE ? max(z, -1.0) : z;
}
