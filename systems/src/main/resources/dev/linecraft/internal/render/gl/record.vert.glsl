// What every vertex shader shares: the record of this vertex, its slot's style, and the view.

attribute vec3 a_before; // The previous record's point.
attribute vec3 a_start;  // This record's point.
attribute vec3 a_end;    // The next record's point.
attribute vec3 a_after;  // The point two records on.
attribute vec4 a_tag;    // Three bytes of the slot or of the address of the details, and the flags.

uniform sampler2D u_styles;
uniform vec2 u_stylesTexel;
uniform mat4 u_matrix;   // From points less u_eye to pixels from the viewport's centre.
uniform vec3 u_eye;
uniform vec2 u_toClip;   // From those pixels to clip space.
uniform vec2 u_pixels;   // Pixels in a logical pixel, and in a world unit where w is 1.
uniform float u_margin;  // The pixels that a quad grows by, to hold all the samples of a multisampled pixel.
uniform float u_largest; // Greater than any coordinate.
uniform vec3 u_nearer;   // The clip z and w of a unit step towards the eye; 1 in the scene, and otherwise 0.

const vec4 NOWHERE = vec4(2.0, 2.0, 2.0, 1.0);

// Far inside a limit, or far short of a corner.
const float NO_LIMIT = 1000.0;

float record;    // The record's flags, or its kind.
float side;      // -1 for the right of a stroke or the inside of a fill, and 1 for the other.
bool atEnd;      // Whether it is in the second half of the buffer.
bvec4 has;       // The segments two before this point, before it, after it and two after it.
float details;   // The address of the record's details, or 0.
vec4 own;        // From there, the half width at each end, the segment's index and the slot.
vec4 model0;
vec4 model1;
vec4 model2;
vec4 color;
vec4 pen;
float code;      // The pen's switches.
float halfWidth; // Pixels, or pixels times w if inWorldUnits.
bool inWorldUnits;
float unit;      // What halfWidth would be for a half width of 1.
float join;
float cap;
vec2 center;     // The viewport's centre in what is drawn into.
float bias = 0.0;
vec4 place = vec4(0.0); // As EXTRA_PLACE.

#ifdef SPACES
mat4 view;
vec3 eye;
vec2 pixels;

void readSpace() {
  float space = fieldOf(code, PEN_SPACE);
  vec2 scale = space == SPACE_SCREEN ? u_pixels.xx : 2.0 * u_viewport.zw;
  view = u_matrix;
  eye = u_eye;
  pixels = u_pixels;
  if (space != SPACE_WORLD) {
    view = mat4(vec4(scale.x, 0.0, 0.0, 0.0), vec4(0.0, scale.y, 0.0, 0.0), vec4(0.0), vec4(-u_viewport.zw, 0.0, 1.0));
    eye = vec3(0.0);
    pixels = u_pixels.xx;
  }
}
#else
#define view u_matrix
#define eye u_eye
#define pixels u_pixels

void readSpace() {}
#endif

vec4 styleAt(vec2 slot, float texel) {
  vec2 at = vec2(slot.x * SLOT_TEXELS + texel, slot.y);
#ifdef GLSL3
  return texelFetch(u_styles, ivec2(at), 0);
#else
  return texture2D(u_styles, (at + 0.5) * u_stylesTexel);
#endif
}

vec4 extra(float texel) {
  return dataAt(pen.w, texel);
}

// Returns the slot's column and row.
vec2 readTag() {
  record = a_tag.w - TAG_SIDE * floor(a_tag.w / TAG_SIDE);
  side = isSet(a_tag.w, TAG_SIDE) ? 1.0 : -1.0;
  atEnd = isSet(a_tag.w, TAG_HALF);
  has = greaterThanEqual(fract(a_tag.w * vec4(0.5, 0.25, 0.125, 0.0625)), vec4(0.5));
  vec2 slot = vec2(a_tag.x, a_tag.y + 256.0 * a_tag.z);
#if defined(DETAILED) || defined(DASHED)
  details = a_tag.w >= TAG_DETAILS ? slot.x + 256.0 * slot.y : 0.0;
  own = vec4(0.0);
  if (details > 0.0) {
    own = dataAt(details, 2.0);
    slot = vec2(mod(own.w, 256.0), floor(own.w / 256.0));
  }
#endif
  return slot;
}

