// A quad round one segment and its halves of two corners. The fragment shader cuts the shape out.

attribute vec3 a_after; // The point two records on.

uniform vec2 u_center; // The viewport's centre in window coordinates.

CONSTANT varying vec4 v_color;
CONSTANT varying vec4 v_ends;  // Both ends, in window coordinates.
CONSTANT varying vec4 v_axis;  // The direction, and the half width at each end.
CONSTANT varying vec4 v_start; // The neighbour's direction away from this end, its length, and the end's kind.
CONSTANT varying vec4 v_end;

// A vector's direction and length, where squaring it could overflow.
vec3 polar(vec2 v) {
  float largest = max(abs(v.x), abs(v.y));
  vec2 scaled = v / largest;
  float size = length(scaled);
  return largest > 1e-18 ? vec3(scaled / size, size * largest) : vec3(0.0);
}

float nearDistance(vec4 point) {
  return point.z + point.w + NEAR_TOLERANCE * abs(point.w);
}

// The direction and length on screen of a step from a visible point, up to the near plane.
vec3 onScreen(vec4 point, vec4 step) {
  float here = nearDistance(point);
  float there = nearDistance(point + step);
  float share = there < 0.0 ? here / (here - there) : 1.0;
  vec3 result = polar(step.xy * point.w - point.xy * step.w);
  result.z *= share / (point.w * max(point.w + share * step.w, 1e-9));
  return result;
}

float radiusAt(vec4 point) {
  return inWorldUnits ? halfWidth / max(point.w, 1e-9) : halfWidth;
}

vec4 describeEnd(bool joined, vec4 point, vec4 step, vec2 outward) {
  if (!joined || join == JOIN_NONE) {
    return vec4(0.0, 0.0, 0.0, cap);
  }
  vec3 other = onScreen(point, step);
  if (other.z < 1e-5 * abs(step.z / point.w) || other.z == 0.0) {
    return vec4(0.0, 0.0, 0.0, CAP_ROUND); // The neighbour is seen end on.
  }
  // A neighbour that tapers steeply may not cover what is left to it.
  if (abs(radiusAt(point + step) - radiusAt(point)) > 0.1 * other.z) {
    other.z = 0.0;
  }
  bool bevelled = join == JOIN_MITER && !isMiter(join, miterLimit, dot(outward, other.xy));
  return vec4(other, JOINED + (bevelled ? JOIN_BEVEL : join));
}

// How far past its end the segment draws.
float overhang(vec4 end, vec2 outward, float radius) {
  float reach = max(radius, 0.5) + 0.5;
  if (end.w < JOINED) {
    return end.w == CAP_BUTT ? 0.5 : reach;
  }
  float cosTurn = dot(outward, end.xy);
  float below = end.w == JOINED + JOIN_MITER ? 1.0 + cosTurn : 2.0;
  return reach * sqrt(max(1.0 - cosTurn, 0.0) / below) + (cosTurn < 0.7 ? 0.5 : 0.1);
}

void main() {
  readLine();
  gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
  bool isDot = a_tag.w >= 16.0;
  vec3 start = a_start;
  vec3 end = isDot ? a_start : a_end;
  vec4 a = projectPoint(start);
  vec4 b = projectPoint(end);
  vec4 step = projectStep(start, end);
  float nearA = nearDistance(a);
  float nearB = nearDistance(b);
  if (!(has.z || isDot) || (nearA < 0.0 && nearB < 0.0)) {
    return;
  }
  if (nearA < 0.0) {
    a = b - step * (nearB / (nearB - nearA));
  } else if (nearB < 0.0) {
    b = a + step * (nearA / (nearA - nearB));
  }
  a.w = max(a.w, 1e-9);
  b.w = max(b.w, 1e-9);

  vec3 own = nearA < 0.0 ? onScreen(b, -step) * vec3(-1.0, -1.0, 1.0) : onScreen(a, step);
  bool endOn = own.z < 1e-5 * abs(step.z / a.w) || own.z == 0.0;
  vec2 direction = endOn ? vec2(1.0, 0.0) : own.xy;
  v_start = describeEnd(has.y && nearA >= 0.0 && !endOn, a, projectStep(start, a_before), -direction);
  v_end = describeEnd(has.w && nearB >= 0.0 && !endOn, b, projectStep(end, a_after), direction);
  if (endOn && (has.y || has.w) && join != JOIN_NONE) {
    return; // The neighbours close the corner.
  }
  vec3 from = a.xyz / a.w;
  vec3 to = b.xyz / b.w;
  vec2 radii = vec2(radiusAt(a), radiusAt(b));
  v_ends = vec4(from.xy, to.xy) + u_center.xyxy;
  v_axis = vec4(direction, radii);
  v_color = color;
  if (isDot) {
    v_color.a *= min(1.0, 2.0 * radii.x); // A small dot fades with its area.
  }

  // The quad is cut down to the stretch near the viewport, which GL can clip exactly.
  float corner = mod(a_id, 4.0);
  bool atEnd = mod(corner, 2.0) > 0.5;
  float radius = max(max(radii.x, radii.y), 0.5) + 0.5;
  vec2 outward = atEnd ? direction : -direction;
  vec3 here = atEnd ? to : from;
  vec3 there = atEnd ? from : to;
  float beyond = dot(here.xy, outward);
  float cut = max(0.0, beyond * 0.999999 - 2.0 * length(1.0 / u_toClip));
  float past = overhang(atEnd ? v_end : v_start, outward, atEnd ? radii.y : radii.x);
  cut = min(cut, own.z);
  vec2 at = here.xy + outward * (past - cut) + leftOf(direction) * (corner < 1.5 ? -radius : radius);
  float z = cut > 0.0 ? mix(here.z, there.z, cut / own.z) : here.z;
  gl_Position = vec4(at * u_toClip, max(z, -1.0), 1.0);
}
