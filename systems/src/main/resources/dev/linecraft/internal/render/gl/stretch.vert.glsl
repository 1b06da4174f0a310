// The stretch of a line that a record stands for, and how it meets its neighbours. Shapes are worked out in
// pixels on screen, or with FLAT in the transform's XY plane, whose unit is a pixel where w is 1.

bool isDot;
vec3 start;
vec3 end;
vec3 along;
vec3 toBefore; // The steps to the far ends of the neighbours.
vec3 toAfter;
bvec2 joined;
vec2 widths;       // Like halfWidth, at each end, before the curve and the material.
vec2 beforeWidths; // The same for a neighbour, at the joint and at its far end, with those two.
vec2 afterWidths;
float longestWeld;

void readStretch() {
  isDot = record == RECORD_DOT;
  start = a_start;
  end = isDot ? a_start : a_end;
  along = end - start;
  toBefore = a_before - start;
  toAfter = a_after - end;
  joined = bvec2(has.y && join != JOIN_NONE, has.w && join != JOIN_NONE);
  widths = vec2(halfWidth);
  beforeWidths = widths;
  afterWidths = widths;
}

#ifdef FLAT
vec3 planeX;
vec3 planeY;

void readPlane() {
  planeX = normalize(turned(vec3(1.0, 0.0, 0.0)));
  planeY = turned(vec3(0.0, 1.0, 0.0));
  planeY = normalize(planeY - planeX * dot(planeX, planeY));
}

vec3 measure(vec4 point, vec3 step) {
  return polar(vec2(dot(turned(step), planeX), dot(turned(step), planeY)) * pixels.y);
}

float unitsPerPixel(vec4 point) {
  return point.w;
}

float radiusAt(vec4 point, float width) {
  return inWorldUnits ? width : width * point.w;
}

// Segments that slope lie in planes of their own, which cannot share a corner.
bool standsApart(vec3 measured, vec4 point, vec3 step) {
  return measured.z == 0.0 || step.z != 0.0 || along.z != 0.0;
}
#else
// The direction and length on screen of a step from a visible point, up to the near plane.
vec3 measure(vec4 point, vec3 localStep) {
  vec4 step = projectStep(localStep);
  float here = nearDistance(point);
  float there = nearDistance(point + step);
  float share = there < 0.0 ? here / (here - there) : 1.0;
  vec3 result = polar(headingOf(point, step));
  result.z *= share / (point.w * max(point.w + share * step.w, 1e-9));
  return result;
}

float unitsPerPixel(vec4 point) {
  return 1.0;
}

float radiusAt(vec4 point, float width) {
  return inWorldUnits ? width / max(point.w, 1e-9) : width;
}

// Whether a step is seen end on.
bool standsApart(vec3 measured, vec4 point, vec3 step) {
  return measured.z == 0.0 || measured.z < 1e-5 * abs(projectStep(step).z / point.w);
}
#endif

// The neighbour's direction away from an end, the length of it that covers the corner, and the end's kind.
vec4 describeEnd(bool isJoined, vec4 point, vec3 step, vec2 outward, vec2 otherWidths) {
  if (!isJoined) {
    return vec4(0.0, 0.0, 0.0, cap);
  }
  vec3 other = measure(point, step);
  if (standsApart(other, point, step)) {
    return vec4(0.0, 0.0, 0.0, CAP_ROUND);
  }
  float cosTurn = dot(outward, other.xy);
  float radius = radiusAt(point, otherWidths.x);
  // A neighbour that tapers steeply would not cover what is left to it inside the corner.
  float overlap = min(1.0, radius * sqrt(max(1.0 - cosTurn, 0.0) / max(1.0 + cosTurn, 1e-6)) / other.z);
  if ((radius - radiusAt(point + projectStep(step), otherWidths.y)) * overlap > 0.25 * unitsPerPixel(point)) {
    other.z = 0.0;
  }
  bool bevelled = join == JOIN_MITER && !isMiter(join, pen.y, cosTurn);
#ifdef DETAILED
  bevelled = bevelled || (join == JOIN_MITER && radius > longestWeld * unitsPerPixel(point) * sqrt(max(0.5 + 0.5 * cosTurn, 0.0)));
#endif
  return vec4(other, JOINED + (bevelled ? JOIN_BEVEL : join));
}