void readRecord() {
  vec2 slot = readTag();
#ifdef TRANSFORMED
  model0 = styleAt(slot, 0.0);
  model1 = styleAt(slot, 1.0);
  model2 = styleAt(slot, 2.0);
#else
  model0 = vec4(1.0, 0.0, 0.0, 0.0);
  model1 = vec4(0.0, 1.0, 0.0, 0.0);
  model2 = vec4(0.0, 0.0, 1.0, 0.0);
#endif
  color = styleAt(slot, 3.0);
  pen = styleAt(slot, 4.0);
  code = floor(pen.z);
  join = fieldOf(code, PEN_JOIN);
  cap = fieldOf(code, PEN_CAP);
  readSpace();
  inWorldUnits = pen.x < 0.0;
  unit = inWorldUnits ? pixels.y : pixels.x;
  halfWidth = abs(pen.x) * unit;
  center = u_viewport.xy + u_viewport.zw;
#if defined(ATLAS) || defined(NAMED)
  place = extra(EXTRA_PLACE);
#endif
#ifdef ATLAS
  center = place.xy + u_viewport.zw;
  v_clip = extra(EXTRA_CLIP);
  color = place.z < PLACE_COLOR ? vec4(1.0) : color;
#endif
#ifdef SEGMENTS
  if (u_nearer.z > 0.0) {
    bias = extra(EXTRA_COAT).z;
  }
#endif
#if defined(SEGMENTS) || defined(SUMMED)
  v_coat = vec4(0.0, 0.0, code + PEN_SPARE * 4.0 * place.z, 1.0 - 2.0 * fract(pen.z));
#endif
}

// The colour as the fragment shader takes it, with its alpha multiplied by a factor.
vec4 ink(float factor) {
#if defined(SEGMENTS)
  return vec4(color.rgb, color.a * factor);
#elif defined(ATLAS)
  return channelMask(place.z) * factor;
#else
  // Light is a premultiplied colour with no alpha.
  return vec4(color.rgb, isSet(code, PEN_ADDITIVE) ? 0.0 : 1.0) * (color.a * u_opacity * factor);
#endif
}

// From pixels from the viewport's centre, times w, to clip space.
vec4 toClip(vec2 at, float z, float w) {
#ifdef ATLAS
  at = (at + center * w) * (2.0 * u_atlasTexel) - w;
#else
  at *= u_toClip;
#endif
#ifdef NOPERSPECTIVE
  // Where Mesa clips an edge, it finds such varyings from x alone unless both ends have the very same x. So x goes in
  // steps of a hundredth of a pixel or so, which are far coarser than its rounding.
  at.x = w == 1.0 ? floor(at.x * 65536.0 + 0.5) / 65536.0 : at.x;
#endif
  return vec4(at, z, w);
}

vec3 turned(vec3 v) {
  return vec3(dot(model0.xyz, v), dot(model1.xyz, v), dot(model2.xyz, v));
}

// The same value. A compiler may regroup a sum across its brackets, but cannot do so across this.
vec3 settled(vec3 v) {
  return min(v, u_largest);
}

#if defined(FAR) && defined(TRANSFORMED)
vec3 nearest(vec3 v, float step) {
  return settled(floor(v / step + 0.5) * step);
}

// Each number is split into a coarse part, whose products and sums a float holds exactly, and a small rest.
vec3 lessEye(vec3 point) {
  vec3 largest = max(max(abs(model0.xyz), abs(model1.xyz)), max(abs(model2.xyz), 1e-18));
  vec3 scale = exp2(floor(log2(largest) + 0.5));
  mat3 rows = mat3(settled(model0.xyz / scale), settled(model1.xyz / scale), settled(model2.xyz / scale));
  mat3 coarseRows = mat3(nearest(rows[0], 1.0 / 2048.0), nearest(rows[1], 1.0 / 2048.0), nearest(rows[2], 1.0 / 2048.0));
  mat3 restRows = mat3(settled(rows[0] - coarseRows[0]), settled(rows[1] - coarseRows[1]), settled(rows[2] - coarseRows[2]));
  vec3 coarse = nearest(point * scale, 1024.0);
  vec3 shift = vec3(model0.w, model1.w, model2.w);
  vec3 coarseShift = nearest(shift, 1024.0);
  vec3 coarseEye = nearest(eye, 1024.0);
  vec3 whole = settled(settled(coarse * coarseRows) + settled(coarseShift - coarseEye));
  vec3 rest = coarse * restRows + settled(point * scale - coarse) * rows;
  return whole + settled(rest + settled(shift - coarseShift) - settled(eye - coarseEye));
}
#elif defined(TRANSFORMED)
vec3 lessEye(vec3 point) {
  return settled(turned(point) + settled(vec3(model0.w, model1.w, model2.w) - eye));
}
#else
vec3 lessEye(vec3 point) {
  return settled(point - eye);
}
#endif

vec4 projectPoint(vec3 point) {
  return view * vec4(lessEye(point), 1.0);
}

// Points are subtracted before they are projected, so that a tiny segment keeps its direction.
vec4 projectStep(vec3 step) {
#ifdef FAR
  step = settled(step);
#endif
#ifdef TRANSFORMED
  step = turned(step);
#endif
  return view[0] * step.x + view[1] * step.y + view[2] * step.z;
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

// A point's clip z, moved towards the eye by the bias times some pixels, but not through the near plane.
float clipDepth(vec4 point, float reach) {
  float z = point.z;
#ifdef SEGMENTS
  float share = bias * reach / pixels.y;
  share = u_nearer.y == 0.0 ? share : min(share, 0.5);
  z = (z + u_nearer.x * share * point.w) / (1.0 + u_nearer.y * share);
#endif
  return nearDistance(point) >= 0.0 ? max(z, -point.w) : z;
}
